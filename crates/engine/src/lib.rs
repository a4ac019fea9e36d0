//! Caraway's default backend: rsspice, the tuned evaluators and a virtual file system.
//!
//! Each [`Engine`] has a SPICE state of its own. The crate depends on the contract, on
//! `caraway-fast-eval` and on rsspice, and knows nothing of the facade or the bindings.
#![deny(unsafe_code)]

mod cells;
mod context;
mod fortran;
mod irregular;
mod vfs;

use caraway_backend_contract::{Call, FileSource, Outputs, Result, Routine, SpiceBackend, Value};
use context::ContextHome;
use std::rc::Rc;
use vfs::Vfs;

/// How an engine is set up.
#[derive(Debug, Clone, Copy)]
pub struct EngineOptions {
    /// Whether the tuned evaluators answer the cases they know. Without them rsspice answers all.
    pub tuned: bool,
}

/// One independent instance of the toolkit.
pub struct Engine {
    vfs: Vfs,
    home: Rc<ContextHome>,
}

impl Engine {
    /// An engine with nothing loaded.
    pub fn new(_options: EngineOptions) -> Self {
        let vfs = Vfs::new();
        Self { home: Rc::new(ContextHome::new(vfs.clone())), vfs }
    }
}

impl Call for Engine {
    fn call(&self, routine: &'static Routine, arguments: &[Value]) -> Result<Outputs> {
        fortran::call(&self.home, routine, arguments)
    }
}

impl SpiceBackend for Engine {
    fn mount(&self, source: FileSource) -> Result<String> {
        Ok(self.vfs.mount(source))
    }

    fn unmount(&self, name: &str) {
        self.vfs.unmount(name);
    }

    fn read_output(&self, name: &str) -> Result<Option<Vec<u8>>> {
        Ok(self.vfs.read_output(name))
    }

    fn restart(&self) -> bool {
        self.home.restart()
    }
}
