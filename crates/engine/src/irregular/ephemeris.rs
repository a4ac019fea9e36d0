//! Ephemeris routines that need a C wrapper's leniency.

use crate::context::Context;
use rsspice::raw;

/// The Fortran declares the direction as two characters, and rsspice panics on fewer.
pub fn ltime(
    context: &mut Context,
    et: f64,
    observer: i32,
    direction: &str,
    target: i32,
    arrival: &mut f64,
    elapsed: &mut f64,
) -> rsspice::Result<()> {
    raw::ltime(context, et, observer, &format!("{direction:2}"), target, arrival, elapsed)
}
