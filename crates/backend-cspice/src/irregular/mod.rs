//! The routines marked `@cspice custom`, in a module for each domain.
//!
//! Each is a `pub fn name(call: &mut NativeCall) -> Result<()>`. It reads and writes `call.frame.slot("name")`,
//! and reaches CSPICE through `call.forward()` (the call that the entry describes), `call.call_with(…)` (another
//! arrangement of the entry's parameters) or `call.call(…)` (any function, any arguments).

pub mod das;
pub mod ek;
pub mod observation;
pub mod time;
