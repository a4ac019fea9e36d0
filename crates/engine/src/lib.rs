//! Caraway's default backend: rsspice, the tuned evaluators and a virtual file system.
//!
//! Each [`Engine`] has a SPICE state of its own. The crate depends on the contract, on
//! `caraway-fast-eval` and on rsspice, and knows nothing of the facade or the bindings.
#![deny(unsafe_code)]

#[cfg(target_family = "wasm")]
mod abandoned;
mod callbacks;
mod cells;
mod context;
mod fortran;
mod irregular;
mod tuned;
mod vfs;

use caraway_backend_contract::model::Effect;
use caraway_backend_contract::{Call, FileSource, Give, Outputs, Result, Routine, SpiceBackend, Value};
use context::ContextHome;
use std::num::NonZeroUsize;
use std::rc::Rc;
use tuned::Tuned;
use vfs::Vfs;

pub use vfs::FileStamp;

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
    tuned: Option<Tuned>,
}

impl Engine {
    /// An engine with nothing loaded.
    pub fn new(options: EngineOptions) -> Self {
        let vfs = Vfs::new();
        let tuned = options.tuned.then(|| Tuned::new(vfs.clone()));
        Self { home: Rc::new(ContextHome::new(vfs.clone())), vfs, tuned }
    }

    /// How many calls and batches the tuned evaluators have answered, so that tests can tell.
    pub fn tuned_answer_count(&self) -> u64 {
        self.tuned.as_ref().map_or(0, Tuned::answer_count)
    }

    /// Whether no call has needed rsspice's kernel pool yet, which is slow to set up. For tests too.
    pub fn has_early_pool(&self) -> bool {
        self.tuned.as_ref().is_some_and(|tuned| tuned.has_early_pool(&self.home))
    }
}

impl Call for Engine {
    fn call(&self, routine: &'static Routine, arguments: &[Value]) -> Result<Outputs> {
        let Some(tuned) = &self.tuned else {
            return fortran::call(&self.home, routine, arguments);
        };
        if let Some(outputs) = tuned.call(&self.home, routine, arguments) {
            return Ok(outputs);
        }
        if let Some(outputs) = tuned.before_rsspice(&self.home, routine, arguments) {
            return Ok(outputs);
        }
        let outcome = fortran::call(&self.home, routine, arguments);
        if routine.effect == Effect::Mutates {
            tuned.after_mutation(&self.home, routine, arguments, outcome.as_deref().ok());
        }
        outcome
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

    fn call_directly(&self, routine: &'static Routine, arguments: &[Value], give: Give) -> bool {
        self.tuned
            .as_ref()
            .and_then(|tuned| tuned.call_directly(&self.home, routine, arguments, give))
            .is_some()
    }

    fn sweep(
        &self,
        routine: &'static Routine,
        arguments: &[Value],
        threads: Option<NonZeroUsize>,
        outputs: &mut [&mut [f64]],
    ) -> bool {
        let sweep = |tuned: &Tuned| tuned.sweep(&self.home, routine, arguments, threads, outputs);
        self.tuned.as_ref().and_then(sweep).is_some()
    }

    fn restart(&self) -> bool {
        let was_lost = self.home.restart();
        if was_lost && let Some(tuned) = &self.tuned {
            tuned.restart();
        }
        was_lost
    }
}
