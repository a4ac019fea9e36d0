//! The segment types. Each is a view of a DAF array, checked once when it is made.

mod chebyshev;
mod clenshaw;
mod differences;
mod hermite;
mod lagrange;
mod samples;

use super::state::State;
use crate::daf::Array;
use crate::simd::{Epochs, Lanes, Portable, Processor};
use chebyshev::Chebyshev;
use differences::Differences;
use samples::{Method, Samples};

/// The data of a segment, by its type.
pub(super) enum Layout {
    Chebyshev(Chebyshev),
    Differences(Differences),
    Samples(Samples),
}

impl Layout {
    pub fn new(data_type: i32, array: Array) -> Option<Self> {
        match data_type {
            1 => Differences::fixed_size(array).map(Self::Differences),
            21 => Differences::extended(array).map(Self::Differences),
            2 => Chebyshev::new(array, 3).map(Self::Chebyshev),
            3 => Chebyshev::new(array, 6).map(Self::Chebyshev),
            8 => Samples::evenly_spaced(array, Method::Lagrange).map(Self::Samples),
            12 => Samples::evenly_spaced(array, Method::Hermite).map(Self::Samples),
            9 => Samples::with_epochs(array, Method::Lagrange).map(Self::Samples),
            13 => Samples::with_epochs(array, Method::Hermite).map(Self::Samples),
            _ => None,
        }
    }

    /// Adds the states relative to the segment's centre, at finite epochs inside its coverage.
    #[inline(always)]
    pub fn add_states<const N: usize, const G: usize, const VELOCITY: bool>(
        &self,
        processor: impl Processor,
        epochs: Epochs<N, G>,
        sums: &mut [State<N>],
    ) -> Option<()> {
        match self {
            Self::Chebyshev(segment) => segment.add_states::<N, G, VELOCITY, _>(processor, epochs, sums),
            Self::Differences(segment) => segment.add_states(processor, epochs.groups(), sums),
            Self::Samples(segment) => segment.add_states(processor, epochs.groups(), sums),
        }
    }
}

/// A type whose epochs are evaluated together only when they share a record.
trait Records: Sized {
    /// The record for `et`. A later epoch never has an earlier record.
    fn locate(&self, et: f64) -> Option<usize>;

    fn evaluate<const N: usize>(&self, record: usize, et: Lanes<N>) -> Option<State<N>>;

    #[inline(always)]
    fn add_states<const N: usize>(
        &self,
        processor: impl Processor,
        epochs: &[Lanes<N>],
        sums: &mut [State<N>],
    ) -> Option<()> {
        processor.compiled(
            #[inline(always)]
            || {
                for (sum, &et) in sums.iter_mut().zip(epochs) {
                    *sum = *sum + self.state(et)?;
                }
                Some(())
            },
        )
    }

    #[inline(always)]
    fn state<const N: usize>(&self, et: Lanes<N>) -> Option<State<N>> {
        let (earliest, latest) = et.range()?;
        let record = self.locate(earliest)?;
        if N > 1 && self.locate(latest)? != record {
            return State::by_lane(|lane| self.single_state(et.0[lane]));
        }
        self.evaluate(record, et)
    }

    #[inline(never)]
    fn single_state(&self, et: f64) -> Option<State<1>> {
        let mut sum = [State::EMPTY_SUM];
        self.add_states(Portable, &[Lanes([et])], &mut sum).map(|()| sum[0])
    }
}

/// A directory holds every hundredth epoch.
const DIRECTORY_STEP: usize = 100;

/// A segment's ascending epochs, which its directory follows.
struct EpochTable {
    offset: usize,
    count: usize,
    directory_count: usize,
}

impl EpochTable {
    /// The offset of the first word past the directory.
    fn end(&self) -> Option<usize> {
        self.offset.checked_add(self.count)?.checked_add(self.directory_count)
    }

    /// How many epochs are earlier than `et`.
    fn count_before(&self, array: &Array, et: f64) -> Option<usize> {
        let groups = count_before(array, self.offset + self.count, self.directory_count, et)?;
        let skipped = groups * DIRECTORY_STEP;
        let count = (self.count - skipped).min(DIRECTORY_STEP);
        Some(skipped + count_before(array, self.offset + skipped, count, et)?)
    }
}

fn count_before(array: &Array, offset: usize, count: usize, et: f64) -> Option<usize> {
    let (mut low, mut high) = (0, count);
    // Bisect word by word until what is left is small enough to read at once.
    while high - low > DIRECTORY_STEP {
        let middle = low.midpoint(high);
        if array.word(offset + middle)? < et {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    if low == high {
        return Some(low);
    }
    let mut scratch = Vec::new();
    let epochs = array.words(offset + low, high - low, &mut scratch)?;
    Some(low + epochs.partition_point(|&epoch| epoch < et))
}
