//! The IAU rotation models of text PCK files.

use std::f64::consts::{FRAC_PI_2, PI};

use super::euler::{EulerAngles, without_whole_turns};
use super::matrix::Matrix3;

const SECONDS_PER_DAY: f64 = 86_400.0;
const SECONDS_PER_CENTURY: f64 = SECONDS_PER_DAY * 36_525.0;
const RADIANS_PER_DEGREE: f64 = PI / 180.0;
const J2000_JULIAN_DATE: f64 = 2_451_545.0;

/// The sizes of SPICE's own tables. It refuses more, so these models must too.
const MAX_PHASE_ANGLES: usize = 200;
const MAX_PHASE_DEGREE: usize = 3;

/// A body's orientation keywords as the kernel pool holds them, in degrees.
#[derive(Clone, Debug, Default)]
pub struct TextPckConstants {
    /// `POLE_RA`: up to three coefficients, in centuries.
    pub pole_right_ascension: Vec<f64>,
    /// `POLE_DEC`: up to three coefficients, in centuries.
    pub pole_declination: Vec<f64>,
    /// `PM`: up to three coefficients, in days.
    pub prime_meridian: Vec<f64>,
    /// The system's `NUT_PREC_ANGLES`: one polynomial in centuries after another.
    pub phase_angles: Vec<f64>,
    /// The system's `MAX_PHASE_DEGREE`; 1 if not given.
    pub phase_degree: Option<usize>,
    /// `NUT_PREC_RA`: the amplitude of each phase angle's sine.
    pub right_ascension_amplitudes: Vec<f64>,
    /// `NUT_PREC_DEC`: the amplitude of each phase angle's cosine.
    pub declination_amplitudes: Vec<f64>,
    /// `NUT_PREC_PM`: the amplitude of each phase angle's sine.
    pub meridian_amplitudes: Vec<f64>,
    /// `CONSTANTS_JED_EPOCH`, a Julian date; J2000 if not given.
    pub epoch_julian_date: Option<f64>,
    /// The rotation from J2000 to `CONSTANTS_REF_FRAME`, if that is another frame.
    pub j2000_to_reference: Option<Matrix3>,
}

/// A body's rotation model, checked and ready to evaluate.
#[derive(Clone, Debug)]
pub struct TextPckModel {
    right_ascension: [f64; 3],
    declination: [f64; 3],
    meridian: [f64; 3],
    /// Only the terms with some amplitude: most of a system's belong to its other bodies.
    terms: Vec<PeriodicTerm>,
    phase_degree: usize,
    epoch_et: f64,
    pub(super) j2000_to_reference: Option<Matrix3>,
}

#[derive(Clone, Debug)]
struct PeriodicTerm {
    phase: [f64; MAX_PHASE_DEGREE + 1],
    right_ascension: f64,
    declination: f64,
    meridian: f64,
}

impl TextPckModel {
    /// Builds the model, or gives `None` for constants that SPICE would refuse.
    pub fn new(constants: &TextPckConstants) -> Option<Self> {
        let phase_degree = constants.phase_degree.unwrap_or(1);
        if !(1..=MAX_PHASE_DEGREE).contains(&phase_degree) {
            return None;
        }
        let phases = constants.phase_angles.chunks_exact(phase_degree + 1);
        let series = [
            &constants.right_ascension_amplitudes,
            &constants.declination_amplitudes,
            &constants.meridian_amplitudes,
        ];
        if constants.phase_angles.len() > MAX_PHASE_ANGLES * (phase_degree + 1)
            || series.iter().any(|amplitudes| amplitudes.len() > phases.len())
        {
            return None;
        }
        let mut terms = Vec::new();
        for (index, phase) in phases.enumerate() {
            let amplitudes = series.map(|amplitudes| amplitudes.get(index).copied().unwrap_or(0.0));
            if amplitudes != [0.0; 3] {
                let [right_ascension, declination, meridian] = amplitudes;
                terms.push(PeriodicTerm { phase: padded(phase)?, right_ascension, declination, meridian });
            }
        }
        let epoch_julian_date = constants.epoch_julian_date.unwrap_or(J2000_JULIAN_DATE);
        Some(Self {
            right_ascension: padded(&constants.pole_right_ascension)?,
            declination: padded(&constants.pole_declination)?,
            meridian: padded(&constants.prime_meridian)?,
            terms,
            phase_degree,
            epoch_et: SECONDS_PER_DAY * (epoch_julian_date - J2000_JULIAN_DATE),
            j2000_to_reference: constants.j2000_to_reference,
        })
    }

