//! Runs a routine on rsspice, adding what CSPICE's C wrappers add to the Fortran.

mod argument;
mod conventions;
mod function;

use crate::callbacks;
use crate::context::{Context, ContextHome, Fallible};
use argument::{Argument, mismatch};
use caraway_backend_contract::model::Role;
use caraway_backend_contract::{CallFrame, Outputs, Result, Routine, Slot, SpiceError, Value};
pub(crate) use function::{Function, Outcome};
use std::rc::Rc;

/// Calls one routine on a frame's slots, and gives its return value.
type Thunk = fn(&mut Context, &mut [Slot]) -> Fallible<Slot<'static>>;

#[allow(unused_variables, reason = "a thunk names every slot, C's own too")]
#[allow(clippy::unit_arg, reason = "every thunk has one form, whatever its routine returns")]
mod generated {
    use super::*;
    include!(concat!(env!("OUT_DIR"), "/thunks.rs"));
}

pub fn call(home: &Rc<ContextHome>, routine: &'static Routine, arguments: &[Value]) -> Result<Outputs> {
    let thunk = generated::THUNKS[usize::from(routine.id)].ok_or_else(|| {
        SpiceError::spice("SPICE(NOTSUPPORTED)", "The facade provides this routine, not an engine.")
    })?;
    CallFrame::run(routine, arguments, &mut |frame| {
        callbacks::around(home, frame, |frame| home.with(|context| run(thunk, context, frame)))
    })
}

fn run(thunk: Thunk, context: &mut Context, frame: &mut CallFrame) -> Fallible<()> {
    conventions::to_fortran(context, frame)?;
    let outcome = thunk(context, &mut frame.slots);
    // A routine that fails may still have changed its cells, as it would have in CSPICE.
    let read_back = conventions::read_cells(context, frame);
    let returned = outcome?;
    read_back?;
    if let (Some(param), Some(slot)) = (frame.routine.params.last(), frame.slots.last_mut())
        && param.role == Role::Returned
    {
        *slot = returned;
    }
    conventions::from_fortran(frame);
    Ok(())
}
