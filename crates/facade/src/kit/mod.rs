//! Direct answers to common questions, built on the raw routines.

pub mod batch;
mod dispatch;
mod ephemeris;
mod excerpts;
mod footprint;
mod inspection;
mod kernels;
mod observer;
mod options;
mod orbit;
mod search;
mod sky;
mod surface;
mod terms;
mod time;

pub use batch::States;
pub use caraway_kernel_files::describe::Interval;
pub use ephemeris::{StateQuery, StateVector};
pub use excerpts::ExcerptQuery;
pub use footprint::{Footprint, FootprintQuery};
pub use inspection::{KernelDescription, KernelSegment, KernelSpan};
pub use observer::{Observer, Site};
pub use orbit::{OrbitQuery, OrbitalElements};
pub use search::{EventSearch, OccultationSearch, Progress, Quantity, Relation, RiseAndSet, RiseSearch};
pub use sky::{HorizonPosition, SkyPosition, SkyQuery};
pub use surface::{Illumination, SurfaceLocation, SurfacePoint, SurfaceQuery};
pub use terms::{Body, Time};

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
