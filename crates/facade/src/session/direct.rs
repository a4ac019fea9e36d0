//! The shortest way to the engine, for the bindings' hot calls.

use super::Session;
use crate::routines;
use caraway_backend_contract::{Give, Routine, Value};
use std::panic::{AssertUnwindSafe, catch_unwind};

impl Session {
    /// Tries [`SpiceBackend::call_directly`](crate::SpiceBackend::call_directly). After `false` the
    /// caller makes an ordinary call, which also reports a panic here and recovers from it.
    #[doc(hidden)]
    #[inline]
    pub fn call_directly(&self, routine: &'static Routine, arguments: &[Value], give: Give) -> bool {
        let call = AssertUnwindSafe(|| self.backend.call_directly(routine, arguments, give));
        routines::handler(routine.id).is_none() && catch_unwind(call).unwrap_or(false)
    }
}
