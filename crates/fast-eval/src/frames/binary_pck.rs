//! Binary PCK segments of type 2: Chebyshev series for a body's Euler angles.

use std::fmt;
use std::sync::Arc;

use super::euler::{EulerAngles, without_whole_turns};
use super::matrix::Matrix3;
use crate::daf::{Array, Daf, Summary, whole_number};

/// SPICE reads a record and its size into a buffer of 130 numbers.
const MAX_RECORD_SIZE: usize = 129;
const CHEBYSHEV_TYPE: i32 = 2;

/// One segment of a binary PCK file.
#[derive(Clone)]
pub struct BinaryPckSegment {
    start_et: f64,
    end_et: f64,
    pub(super) j2000_to_reference: Option<Matrix3>,
    /// `None` for a segment that cannot be evaluated here. It still hides those below it.
    records: Option<Records>,
}

/// The records of a type 2 segment, each for an equal span of time.
#[derive(Clone)]
struct Records {
    array: Array,
    first_et: f64,
    span_s: f64,
    size: usize,
    count: usize,
}

impl BinaryPckSegment {
    /// The segments for one frame class id, highest priority first, from files in load order.
    ///
    /// `from_j2000` gives the rotation to a built-in inertial frame, by its code. The result is
    /// `None` if a file's directory cannot be read.
    pub fn of_body(
        class_id: i32,
        files: &[Arc<Daf>],
        mut from_j2000: impl FnMut(i32) -> Option<Matrix3>,
    ) -> Option<Vec<Self>> {
        let mut segments = Vec::new();
        for daf in files.iter().rev() {
            for summary in daf.summaries().ok()?.iter().rev() {
                let (&[start_et, end_et], &[body, reference, kind, _, _]) =
                    (summary.doubles.as_slice(), summary.integers.as_slice())
                else {
                    return None;
                };
                if body != class_id {
                    continue;
                }
                let is_j2000 = reference == super::J2000_ID;
                let j2000_to_reference = if is_j2000 { None } else { from_j2000(reference) };
                let usable = kind == CHEBYSHEV_TYPE && (is_j2000 || j2000_to_reference.is_some());
                let records = if usable { Records::new(daf, summary) } else { None };
                segments.push(Self { start_et, end_et, j2000_to_reference, records });
            }
        }
        Some(segments)
    }

    pub(super) fn covers(&self, et: f64) -> bool {
        self.start_et <= et && et <= self.end_et
    }

    /// The Euler angles and their rates at `et`.
    pub(super) fn angles(&self, et: f64) -> Option<(EulerAngles, EulerAngles)> {
        let records = self.records.as_ref()?;
        let spans = (et - records.first_et) / records.span_s;
        if !(0.0..f64::from(i32::MAX - 1)).contains(&spans) {
            return None;
        }
        let index = (spans as usize).min(records.count - 1);
        let mut scratch = Vec::new();
        let record = records.array.words(index * records.size, records.size, &mut scratch)?;
        let (&[middle_et, radius_s], coefficients) = record.split_first_chunk()?;
        if radius_s.is_nan() || radius_s <= 0.0 {
            return None;
        }
        let ([node, tilt, meridian], slopes) = clenshaw(coefficients, (et - middle_et) / radius_s);
        let angles = EulerAngles { node, tilt, meridian: without_whole_turns(meridian) };
        let [node, tilt, meridian] = slopes.map(|slope| slope / radius_s);
        Some((angles, EulerAngles { node, tilt, meridian }))
    }
}

impl fmt::Debug for BinaryPckSegment {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "BinaryPckSegment({} to {})", self.start_et, self.end_et)
    }
}

impl Records {
    /// `None` if the segment's closing words do not describe the rest.
    fn new(daf: &Arc<Daf>, summary: &Summary) -> Option<Self> {
        let array = Array::new(daf, summary)?;
        let trailer @ [first_et, span_s, size, count] = array.trailer()?;
        let (size, count) = (whole_number(size)?, whole_number(count)?);
        let sound = first_et.is_finite()
            && span_s > 0.0
            && (5..=MAX_RECORD_SIZE).contains(&size)
            && count > 0
            && count.checked_mul(size) == Some(array.word_count() - trailer.len());
        sound.then_some(Self { array, first_et, span_s, size, count })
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
