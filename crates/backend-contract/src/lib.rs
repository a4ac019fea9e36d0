//! The routines, values and errors that every Caraway backend shares.
