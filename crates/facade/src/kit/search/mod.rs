//! Searches over a span of time, without SPICE's cells, windows and work sizes.

mod events;
mod from_javascript;
mod occultations;
mod passes;
mod quantity;
mod rising;

pub use events::{EventSearch, Relation};
pub use from_javascript::dispatch;
pub use occultations::OccultationSearch;
pub use passes::Progress;
pub use quantity::Quantity;
pub use rising::{RiseAndSet, RiseSearch};