    /// The Euler angles at `et` and, if asked for, their rates.
    #[inline]
    pub(super) fn angles(&self, et: f64, with_rates: bool) -> (EulerAngles, EulerAngles) {
        let elapsed_s = et - self.epoch_et;
        let (days, centuries) = (elapsed_s / SECONDS_PER_DAY, elapsed_s / SECONDS_PER_CENTURY);
        let (periodic, periodic_rates) = if with_rates {
            self.periodic_parts_and_rates(centuries)
        } else {
            (self.periodic_parts(centuries), [0.0; 3])
        };
        let angle = |c: &[f64; 3], time: f64, periodic: f64| {
            (c[0] + time * (c[1] + time * c[2]) + periodic) * RADIANS_PER_DEGREE
        };
        let angles = EulerAngles {
            node: angle(&self.right_ascension, centuries, periodic[0]) + FRAC_PI_2,
            tilt: FRAC_PI_2 - angle(&self.declination, centuries, periodic[1]),
            meridian: without_whole_turns(angle(&self.meridian, days, periodic[2])),
        };
        if !with_rates {
            return (angles, EulerAngles::default());
        }
        let rate = |c: &[f64; 3], time: f64, unit_s: f64, periodic: f64| {
            ((c[1] + 2.0 * time * c[2]) / unit_s + periodic) * RADIANS_PER_DEGREE
        };
        let rates = EulerAngles {
            node: rate(&self.right_ascension, centuries, SECONDS_PER_CENTURY, periodic_rates[0]),
            tilt: -rate(&self.declination, centuries, SECONDS_PER_CENTURY, periodic_rates[1]),
            meridian: rate(&self.meridian, days, SECONDS_PER_DAY, periodic_rates[2]),
        };
        (angles, rates)
    }

    /// The periodic parts of right ascension, declination and meridian, in degrees.
    fn periodic_parts(&self, centuries: f64) -> [f64; 3] {
        let mut sums = [0.0; 3];
        for term in &self.terms {
            let phase = self.phase(term, centuries);
            let (sin, cos) = if term.declination == 0.0 {
                (phase.sin(), 0.0)
            } else if term.right_ascension == 0.0 && term.meridian == 0.0 {
                (0.0, phase.cos())
            } else {
                phase.sin_cos()
            };
            term.add_to(&mut sums, sin, cos);
        }
        sums
    }

    fn periodic_parts_and_rates(&self, centuries: f64) -> ([f64; 3], [f64; 3]) {
        let (mut sums, mut rates) = ([0.0; 3], [0.0; 3]);
        for term in &self.terms {
            let (sin, cos) = self.phase(term, centuries).sin_cos();
            let phase_rate = self.phase_rate(term, centuries);
            term.add_to(&mut sums, sin, cos);
            term.add_to(&mut rates, cos * phase_rate, -(sin * phase_rate));
        }
        (sums, rates)
    }

    fn phase(&self, term: &PeriodicTerm, centuries: f64) -> f64 {
        let (c, squared) = (&term.phase, centuries * centuries);
        let mut degrees = c[0] + centuries * c[1];
        if self.phase_degree > 1 {
            degrees = degrees + squared * c[2] + centuries * squared * c[3];
        }
        degrees * RADIANS_PER_DEGREE
    }

    fn phase_rate(&self, term: &PeriodicTerm, centuries: f64) -> f64 {
        let c = &term.phase;
        let mut degrees_per_s = c[1] / SECONDS_PER_CENTURY;
        if self.phase_degree > 1 {
            degrees_per_s += 2.0 * centuries * c[2] / SECONDS_PER_CENTURY;
        }
        if self.phase_degree > 2 {
            // SPICE divides this term by the century twice, and its answers are the standard.
            degrees_per_s +=
                3.0 * (centuries * centuries) * c[3] / (SECONDS_PER_CENTURY * SECONDS_PER_CENTURY);
        }
        degrees_per_s * RADIANS_PER_DEGREE
    }
}

impl PeriodicTerm {
    fn add_to(&self, sums: &mut [f64; 3], sin: f64, cos: f64) {
        sums[0] += self.right_ascension * sin;
        sums[1] += self.declination * cos;
        sums[2] += self.meridian * sin;
    }
}

/// Between one and `N` coefficients, followed by zeros.
fn padded<const N: usize>(coefficients: &[f64]) -> Option<[f64; N]> {
    let mut all = [0.0; N];
    all.get_mut(..coefficients.len())?.copy_from_slice(coefficients);
    (!coefficients.is_empty()).then_some(all)
}
