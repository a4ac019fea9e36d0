//! The caraway command: states, times, events and kernel excerpts from SPICE.
fn main() {}
