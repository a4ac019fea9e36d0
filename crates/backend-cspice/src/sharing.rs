//! What the facade needs in order to keep track of a state that several instances share.

use crate::backend::CspiceBackend;
use crate::lock::Lock;
use crate::word::CArguments;
use std::path::Path;

impl CspiceBackend {
    /// The same for all backends that share a state.
    pub fn library_path(&self) -> &Path {
        self.library.path()
    }

    /// Runs `work`, which may make many calls, while no other thread is in CSPICE.
    pub fn exclusively<T>(&self, work: impl FnOnce() -> T) -> T {
        Lock::hold(|_| work())
    }

    /// How many DAF records the library has read from disk, and how many it has been asked for.
    pub fn daf_record_counts(&self) -> Option<(i32, i32)> {
        Lock::hold(|lock| {
            let function = self.library.function(c"dafnrr_", lock).ok()?;
            let (mut reads, mut requests) = (0_i32, 0_i32);
            // SAFETY: DAFNRR takes two integers by address, only writes them, and cannot fail.
            unsafe { (&raw mut reads, &raw mut requests).pass_to::<i32>(function) };
            Some((reads, requests))
        })
    }
}
