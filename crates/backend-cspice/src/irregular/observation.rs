//! The two routines whose C form takes its epoch by address.

use crate::native_call::NativeCall;
use caraway_backend_contract::Result;
use std::ffi::c_void;

type Pointer = *mut c_void;

pub fn fovray(call: &mut NativeCall) -> Result<()> {
    let mut epoch = 0.0;
    // SAFETY: these are `fovray_c`'s parameters, and `epoch` outlives the call.
    unsafe {
        call.call_with::<(), _>(c"fovray_c", |given| {
            epoch = given.get::<f64>("et");
            let [inst, raydir, rframe, abcorr, obsrvr, visibl] =
                ["inst", "raydir", "rframe", "abcorr", "obsrvr", "visibl"]
                    .map(|name| given.get::<Pointer>(name));
            (inst, raydir, rframe, abcorr, obsrvr, &raw mut epoch, visibl)
        })
    }
}

pub fn fovtrg(call: &mut NativeCall) -> Result<()> {
    let mut epoch = 0.0;
    // SAFETY: these are `fovtrg_c`'s parameters, and `epoch` outlives the call.
    unsafe {
        call.call_with::<(), _>(c"fovtrg_c", |given| {
            epoch = given.get::<f64>("et");
            let [inst, target, tshape, tframe, abcorr, obsrvr, visibl] =
                ["inst", "target", "tshape", "tframe", "abcorr", "obsrvr", "visibl"]
                    .map(|name| given.get::<Pointer>(name));
            (inst, target, tshape, tframe, abcorr, obsrvr, &raw mut epoch, visibl)
        })
    }
}
