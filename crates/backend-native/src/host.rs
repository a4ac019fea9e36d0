//! The scratch buffer and the way back into JavaScript.

use caraway_backend_contract::{Result, SpiceError};
use caraway_wire::{Host, SCRATCH_SLOTS};
use napi::bindgen_prelude::Float64Array;
use napi::sys;
use std::cell::Cell;
use std::ptr::null_mut;

pub struct NodeHost {
    /// Keeps the buffer behind `slots` alive.
    _scratch: Float64Array,
    slots: *const Cell<u64>,
    /// The running call's environment and `onCallback` argument.
    pub caller: Cell<Option<(sys::napi_env, sys::napi_value)>>,
}

impl NodeHost {
    pub fn new(mut scratch: Float64Array) -> napi::Result<Self> {
        if scratch.len() != SCRATCH_SLOTS {
            return Err(napi::Error::from_reason(format!(
                "the scratch buffer must have {SCRATCH_SLOTS} slots"
            )));
        }
        // SAFETY: only the address is kept, and the slots are only ever reached as cells.
        let slots = unsafe { scratch.as_mut() }.as_mut_ptr().cast();
        Ok(Self { _scratch: scratch, slots, caller: Cell::new(None) })
    }
}

impl Host for NodeHost {
    fn scratch(&self) -> &[Cell<u64>] {
        // SAFETY: `_scratch` keeps this many aligned slots alive, and JavaScript uses them only on this thread.
        unsafe { std::slice::from_raw_parts(self.slots, SCRATCH_SLOTS) }
    }

    fn call_back(&self, function: i32) -> Result<i32> {
        let unreachable = || SpiceError::spice("SPICE(CALLBACKFAILED)", "The callback could not be run.");
        let (env, on_callback) = self.caller.get().ok_or_else(unreachable)?;
        let (mut scope, mut argument, mut answer, mut length) = (null_mut(), null_mut(), null_mut(), -1);
        // SAFETY: `caller` is set only while the call that passed these handles runs. The scope
        // frees this callback's handles, of which a search would otherwise pile up millions.
        let status = unsafe {
            sys::napi_open_handle_scope(env, &mut scope);
            sys::napi_create_int32(env, function, &mut argument);
            let status = sys::napi_call_function(env, on_callback, on_callback, 1, &argument, &mut answer);
            if status == sys::Status::napi_ok {
                sys::napi_get_value_int32(env, answer, &mut length);
            }
            sys::napi_close_handle_scope(env, scope);
            status
        };
        if status == sys::Status::napi_ok { Ok(length) } else { Err(unreachable()) }
    }
}
