//! Tuned geometry routines.
