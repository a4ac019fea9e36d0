//! Runs one piece of arithmetic on several epochs at once, on the best instruction set at hand.
//!
//! Evaluators are written once, over [`Lanes<N>`]; a single call is the case `N = 1`. Each lane
//! sees the same IEEE operations in the same order, and none is fused, so a result cannot depend
//! on its neighbours or on the instruction set.
#![allow(unsafe_code)]

mod block;
mod lanes;
mod vector;

pub(crate) use block::Epochs;
pub(crate) use lanes::Lanes;
pub(crate) use vector::Vector;

/// The instruction sets that batches can run on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InstructionSet {
    /// Whatever the build targets: SSE2, NEON or WebAssembly's simd128.
    Portable,
    /// Four epochs to a vector.
    Avx2,
    /// Eight epochs to a vector.
    Avx512,
}

impl InstructionSet {
    /// The sets that this processor has, from the slowest to the fastest.
    pub fn available() -> impl DoubleEndedIterator<Item = Self> {
        [Self::Portable, Self::Avx2, Self::Avx512].into_iter().filter(|set| set.is_available())
    }

    /// The fastest set that this processor has.
    pub fn best() -> Self {
        Self::available().next_back().unwrap_or(Self::Portable)
    }

    fn is_available(self) -> bool {
        match self {
            Self::Portable => true,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => is_x86_feature_detected!("avx2"),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => is_x86_feature_detected!("avx512f"),
            #[cfg(not(target_arch = "x86_64"))]
            _ => false,
        }
    }

    /// Runs `job` on this set, or on the portable one if the processor lacks it.
    pub(crate) fn run(self, job: impl Job) {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 if self.is_available() => job.run::<16, 8>(Avx512(())),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 if self.is_available() => job.run::<8, 16>(Avx2(())),
            _ => job.run::<8, 16>(Portable),
        }
    }
}

/// Work that can be done at any width.
pub(crate) trait Job {
    /// Works in blocks of up to `G` groups of `N` lanes.
    fn run<const N: usize, const G: usize>(self, processor: impl Processor);
}

/// Proof that an instruction set is present.
pub(crate) trait Processor: Copy {
    /// How many numbers one vector register holds.
    const VECTOR_LANES: usize;

    /// Calls `body` as a function compiled for this set. Only what is inlined into `body` gains
    /// from it, hence the `inline(always)` on such closures and on all they call.
    fn compiled<R>(self, body: impl FnOnce() -> R) -> R;
}

#[derive(Clone, Copy)]
pub(crate) struct Portable;

impl Processor for Portable {
    const VECTOR_LANES: usize = 2;

    #[inline]
    fn compiled<R>(self, body: impl FnOnce() -> R) -> R {
        body()
    }
}

macro_rules! x86_processor {
    ($name:ident, $feature:literal, $lanes:literal) => {
        #[cfg(target_arch = "x86_64")]
        #[derive(Clone, Copy)]
        struct $name(());

        #[cfg(target_arch = "x86_64")]
        impl Processor for $name {
            const VECTOR_LANES: usize = $lanes;

            #[inline(always)]
            fn compiled<R>(self, body: impl FnOnce() -> R) -> R {
                #[target_feature(enable = $feature)]
                fn call<R>(body: impl FnOnce() -> R) -> R {
                    body()
                }
                // SAFETY: `InstructionSet::run` alone makes this type, after detecting the feature.
                unsafe { call(body) }
            }
        }
    };
}

x86_processor!(Avx2, "avx2", 4);
x86_processor!(Avx512, "avx512f", 8);
