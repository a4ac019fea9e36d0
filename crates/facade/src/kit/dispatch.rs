//! Calls the kit's methods by their JavaScript names, for the bindings.

use super::Kit;
use caraway_backend_contract::{Result, SpiceError, Value};

/// A module's methods by name; `None` for a name that is not one of them.
type Dispatch = fn(&Kit, &str, &[Value]) -> Option<Result<Value<'static>>>;

const MODULES: &[Dispatch] = &[
    super::excerpts::dispatch,
    super::footprint::dispatch,
    super::inspection::dispatch,
    super::kernels::dispatch,
    super::orbit::dispatch,
    super::search::dispatch,
    super::sky::dispatch,
    super::surface::dispatch,
    super::time::dispatch,
];

impl Kit {
    /// Calls a method by name, on dynamic values.
    #[doc(hidden)]
    pub fn call_by_name(&self, name: &str, arguments: &[Value]) -> Result<Value<'static>> {
        self.operation(name, || {
            let answer = MODULES.iter().find_map(|dispatch| dispatch(self, name, arguments));
            answer.unwrap_or_else(|| Err(SpiceError::wrong_type("the kit has no such method")))
        })
    }
}
