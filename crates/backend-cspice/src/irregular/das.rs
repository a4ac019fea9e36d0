//! DAS routines whose character arrays are not C strings.

use crate::native_call::NativeCall;
use caraway_backend_contract::{Result, Slot, SpiceError};

/// C fills only some columns of each row and terminates none, so it works on the blank rows themselves.
pub fn dasrdc(call: &mut NativeCall) -> Result<()> {
    let Slot::Texts(mut rows) = std::mem::take(call.frame.slot("data")) else {
        return Err(SpiceError::wrong_type("expected a list of strings"));
    };
    let [handle, first, last, begin, end] =
        ["handle", "first", "last", "bpos", "epos"].map(|name| call.integer(name));
    let arguments = (handle, first, last, begin, end, rows.width as i32, rows.bytes.as_mut_ptr());
    // SAFETY: this is the function's signature, and the entry makes enough rows, each wider than `epos`.
    unsafe { call.call::<()>(c"dasrdc_c", arguments) }?;
    *call.frame.slot("data") = Slot::Texts(rows);
    Ok(())
}
