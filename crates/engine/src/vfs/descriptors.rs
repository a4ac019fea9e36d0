//! Keeps the number of descriptors held for reading small, however many files are loaded.

use std::collections::VecDeque;
use std::fs::File;
use std::io;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

/// Shared by every instance in the process. macOS allows 256 descriptors by default.
const OPEN_LIMIT: usize = 96;

type Slot = Mutex<Option<Arc<File>>>;

/// The slots that hold a descriptor, oldest first.
static OPEN_SLOTS: Mutex<VecDeque<Weak<Slot>>> = Mutex::new(VecDeque::new());

/// A descriptor that may be closed between uses to make room for others.
#[derive(Default)]
pub(super) struct Descriptor(Arc<Slot>);

impl Descriptor {
    /// The open file, from `open` if the descriptor is not held.
    pub fn get_or_open(&self, open: impl FnOnce() -> io::Result<File>) -> io::Result<Arc<File>> {
        if let Some(file) = lock(&self.0).clone() {
            return Ok(file);
        }
        let file = Arc::new(open()?);
        self.keep(file.clone());
        Ok(file)
    }

    pub fn keep(&self, file: Arc<File>) {
        let mut slots = lock(&OPEN_SLOTS);
        if lock(&self.0).replace(file).is_some() {
            return;
        }
        slots.retain(|slot| slot.strong_count() > 0);
        slots.push_back(Arc::downgrade(&self.0));
        if slots.len() > OPEN_LIMIT
            && let Some(oldest) = slots.pop_front().and_then(|slot| slot.upgrade())
        {
            *lock(&oldest) = None;
        }
    }
}

/// Both kinds of guarded value are valid at every step, so poisoning means nothing here.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
