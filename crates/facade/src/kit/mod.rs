//! Direct answers to common questions, built on the raw routines.

pub mod batch;
mod dispatch;
mod ephemeris;
mod excerpts;
mod inspection;
mod kernels;
mod time;

pub use batch::States;
pub use caraway_kernel_files::describe::Interval;
pub use ephemeris::{StateQuery, StateVector};
pub use excerpts::ExcerptQuery;
pub use inspection::{KernelDescription, KernelSegment, KernelSpan};

use crate::{Raw, Result};

/// Direct answers to common questions. Clones share the instance.
#[derive(Clone)]
pub struct Kit {
    pub(crate) raw: Raw,
}

impl Kit {
    /// Runs a kit method, so that its errors carry its name.
    pub(crate) fn operation<T>(&self, name: &str, work: impl FnOnce() -> Result<T>) -> Result<T> {
        self.raw.0.guarded(name, work)
    }
}
