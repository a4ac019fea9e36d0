//! Typed methods over a layer's dynamic calls.

use crate::structures::*;
use crate::*;

/// Every routine of the toolkit as a typed method, grouped by domain.
///
/// Matrices are flat and row-major, indexes are as in CSPICE, and a found flag is an `Option`.
#[derive(Debug, Clone)]
pub struct Raw<C>(pub C);

impl<C: Call> Raw<C> {
    fn invoke(&self, id: u16, arguments: &[Value]) -> Result<Values> {
        self.0.call(routine(id), arguments).map(Values::from)
    }
}

#[allow(unused_mut, unused_variables, clippy::all, reason = "generated, with CSPICE's signatures")]
mod methods {
    use super::*;
    include!(concat!(env!("OUT_DIR"), "/methods.rs"));
}
