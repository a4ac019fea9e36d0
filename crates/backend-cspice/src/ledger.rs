//! Which backend loaded what, so that one can leave a shared library without disturbing the others.

use caraway_backend_contract::{Routine, Value};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Each routine that loads a file, and the one that undoes it given the path or the handle.
const LOADERS: [(&str, &str); 5] = [
    ("furnsh", "unload"),
    ("spklef", "spkuef"),
    ("cklpf", "ckupf"),
    ("pcklof", "pckuof"),
    ("eklef", "ekuef"),
];

static LOADS: Mutex<Vec<Load>> = Mutex::new(Vec::new());

/// What names a load to its unloading routine.
#[derive(Clone, PartialEq)]
enum Key {
    Path(String),
    Handle(i32),
}

struct Load {
    owner: u64,
    library: PathBuf,
    unloader: &'static str,
    key: Key,
}

/// One backend's part of the ledger.
pub struct Account {
    owner: u64,
    library: PathBuf,
}

impl Account {
    pub fn new(library: &Path) -> Self {
        static COUNT: AtomicU64 = AtomicU64::new(0);
        Self { owner: COUNT.fetch_add(1, Ordering::Relaxed), library: library.to_owned() }
    }

    /// Takes note of a call that succeeded.
    pub fn record(&self, routine: &Routine, arguments: &[Value], outputs: &[Value]) {
        let key = || outputs.first().or(arguments.first()).and_then(key_of);
        let Some(&(loader, unloader)) =
            LOADERS.iter().find(|pair| routine.name == pair.0 || routine.name == pair.1)
        else {
            if routine.name == "kclear" {
                loads().retain(|load| load.library != self.library || load.unloader != "unload");
            }
            return;
        };
        let (Some(key), mut loads) = (key(), loads()) else { return };
        if routine.name == loader {
            loads.push(Load { owner: self.owner, library: self.library.clone(), unloader, key });
            return;
        }
        let is_undone =
            |load: &Load| load.library == self.library && load.unloader == unloader && load.key == key;
        let own = loads.iter().rposition(|load| is_undone(load) && load.owner == self.owner);
        if let Some(position) = own.or_else(|| loads.iter().rposition(is_undone)) {
            loads.remove(position);
        }
    }

    /// Closes the account, and gives the calls that undo its loads, newest first.
    pub fn close(&self) -> Vec<(&'static str, Value<'static>)> {
        let mut loads = loads();
        let own: Vec<_> = loads.extract_if(.., |load| load.owner == self.owner).collect();
        let calls = own.into_iter().rev().filter_map(|Load { unloader, key, .. }| {
            // `unload` undoes one load of a file that was loaded twice; the others undo them all.
            let is_shared = loads.iter().any(|other| other.library == self.library && other.key == key);
            match key {
                Key::Path(path) => Some((unloader, path.into())),
                Key::Handle(handle) => (!is_shared).then(|| (unloader, handle.into())),
            }
        });
        calls.collect()
    }
}

fn key_of(value: &Value) -> Option<Key> {
    match value.text() {
        Ok(path) => Some(Key::Path(path.to_owned())),
        Err(_) => value.handle().ok().and_then(|handle| handle.try_into().ok()).map(Key::Handle),
    }
}

fn loads() -> MutexGuard<'static, Vec<Load>> {
    LOADS.lock().unwrap_or_else(PoisonError::into_inner)
}
