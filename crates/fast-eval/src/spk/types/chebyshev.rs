//! Types 2 and 3: Chebyshev series over intervals of equal length.
//!
//! A record is its interval's midpoint and radius, then one series for each component. Type 2 has
//! three, and their derivatives give the velocity; type 3 has six.

use super::clenshaw::{Neighbours, Words, sum_three, with_constant_count};
use crate::daf::{Array, whole_number};
use crate::simd::{Epochs, Lanes, Portable, Processor, Vector};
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
    pub fn add_states<const N: usize, const G: usize, const VELOCITY: bool, P: Processor>(
        &self,
        processor: P,
        epochs: Epochs<N, G>,
        sums: &mut [State<N>],
    ) -> Option<()> {
        processor.compiled(
            #[inline(always)]
            || match P::VECTOR_LANES.min(N) {
                1 => self.add_by_vector::<N, 1, VELOCITY>(processor, epochs.groups(), sums),
                2 => self.add_by_vector::<N, 2, VELOCITY>(processor, epochs.groups(), sums),
                4 => self.add_by_vector::<N, 4, VELOCITY>(processor, epochs.groups(), sums),
                _ => self.add_by_vector::<N, 8, VELOCITY>(processor, epochs.groups(), sums),
            },
        )
    }

    /// Takes the epochs `W` at a time, so that the sums stay in registers.
    #[inline(always)]
    fn add_by_vector<const N: usize, const W: usize, const VELOCITY: bool>(
        &self,
        processor: impl Processor,
        epochs: &[Lanes<N>],
        sums: &mut [State<N>],
    ) -> Option<()> {
        let mut scratch = Vec::new();
        // The latest record that a whole vector shared, and how many intervals lie before it.
        let (mut record, mut before): (&[f64], f64) = (&[], f64::NAN);
        for (sum, group) in sums.iter_mut().zip(epochs) {
            for start in (0..N).step_by(W) {
                let et = group.part::<W>(start);
                let intervals = (et - self.start_et) / self.interval_s;
                if W == 1 || !lie_within(intervals, before, 1.0) {
                    if !intervals.all(|count| (count > -1.0) & (count < f64::from(i32::MAX))) {
                        return None;
                    }
                    let first = f64::from(intervals.0[0] as i32);
                    if W > 1 && !lie_within(intervals, first, 1.0) {
                        let part = processor.compiled(
                            #[inline(always)]
                            || self.mixed_state::<W, VELOCITY>(et, intervals, first),
                        );
                        sum.add_part(start, part?);
                        continue;
                    }
                    before = first;
                    record = match self.resident_record(intervals.0[0]) {
                        Some(record) => record,
                        None => {
                            self.array.words(self.offset(intervals.0[0]), self.record_words, &mut scratch)?
                        }
                    };
                }
                sum.add_part(start, self.shared_state::<W, VELOCITY>(et, record)?);
            }
        }
        Some(())
    }

    /// The state at epochs that all lie in `record`.
    #[inline(always)]
    fn shared_state<const N: usize, const VELOCITY: bool>(
        &self,
        et: Lanes<N>,
        record: &[f64],
    ) -> Option<State<N>> {
        // Unrolling pays with AVX2. Two lanes gain less, and WebAssembly must stay small.
        if N != 4 || self.has_velocity_series {
            return self.evaluate::<N, VELOCITY>(et, record, self.term_count);
        }
        with_constant_count(
            self.term_count,
            #[inline(always)]
            |term_count| self.evaluate::<N, VELOCITY>(et, record, term_count),
        )
    }

    /// The state at epochs that need several records. `first` whole intervals lie before the first epoch.
    #[inline(always)]
    fn mixed_state<const N: usize, const VELOCITY: bool>(
        &self,
        et: Lanes<N>,
        intervals: Lanes<N>,
        first: f64,
    ) -> Option<State<N>> {
        // Wide vectors often reach into the next record, and choosing is cheaper than gathering.
        if N > 2
            && lie_within(intervals, first, 2.0)
            && let Some(earlier) = self.resident_record(first)
            && let Some(later) = self.resident_record(first + 1.0)
        {
            let records = Neighbours { earlier, later, lead: intervals - (first + 1.0) };
            return self.evaluate::<N, VELOCITY>(et, records, self.term_count);
        }
        let mut records: [&[f64]; N] = [&[]; N];
        for (record, intervals) in records.iter_mut().zip(intervals.0) {
            match self.resident_record(intervals) {
                Some(words) => *record = words,
                None => return State::by_lane(|lane| self.single_state::<VELOCITY>(et.0[lane])),
            }
        }
        self.evaluate::<N, VELOCITY>(et, records, self.term_count)
    }

    #[inline(always)]
    fn resident_record(&self, intervals: f64) -> Option<&[f64]> {
        self.array.resident_words(self.offset(intervals), self.record_words)
    }

    /// Where a record starts. A boundary belongs to the later record, and the segment's end to the last.
    #[inline(always)]
    fn offset(&self, intervals: f64) -> usize {
        (intervals as i32 as usize).min(self.record_count - 1) * self.record_words
    }

    #[inline(never)]
    fn single_state<const VELOCITY: bool>(&self, et: f64) -> Option<State<1>> {
        let mut sum = [State::EMPTY_SUM];
        self.add_states::<1, 1, VELOCITY, _>(Portable, Epochs::new(&[Lanes([et])]), &mut sum)?;
        Some(sum[0])
    }

    #[inline(always)]
    fn evaluate<const N: usize, const VELOCITY: bool>(
        &self,
        et: Lanes<N>,
        record: impl Words<N>,
        term_count: usize,
    ) -> Option<State<N>> {
        let radius_s = record.get(1);
        if !radius_s.all(|radius| radius > 0.0) {
            return None;
        }
        let x = (et - record.get(0)) / radius_s;
        let positions = record.part(HEADER_WORDS, 3 * term_count);
        if VELOCITY && !self.has_velocity_series {
            let (position, slope) = sum_three(positions, term_count, x);
            return Some(State { position, velocity: slope / radius_s });
        }
        let (position, mut velocity) = (sum_three(positions, term_count, x).0, Vector::ZERO);
        if VELOCITY {
            let velocities = record.part(HEADER_WORDS + 3 * term_count, 3 * term_count);
            velocity = sum_three(velocities, term_count, x).0;
        }
        Some(State { position, velocity })
    }
}

/// Whether every count lies in the `span` intervals from `first` on.
#[inline(always)]
fn lie_within<const N: usize>(intervals: Lanes<N>, first: f64, span: f64) -> bool {
    intervals.all(|count| (count >= first) & (count < first + span))
}
