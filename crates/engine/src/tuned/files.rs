//! Mirrors SPICE's lists of loaded SPK and binary PCK files, which it offers no way to read.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::sync::Arc;

use caraway_backend_contract::Value;
use caraway_fast_eval::ByteSource;
use caraway_fast_eval::daf::Daf;
use caraway_fast_eval::spk::{Ephemeris, SpkFile};
use rsspice::raw;

use crate::context::Context;
use crate::vfs::Vfs;

/// SPICE's limit on the name of a file.
const FILE_NAME_BYTES: usize = 255;

/// A loaded file. It is not read until a query needs it, and then only once.
struct File<T> {
    handle: i32,
    source: Option<Arc<dyn ByteSource>>,
    contents: OnceCell<Option<T>>,
}

/// An entry in the list that `furnsh` keeps.
struct Furnished {
    name: String,
    kind: String,
    handle: i32,
}

/// The entries of `furnsh`'s list from `start` (counted from 0) to `end`.
fn read_furnished(context: &mut Context, start: usize, end: usize) -> Vec<Furnished> {
    let read = |index: usize| {
        let [mut name, mut kind, mut origin] = [(); 3].map(|()| " ".repeat(FILE_NAME_BYTES));
        let (mut handle, mut found) = (0, false);
        raw::kdata(
            context,
            index as i32 + 1,
            "ALL",
            &mut name,
            &mut kind,
            &mut origin,
            &mut handle,
            &mut found,
        );
        Furnished { name: name.trim().to_owned(), kind: kind.trim().to_owned(), handle }
    };
    (start..end).map(read).collect()
}

/// The loaded files of one kind, from the lowest priority to the highest.
struct FileList<T> {
    kind: &'static str,
    files: Vec<File<T>>,
    /// The handles of the files that `furnsh` lists, in its order.
    furnished: Vec<i32>,
    /// Whether SPICE's list may differ from this one, in which case every query is declined.
    in_doubt: bool,
}

impl<T> FileList<T> {
    fn new(kind: &'static str) -> Self {
        Self { kind, files: Vec::new(), furnished: Vec::new(), in_doubt: false }
    }

    /// A file that is loaded again keeps its handle, and moves to the top.
    fn load(&mut self, handle: i32, source: impl FnOnce() -> Option<Arc<dyn ByteSource>>) {
        let file = self.unload(handle);
        self.files.push(file.unwrap_or_else(|| File { handle, source: source(), contents: OnceCell::new() }));
    }

    fn unload(&mut self, handle: i32) -> Option<File<T>> {
        let index = self.files.iter().rposition(|file| file.handle == handle)?;
        Some(self.files.remove(index))
    }

    /// Loads the new entries of this kind, and says whether there were any.
    fn add_furnished(&mut self, entries: &[Furnished], vfs: &Vfs) -> bool {
        let (kind, count) = (self.kind, self.furnished.len());
        for entry in entries.iter().filter(|entry| entry.kind == kind) {
            self.furnished.push(entry.handle);
            self.load(entry.handle, || vfs.source(&entry.name));
        }
        self.furnished.len() > count
    }

    /// Catches up with `unload`, which left `entries`, and says whether anything changed.
    fn keep_furnished(&mut self, entries: &[Furnished], vfs: &Vfs, succeeded: bool) -> bool {
        if entries.iter().filter(|entry| entry.kind == self.kind).count() == self.furnished.len() {
            return false;
        }
        // After it unloads a file, SPICE loads all the others of that kind again, in order.
        let before: BTreeSet<i32> = self.furnished.drain(..).collect();
        self.add_furnished(entries, vfs);
        let after: BTreeSet<i32> = self.furnished.iter().copied().collect();
        self.files.retain(|file| !before.contains(&file.handle) || after.contains(&file.handle));
        self.in_doubt = !succeeded || (self.in_doubt && !self.files.is_empty());
        true
    }

    /// Every file's contents. One unreadable file could hide any other's data, so it declines all.
    fn contents(&self, read: impl Fn(Arc<Daf>) -> Option<T>) -> Option<Vec<&T>> {
        if self.in_doubt {
            return None;
        }
        let open = |file: &File<T>| read(Arc::new(Daf::open(file.source.clone()?).ok()?));
        self.files.iter().map(|file| file.contents.get_or_init(|| open(file)).as_ref()).collect()
    }
}

/// The files that ephemerides and orientations come from.
pub(super) struct LoadedFiles {
    vfs: Vfs,
    spk: FileList<SpkFile>,
    pck: FileList<Arc<Daf>>,
    /// The length of `furnsh`'s list, which has kernels of every kind.
    furnished_count: usize,
    ephemeris: OnceCell<Option<Ephemeris>>,
}

impl LoadedFiles {
    pub fn new(vfs: Vfs) -> Self {
        let (spk, pck) = (FileList::new("SPK"), FileList::new("PCK"));
        Self { vfs, spk, pck, furnished_count: 0, ephemeris: OnceCell::new() }
    }

    /// Every loaded SPK segment.
    #[inline]
    pub fn ephemeris(&self) -> Option<&Ephemeris> {
        self.ephemeris.get_or_init(|| self.spk.contents(SpkFile::new).map(Ephemeris::new)).as_ref()
    }

    /// The loaded binary PCK files, from the lowest priority to the highest.
    pub fn binary_pcks(&self) -> Option<Vec<Arc<Daf>>> {
        Some(self.pck.contents(Some)?.into_iter().cloned().collect())
    }

    /// Does to the lists what a routine has done to SPICE's. One that failed has no `outputs`.
    pub fn follow(
        &mut self,
        context: &mut Context,
        routine: &str,
        arguments: &[Value],
        outputs: Option<&[Value]>,
    ) {
        let vfs = &self.vfs;
        let source = || vfs.source(arguments.first()?.text().ok()?.trim());
        let mut spk_changed = matches!(routine, "spklef" | "spkuef");
        // A loader returns the handle and an unloader takes it, as an integer or as a handle.
        let handle = outputs.and_then(|outputs| outputs.first().or(arguments.first())?.handle().ok());
        match (routine, handle.map(|handle| handle as i32)) {
            ("spklef", Some(handle)) => self.spk.load(handle, source),
            ("pcklof", Some(handle)) => self.pck.load(handle, source),
            ("spkuef", Some(handle)) => drop(self.spk.unload(handle)),
            ("pckuof", Some(handle)) => drop(self.pck.unload(handle)),
            ("furnsh" | "unload", _) => spk_changed = self.follow_furnished(context, outputs.is_some()),
            _ => {}
        }
        if spk_changed {
            self.ephemeris.take();
        }
    }

    /// Reads only what `furnsh` has added, so that loading many files takes linear time.
    /// Says whether the SPK files changed.
    fn follow_furnished(&mut self, context: &mut Context, succeeded: bool) -> bool {
        let mut count = 0;
        if raw::ktotal(context, "ALL", &mut count).is_err() {
            (self.spk.in_doubt, self.pck.in_doubt) = (true, true);
            return true;
        }
        let count = count as usize;
        let known = std::mem::replace(&mut self.furnished_count, count);
        if count >= known {
            let added = read_furnished(context, known, count);
            self.pck.add_furnished(&added, &self.vfs);
            self.spk.add_furnished(&added, &self.vfs)
        } else {
            let left = read_furnished(context, 0, count);
            self.pck.keep_furnished(&left, &self.vfs, succeeded);
            self.spk.keep_furnished(&left, &self.vfs, succeeded)
        }
    }
}
