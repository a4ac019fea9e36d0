//! Type 15: one conic, whose apsides and nodes turn under the central body's J2.

use std::f64::consts::{PI, TAU};

use super::kepler::Conic;
use super::records::Trajectory;
use crate::daf::Array;
use crate::geometry::vector::{Vector, cross, dot, scale, separation, turned, unit};
use crate::spk::state::State;
use crate::time::TimeScales;

const WORDS: usize = 16;
/// SPICE refuses a pole and a periapsis whose directions have a greater cosine.
const GREATEST_SKEW: f64 = 1e-5;

pub(super) struct PrecessingConic {
    periapsis_et: f64,
    conic: Conic,
    precession: Option<Precession>,
}

struct Precession {
    to_periapsis: Vector,
    mean_motion_rad_s: f64,
    /// The central body's oblateness as this orbit feels it, in its two factors.
    j2: f64,
    radius_ratio: f64,
    /// The poles of the orbit and of the central body, each with its share of the turn, if it has one.
    /// A turn by no angle would still round.
    turns: [Option<(Vector, f64)>; 2],
}

impl PrecessingConic {
    pub fn new(array: &Array) -> Option<Self> {
        let words = array.trailer::<WORDS>().filter(|_| array.word_count() == WORDS)?;
        let [periapsis_et, .., semi_latus_km, eccentricity, flag, _, _, _, gm_km3_s2, j2, radius_km] = words;
        let [pole, to_periapsis, body_pole] =
            [1, 4, 10].map(|at| unit(&[words[at], words[at + 1], words[at + 2]]));
        let inclination_cosine = dot(&body_pole, &pole);
        let sound = semi_latus_km > 0.0
            && eccentricity >= 0.0
            && radius_km >= 0.0
            && dot(&pole, &to_periapsis).abs() < GREATEST_SKEW
            && (inclination_cosine + j2).is_finite()
            && flag.abs() < 1e9;
        let periapsis_km = semi_latus_km / (1.0 + eccentricity);
        let speed_km_s = (gm_km3_s2 / semi_latus_km).sqrt() * (1.0 + eccentricity);
        let start = State::from_parts(
            scale(periapsis_km, &to_periapsis),
            scale(speed_km_s, &cross(&pole, &to_periapsis)),
        );

        // The flag turns off the apsides (1), the nodes (2) or both (3).
        let (flag, roundness) = (flag as i32, 1.0 - eccentricity * eccentricity);
        let precesses = flag != 3 && j2 != 0.0 && eccentricity < 1.0 && periapsis_km > radius_km;
        let precession = precesses.then_some(Precession {
            to_periapsis,
            mean_motion_rad_s: roundness / semi_latus_km * (gm_km3_s2 * roundness / semi_latus_km).sqrt(),
            j2,
            radius_ratio: radius_km / semi_latus_km,
            // SPICE scales each axis to length 1 a second time, which can change its last bits.
            turns: [
                (flag != 1).then_some((unit(&pole), 2.5 * (inclination_cosine * inclination_cosine) - 0.5)),
                (flag != 2).then_some((unit(&body_pole), -inclination_cosine)),
            ],
        });
        sound.then_some(Self { periapsis_et, conic: Conic::new(gm_km3_s2, start)?, precession })
    }
}

impl Trajectory for PrecessingConic {
    fn state(&self, et: f64, _: Option<&TimeScales>) -> Option<State<1>> {
        let elapsed_s = et - self.periapsis_et;
        let state = self.conic.after(elapsed_s)?;
        let Some(precession) = &self.precession else { return Some(state) };
        let mut vectors = [state.position.lane(0), state.velocity.lane(0)];

        // The true anomaly, with its whole turns, is in the same half turn as the mean anomaly.
        let mean_anomaly = precession.mean_motion_rad_s * elapsed_s;
        let mut part = mean_anomaly - TAU * (mean_anomaly / TAU).trunc();
        if part.abs() > PI {
            part -= TAU.copysign(part);
        }
        let true_anomaly =
            separation(&precession.to_periapsis, &vectors[0]).copysign(part) + (mean_anomaly - part);
        let drift = true_anomaly * 1.5 * precession.j2 * (precession.radius_ratio * precession.radius_ratio);
        for (axis, share) in precession.turns.iter().flatten() {
            let sin_cos = (drift * share).sin_cos();
            vectors = vectors.map(|vector| turned(&vector, axis, sin_cos));
        }
        Some(State::from_parts(vectors[0], vectors[1]))
    }
}
