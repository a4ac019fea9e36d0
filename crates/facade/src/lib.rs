//! NASA's SPICE toolkit for Rust: ephemerides, frames, time and observation geometry.
