//! Ellipsoid routines whose C form differs from the Fortran.

use crate::context::{Context, Fallible};
use caraway_backend_contract::SpiceError;

/// CSPICE has its own short message for a bad axis.
pub fn edlimb(context: &mut Context, a: f64, b: f64, c: f64, view: &[f64; 3], limb: &mut [f64; 9]) -> Fallible<()> {
    if a.min(b).min(c) <= 0.0 {
        let problem = format!("The semi-axes must be positive, but are {a:?}, {b:?} and {c:?}.");
        return Err(SpiceError::spice("SPICE(DEGENERATECASE)", problem).into());
    }
    Ok(rsspice::raw::edlimb(context, a, b, c, view, limb)?)
}
