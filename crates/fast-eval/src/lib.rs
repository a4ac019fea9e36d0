//! Caraway's tuned evaluators for SPICE ephemerides, frames, time and geometry.
