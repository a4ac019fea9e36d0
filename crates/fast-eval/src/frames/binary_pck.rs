//! Binary PCK segments of type 2: Chebyshev series for a body's Euler angles.

use std::sync::Arc;

use super::euler::{EulerAngles, without_whole_turns};
use super::matrix::Matrix3;

/// SPICE reads a record and its size into a buffer of 130 numbers.
const MAX_RECORD_SIZE: usize = 129;

/// One segment of a binary PCK file.
#[derive(Clone, Debug)]
pub struct BinaryPckSegment {
    /// The first epoch covered, in TDB seconds past J2000.
    pub start_et: f64,
    /// The last epoch covered.
    pub end_et: f64,
    /// The rotation from J2000 to the segment's reference frame, if that is another frame.
    pub j2000_to_reference: Option<Matrix3>,
    /// `None` for a segment that cannot be evaluated here. It still hides those below it.
    pub records: Option<AngleRecords>,
}

impl BinaryPckSegment {
    pub(super) fn covers(&self, et: f64) -> bool {
        self.start_et <= et && et <= self.end_et
    }
}

/// The records of a type 2 segment, each for an equal span of time.
#[derive(Clone, Debug)]
pub struct AngleRecords {
    words: Arc<[f64]>,
    first_et: f64,
    span_s: f64,
    record_size: usize,
    record_count: usize,
}

impl AngleRecords {
    /// Takes all the numbers of a segment; `None` if its directory does not describe them.
    pub fn new(words: Arc<[f64]>) -> Option<Self> {
        let (records, &[first_et, span_s, record_size, record_count]) = words.split_last_chunk()?;
        let (record_size, record_count) = (record_size as usize, record_count as usize);
        let sound = first_et.is_finite()
            && span_s > 0.0
            && (5..=MAX_RECORD_SIZE).contains(&record_size)
            && record_count > 0
            && record_count.checked_mul(record_size) == Some(records.len());
        sound.then_some(Self {
            words,
            first_et,
            span_s,
            record_size,
            record_count,
        })
    }

    /// The Euler angles and their rates at `et`.
    pub(super) fn angles(&self, et: f64) -> Option<(EulerAngles, EulerAngles)> {
        let spans = (et - self.first_et) / self.span_s;
        if !(0.0..f64::from(i32::MAX - 1)).contains(&spans) {
            return None;
        }
        let index = (spans as usize).min(self.record_count - 1);
        let record = &self.words[index * self.record_size..][..self.record_size];
        let (&[middle_et, radius_s], coefficients) = record.split_first_chunk()?;
        if radius_s.is_nan() || radius_s <= 0.0 {
            return None;
        }
        let ([node, tilt, meridian], slopes) = clenshaw(coefficients, (et - middle_et) / radius_s);
        let angles = EulerAngles {
            node,
            tilt,
            meridian: without_whole_turns(meridian),
        };
        let [node, tilt, meridian] = slopes.map(|slope| slope / radius_s);
        Some((
            angles,
            EulerAngles {
                node,
                tilt,
                meridian,
            },
        ))
    }
}

/// The values and slopes at `x` of three Chebyshev series stored one after another.
#[inline]
fn clenshaw(coefficients: &[f64], x: f64) -> ([f64; 3], [f64; 3]) {
    let count = coefficients.len() / 3;
    let series: [&[f64]; 3] = std::array::from_fn(|i| &coefficients[i * count..][..count]);
    let twice_x = 2.0 * x;
    let (mut sums, mut slopes) = ([(0.0, 0.0); 3], [(0.0, 0.0); 3]);
    for degree in (1..count).rev() {
        for ((sum, slope), series) in sums.iter_mut().zip(&mut slopes).zip(series) {
            *slope = (sum.0 * 2.0 + slope.0 * twice_x - slope.1, slope.0);
            *sum = (series[degree] + (twice_x * sum.0 - sum.1), sum.0);
        }
    }
    (
        std::array::from_fn(|i| series[i][0] + (x * sums[i].0 - sums[i].1)),
        std::array::from_fn(|i| sums[i].0 + x * slopes[i].0 - slopes[i].1),
    )
}
