//! The process-wide lock on CSPICE and the shim.

use std::cell::Cell;
use std::sync::{Mutex, MutexGuard, PoisonError};

static LOCK: Mutex<()> = Mutex::new(());

thread_local! {
    static IS_HELD_HERE: Cell<bool> = const { Cell::new(false) };
}

/// Proof that this thread holds the lock. A callback's calls take it again without waiting.
pub struct Lock(Option<MutexGuard<'static, ()>>);

impl Lock {
    /// Runs `work` while no other thread is in CSPICE.
    pub fn hold<T>(work: impl FnOnce(&Lock) -> T) -> T {
        // A panic never unwinds through C, so a poisoned lock still guards a sound library.
        let take = || LOCK.lock().unwrap_or_else(PoisonError::into_inner);
        work(&Self((!IS_HELD_HERE.replace(true)).then(take)))
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        if self.0.is_some() {
            IS_HELD_HERE.set(false);
        }
    }
}
