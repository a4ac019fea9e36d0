//! Tuned time routines.
