//! Tuned frames routines.
