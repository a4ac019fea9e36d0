//! Time routines that report a string they cannot read in an output, where we fail.

use crate::native_call::NativeCall;
use caraway_backend_contract::{Result, Slot, SpiceError};

pub fn tparse(call: &mut NativeCall) -> Result<()> {
    call.forward()?;
    match call.frame.slot("errmsg") {
        Slot::Text(problem) if !problem.trim().is_empty() => {
            Err(SpiceError::spice("SPICE(UNPARSEDTIME)", problem.trim()))
        }
        _ => Ok(()),
    }
}

pub use tparse as tpictr;
