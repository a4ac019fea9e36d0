//! Types 2 and 3: Chebyshev series over intervals of equal length.
//!
//! A record is its interval's midpoint and radius, then one series for each component. Type 2 has
//! three, and their derivatives give the velocity; type 3 has six.

use crate::daf::{Array, whole_number};
use crate::simd::{Lanes, Vector};
use crate::spk::state::State;

/// SPICE has no room for a longer record.
const MAX_RECORD_WORDS: usize = 197;
const HEADER_WORDS: usize = 2;

pub(in crate::spk) struct Chebyshev {
    array: Array,
    start_et: f64,
    interval_s: f64,
    record_words: usize,
    record_count: usize,
    term_count: usize,
    has_velocity_series: bool,
}

impl Chebyshev {
    pub fn new(array: Array, series_count: usize) -> Option<Self> {
        let [start_et, interval_s, record_words, record_count] = array.trailer()?;
        let record_words = whole_number(record_words)?;
        let record_count = whole_number(record_count)?;
        let term_count = record_words.checked_sub(HEADER_WORDS)? / series_count;
        let sound = interval_s > 0.0
            && term_count > 0
            && record_count > 0
            && record_words <= MAX_RECORD_WORDS
            && record_words.checked_mul(record_count)? == array.word_count() - 4;
        sound.then_some(Self {
            array,
            start_et,
            interval_s,
            record_words,
            record_count,
            term_count,
            has_velocity_series: series_count == 6,
        })
    }

    #[inline(always)]
    pub fn state<const N: usize, const VELOCITY: bool>(&self, et: Lanes<N>) -> Option<State<N>> {
        let intervals = (et - self.start_et) / self.interval_s;
        if !intervals.all(|count| count > -1.0 && count < f64::from(i32::MAX)) {
            return None;
        }
        // A boundary belongs to the later record, and the segment's end to the last.
        let offset =
            |lane: usize| (intervals.0[lane] as i32 as usize).min(self.record_count - 1) * self.record_words;
        let first_offset = offset(0);
        let first_interval = f64::from(intervals.0[0] as i32);
        if N == 1 || intervals.all(|count| (count >= first_interval) & (count < first_interval + 1.0)) {
            let mut scratch = Vec::new();
            let record = self.array.words(first_offset, self.record_words, &mut scratch)?;
            return self.evaluate::<N, VELOCITY>(et, record);
        }
        let mut records: [&[f64]; N] = [&[]; N];
        for (lane, record) in records.iter_mut().enumerate() {
            match self.array.resident_words(offset(lane), self.record_words) {
                Some(words) => *record = words,
                None => return State::by_lane(|lane| self.single_state::<VELOCITY>(et.0[lane])),
            }
        }
        self.evaluate::<N, VELOCITY>(et, records)
    }

    #[inline(never)]
    fn single_state<const VELOCITY: bool>(&self, et: f64) -> Option<State<1>> {
        self.state::<1, VELOCITY>(Lanes([et]))
    }

    #[inline(always)]
    fn evaluate<const N: usize, const VELOCITY: bool>(
        &self,
        et: Lanes<N>,
        record: impl Words<N>,
    ) -> Option<State<N>> {
        let radius_s = record.get(1);
        if !radius_s.all(|radius| radius > 0.0) {
            return None;
        }
        let x = (et - record.get(0)) / radius_s;
        let position_series = Series::new(record, HEADER_WORDS, self.term_count);
        if VELOCITY && !self.has_velocity_series {
            let (position, slope) = position_series.value_and_slope(x);
            return Some(State { position, velocity: slope / radius_s });
        }
        let mut state = State { position: position_series.value(x), velocity: Vector::ZERO };
        if VELOCITY {
            let offset = HEADER_WORDS + 3 * self.term_count;
            state.velocity = Series::new(record, offset, self.term_count).value(x);
        }
        Some(state)
    }
}

/// The words of one record that all lanes share, or of a record for each lane.
trait Words<const N: usize>: Copy {
    fn get(&self, index: usize) -> Lanes<N>;
    fn part(self, offset: usize, count: usize) -> Self;
}

impl<const N: usize> Words<N> for &[f64] {
    #[inline(always)]
    fn get(&self, index: usize) -> Lanes<N> {
        Lanes::splat(self[index])
    }

    #[inline(always)]
    fn part(self, offset: usize, count: usize) -> Self {
        &self[offset..][..count]
    }
}

impl<const N: usize> Words<N> for [&[f64]; N] {
    #[inline(always)]
    fn get(&self, index: usize) -> Lanes<N> {
        Lanes::from_fn(|lane| self[lane][index])
    }

    #[inline(always)]
    fn part(mut self, offset: usize, count: usize) -> Self {
        for words in &mut self {
            *words = &words[offset..][..count];
        }
        self
    }
}

/// The coefficients for three components, summed together by Clenshaw's recurrence.
struct Series<W> {
    components: [W; 3],
    term_count: usize,
}

impl<W> Series<W> {
    #[inline(always)]
    fn new<const N: usize>(record: W, offset: usize, term_count: usize) -> Self
    where
        W: Words<N>,
    {
        let components = [
            record.part(offset, term_count),
            record.part(offset + term_count, term_count),
            record.part(offset + 2 * term_count, term_count),
        ];
        Self { components, term_count }
    }

    #[inline(always)]
    fn term<const N: usize>(&self, degree: usize) -> Vector<N>
    where
        W: Words<N>,
    {
        let [x, y, z] = &self.components;
        Vector([x.get(degree), y.get(degree), z.get(degree)])
    }

    #[inline(always)]
    fn value<const N: usize>(&self, x: Lanes<N>) -> Vector<N>
    where
        W: Words<N>,
    {
        let twice_x = 2.0 * x;
        let (mut sum, mut last_sum) = (Vector::ZERO, Vector::ZERO);
        for degree in (1..self.term_count).rev() {
            (sum, last_sum) = (self.term(degree) + (sum * twice_x - last_sum), sum);
        }
        self.term(0) + (sum * x - last_sum)
    }

    /// The value and its derivative by `x`.
    #[inline(always)]
    fn value_and_slope<const N: usize>(&self, x: Lanes<N>) -> (Vector<N>, Vector<N>)
    where
        W: Words<N>,
    {
        let twice_x = 2.0 * x;
        let (mut sum, mut last_sum) = (Vector::ZERO, Vector::ZERO);
        let (mut slope, mut last_slope) = (Vector::ZERO, Vector::ZERO);
        for degree in (1..self.term_count).rev() {
            (slope, last_slope) = (sum * 2.0 + slope * twice_x - last_slope, slope);
            (sum, last_sum) = (self.term(degree) + (sum * twice_x - last_sum), sum);
        }
        (self.term(0) + (sum * x - last_sum), sum + slope * x - last_slope)
    }
}
