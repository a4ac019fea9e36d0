//! Types 2 and 3: Chebyshev series over intervals of equal length.
//!
//! A record is its interval's midpoint and radius, then one series for each component. Type 2 has
//! three, and their derivatives give the velocity; type 3 has six.

use super::clenshaw;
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
        let intervals = self.intervals(et)?;
        let offset = |lane: usize| self.offset(intervals.0[lane]);
        let first_offset = offset(0);
        let first_interval = f64::from(intervals.0[0] as i32);
        if N == 1 || intervals.all(|count| (count >= first_interval) & (count < first_interval + 1.0)) {
            let mut scratch = Vec::new();
            let record = match self.array.resident_words(first_offset, self.record_words) {
                Some(record) => record,
                None => self.array.words(first_offset, self.record_words, &mut scratch)?,
            };
            return self.evaluate::<N, VELOCITY>(et, record);
        }
        // The widest groups often reach into the next record, and choosing is cheaper than gathering.
        if N > 8
            && intervals.all(|count| (count >= first_interval) & (count < first_interval + 2.0))
            && let Some(earlier) = self.array.resident_words(first_offset, self.record_words)
            && let Some(later) =
                self.array.resident_words(self.offset(first_interval + 1.0), self.record_words)
        {
            let lead = intervals - (first_interval + 1.0);
            return self.evaluate::<N, VELOCITY>(et, Neighbours { earlier, later, lead });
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

    /// How many intervals lie before each epoch.
    #[inline(always)]
    fn intervals<const N: usize>(&self, et: Lanes<N>) -> Option<Lanes<N>> {
        let intervals = (et - self.start_et) / self.interval_s;
        intervals.all(|count| count > -1.0 && count < f64::from(i32::MAX)).then_some(intervals)
    }

    /// Where a record starts. A boundary belongs to the later record, and the segment's end to the last.
    #[inline(always)]
    fn offset(&self, intervals: f64) -> usize {
        (intervals as i32 as usize).min(self.record_count - 1) * self.record_words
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
        let positions = record.part(HEADER_WORDS, 3 * self.term_count);
        if VELOCITY && !self.has_velocity_series {
            let (position, slope) = sum_three::<N, true>(positions, self.term_count, x);
            return Some(State { position, velocity: slope / radius_s });
        }
        let (position, mut velocity) = sum_three::<N, false>(positions, self.term_count, x);
        if VELOCITY {
            let velocities = record.part(HEADER_WORDS + 3 * self.term_count, 3 * self.term_count);
            velocity = sum_three::<N, false>(velocities, self.term_count, x).0;
        }
        Some(State { position, velocity })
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

/// Two records in a row. Lanes whose `lead` on the boundary is negative have the earlier.
#[derive(Clone, Copy)]
struct Neighbours<'a, const N: usize> {
    earlier: &'a [f64],
    later: &'a [f64],
    lead: Lanes<N>,
}

impl<const N: usize> Words<N> for Neighbours<'_, N> {
    #[inline(always)]
    fn get(&self, index: usize) -> Lanes<N> {
        Lanes::ZERO.if_above(self.lead, Lanes::splat(self.earlier[index]), Lanes::splat(self.later[index]))
    }

    #[inline(always)]
    fn part(self, offset: usize, count: usize) -> Self {
        Self { earlier: &self.earlier[offset..][..count], later: &self.later[offset..][..count], ..self }
    }
}

/// The values of three series that lie one after another, and with `SLOPE` their derivatives by `x`.
#[inline(always)]
fn sum_three<const N: usize, const SLOPE: bool>(
    words: impl Words<N>,
    term_count: usize,
    x: Lanes<N>,
) -> (Vector<N>, Vector<N>) {
    let series = three_series(words, term_count);
    if N == 1 {
        // With one epoch, the components take the lanes.
        let [first, second, third] = series;
        let (value, slope) = clenshaw::sum::<3, SLOPE>(
            #[inline(always)]
            |degree| Lanes([first.get(degree).0[0], second.get(degree).0[0], third.get(degree).0[0]]),
            term_count,
            Lanes::splat(x.0[0]),
        );
        return (Vector::splat(&value.0), Vector::splat(&slope.0));
    }
    // One component at a time, so that the sums stay in registers.
    let (mut value, mut slope) = (Vector::ZERO, Vector::ZERO);
    for (axis, terms) in series.into_iter().enumerate() {
        (value.0[axis], slope.0[axis]) = clenshaw::sum::<N, SLOPE>(
            #[inline(always)]
            |degree| terms.get(degree),
            term_count,
            x,
        );
    }
    (value, slope)
}

#[inline(always)]
fn three_series<const N: usize, W: Words<N>>(words: W, term_count: usize) -> [W; 3] {
    [words.part(0, term_count), words.part(term_count, term_count), words.part(2 * term_count, term_count)]
}
