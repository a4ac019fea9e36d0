//! What a binding provides.

use caraway_backend_contract::Result;
use std::cell::Cell;
use std::ops::{Deref, DerefMut};

/// The size of the scratch buffer, in 8-byte slots.
pub const SCRATCH_SLOTS: usize = 8192;

/// An array that travels beside a message, so that it is not copied through the scratch buffer.
#[derive(Debug)]
pub enum Attachment {
    /// A file's contents, or an overlong message.
    Bytes(Vec<u8>),
    /// A long list of doubles.
    Floats(Vec<f64>),
}

/// An array of JavaScript's, into which a batch writes one of its results.
pub type Room = Box<dyn DerefMut<Target = [f64]>>;

/// An array of JavaScript's, which a batch reads in place.
pub type Input = Box<dyn Deref<Target = [f64]>>;

/// The JavaScript side of one instance.
pub trait Host: 'static {
    /// The buffer that both sides see, of [`SCRATCH_SLOTS`] slots.
    fn scratch(&self) -> &[Cell<u64>];

    /// Runs the JavaScript function with this number on the list in the scratch buffer.
    /// Gives the length of its answer in slots, or a negative number if it threw.
    fn call_back(&self, function: i32) -> Result<i32>;
}
