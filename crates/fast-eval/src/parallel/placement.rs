//! Gets a new thread off the core of the one that started it.
//!
//! In a virtual machine Linux often queues it there while other cores are idle, and takes several
//! milliseconds to move it, which is as long as a large batch lasts.

use rustix::thread::{
    CpuSet, SecureComputingMode, sched_getaffinity, sched_getcpu, sched_setaffinity, secure_computing_mode,
};

/// The core that a thread was on when it started others.
#[derive(Clone, Copy)]
pub struct Origin(usize);

impl Origin {
    pub fn here() -> Self {
        Self(sched_getcpu())
    }

    /// Moves the calling thread to another of its cores if it is on this one, and leaves it free to return.
    pub fn leave(self) {
        // A filter of system calls, as systemd sets up, may kill a process that sets an affinity.
        if sched_getcpu() == self.0
            && self.0 < CpuSet::MAX_CPU
            && matches!(secure_computing_mode(), Ok(SecureComputingMode::Disabled))
            && let Ok(allowed) = sched_getaffinity(None)
        {
            let mut others = allowed;
            others.unset(self.0);
            // If either call fails the thread still works, and it ends with the batch.
            let _ = sched_setaffinity(None, &others).and_then(|()| sched_setaffinity(None, &allowed));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_thread_keeps_the_cores_that_it_was_allowed() {
        let allowed = sched_getaffinity(None).unwrap();
        let mut only_this = CpuSet::new();
        only_this.set(sched_getcpu());
        for cores in [allowed, only_this] {
            sched_setaffinity(None, &cores).unwrap();
            Origin::here().leave();
            assert_eq!(sched_getaffinity(None).unwrap(), cores);
        }
    }
}
