//! The contract, on CSPICE.

use crate::bindings::binding_of;
use crate::library::Library;
use crate::lock::Lock;
use crate::native_call::NativeCall;
use crate::staging::Staging;
use caraway_backend_contract::{
    Call, CallFrame, FileSource, Outputs, Result, Routine, SpiceBackend, SpiceError, Value,
};
use std::cell::RefCell;
use std::path::Path;

/// NAIF's CSPICE as a backend.
///
/// Backends on one library file share its state. Dropping one deletes its staged files, and
/// dropping the last unloads the library.
pub struct CspiceBackend {
    pub(crate) library: Library,
    staging: RefCell<Staging>,
}

impl CspiceBackend {
    /// Loads the shared CSPICE library at `path`. Its code runs in this process, so it must be trusted.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let library = Lock::hold(|lock| Library::open(path.as_ref(), lock))?;
        Ok(Self { library, staging: RefCell::default() })
    }

    fn run(&self, routine: &'static Routine, given: &[Value], lock: &Lock) -> Result<Outputs> {
        let binding = binding_of(routine).ok_or_else(|| {
            SpiceError::spice(
                "SPICE(NOTSUPPORTED)",
                format!("{} is the facade's, not a backend's.", routine.name),
            )
        })?;
        CallFrame::run(routine, given, &mut |frame| {
            let mut call = NativeCall { frame, given, binding, library: &self.library, lock };
            match binding.custom {
                Some(custom) => custom(&mut call),
                None => call.forward(),
            }
        })
    }
}

impl Call for CspiceBackend {
    fn call(&self, routine: &'static Routine, arguments: &[Value]) -> Result<Outputs> {
        Lock::hold(|lock| self.run(routine, arguments, lock))
    }
}

impl SpiceBackend for CspiceBackend {
    fn mount(&self, source: FileSource) -> Result<String> {
        self.staging.borrow_mut().mount(source)
    }

    fn unmount(&self, name: &str) {
        self.staging.borrow().unmount(name);
    }

    fn read_output(&self, name: &str) -> Result<Option<Vec<u8>>> {
        self.staging.borrow().read(name)
    }
}
