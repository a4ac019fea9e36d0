//! Searches for the times of events: `gfdist`, `gfsep` and `gfoclt`.
//!
//! Each search steps and bisects on the epochs that SPICE would, so it finds the same events at
//! the same times, to within the tolerance. `None` declines.

mod occultation;
mod overlap;
mod quantities;
mod relation;
mod solver;
mod window;

pub use occultation::{Occultation, Outline};
pub use overlap::Overlap;
pub use quantities::{Distance, Separation, Sphere};
pub use relation::{Extreme, Relation};
pub use window::Interval;

/// When and how finely to search.
#[derive(Clone, Copy, Debug)]
pub struct Search<'a> {
    /// The times to search, in TDB seconds past J2000.
    pub window: &'a [Interval],
    /// The step between samples. Shorter events may be missed.
    pub step_s: f64,
    /// How closely each event is located.
    pub tolerance_s: f64,
    /// How many intervals the caller's result window holds.
    pub result_room: usize,
}

impl Search<'_> {
    fn check(&self) -> Option<()> {
        let sound = self.step_s > 0.0 && self.tolerance_s > 0.0 && self.result_room > 0;
        (sound && !self.window.is_empty() && window::is_window(self.window)).then_some(())
    }
}

/// A number that varies smoothly with time.
pub trait Quantity {
    /// Its value at `et`.
    fn value(&self, et: f64) -> Option<f64>;
    /// Whether its rate at `et` is negative.
    fn is_falling(&self, et: f64) -> Option<bool>;
}
