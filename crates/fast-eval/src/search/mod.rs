//! Tuned search routines.
