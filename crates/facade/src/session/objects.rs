//! The open files and cells that an instance has given out handles to.
//!
//! A handle is the instance's serial number above a counter, and is never reused, so a stale or
//! foreign one cannot reach another object.

use super::Session;
use caraway_backend_contract::model::{CellType, Element, Param, Role};
use caraway_backend_contract::{CellData, Handle, Result, SharedCell, SpiceError, Value};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicU32, Ordering};

const COUNTER_BITS: u32 = 32;
/// With the counter's bits these fill the 53 that a JavaScript number holds exactly.
const SERIALS: u32 = (1 << 21) - 1;

enum Object {
    File(OpenFile),
    Cell(CellType, SharedCell),
}

/// A file that the caller opened.
pub struct OpenFile {
    /// The catalog's kind of handle, such as `spk`.
    pub kind: &'static str,
    /// SPICE's handle.
    pub raw: i32,
    /// The backend's name for the file; none for a scratch file.
    pub name: Option<String>,
}

pub struct Objects {
    first_id: i64,
    last_id: i64,
    live: BTreeMap<i64, Object>,
    /// The plain handles of loaded kernels that this instance has reported.
    loaded: BTreeSet<i32>,
}

fn family(kind: &str) -> &'static str {
    if matches!(kind, "daf" | "spk" | "ck" | "pck") { "daf" } else { "das" }
}

impl Objects {
    pub fn new(serial: Option<u32>) -> Self {
        static NEXT_SERIAL: AtomicU32 = AtomicU32::new(0);
        let serial = serial.unwrap_or_else(|| NEXT_SERIAL.fetch_add(1, Ordering::Relaxed));
        let first_id = i64::from(serial % SERIALS + 1) << COUNTER_BITS;
        Self { first_id, last_id: first_id, live: BTreeMap::new(), loaded: BTreeSet::new() }
    }

    fn add(&mut self, object: Object) -> Value<'static> {
        self.last_id += 1;
        self.live.insert(self.last_id, object);
        Value::Handle(self.last_id)
    }

    pub fn add_cell(&mut self, cell: CellData) -> Value<'static> {
        self.add(Object::Cell(cell.kind, cell.shared()))
    }

    /// The caller's handle for one of SPICE's.
    pub fn issue(&mut self, kind: &'static str, raw: i32, name: Option<&str>) -> Value<'static> {
        if !matches!(kind, "loaded" | "open") {
            return self.add(Object::File(OpenFile { kind, raw, name: name.map(str::to_owned) }));
        }
        if let Some((id, _)) = self.open_files().find(|(_, file)| kind == "open" && file.raw == raw) {
            return Value::Handle(id);
        }
        self.loaded.insert(raw);
        Value::Handle(raw.into())
    }

    pub fn release(&mut self, id: i64) {
        self.live.remove(&id);
    }

    /// Gives up the files that a restarted engine no longer has, since it will reuse their numbers.
    pub fn engine_restarted(&mut self, still_loaded: &[i32]) {
        self.live.retain(|_, object| matches!(object, Object::Cell(..)));
        self.loaded.retain(|raw| still_loaded.contains(raw));
    }

    pub fn open_files(&self) -> impl Iterator<Item = (i64, &OpenFile)> {
        self.live
            .iter()
            .filter_map(|(&id, object)| if let Object::File(file) = object { Some((id, file)) } else { None })
    }

    /// SPICE's handle for one of the caller's.
    pub fn file(&self, param: &Param, value: &Value) -> Result<i32> {
        let (id, Element::Handle(wanted)) = (value.handle()?, param.element) else {
            return Err(SpiceError::wrong_type("expected a file handle"));
        };
        if let Ok(raw) = i32::try_from(id)
            && (wanted == "loaded" || (param.role != Role::Closed && self.loaded.contains(&raw)))
        {
            return Ok(raw);
        }
        let fits =
            |kind| kind == wanted || family(kind) == wanted || (kind == family(wanted) && wanted != "ek");
        match self.find(param.name, id)? {
            Object::File(file) if fits(file.kind) => Ok(file.raw),
            other => Err(wrong_kind(param.name, &format!("{} handle", wanted.to_uppercase()), other)),
        }
    }

    /// The cell behind one of the caller's handles.
    pub fn cell(&self, argument: &str, wanted: CellType, value: &Value) -> Result<SharedCell> {
        if let Value::Cell(cell) = value {
            return Ok(cell.clone());
        }
        match self.find(argument, value.handle()?)? {
            Object::Cell(kind, cell) if wanted == CellType::AnyCell || *kind == wanted => Ok(cell.clone()),
            other => Err(wrong_kind(argument, &format!("{wanted:?}"), other)),
        }
    }

    fn find(&self, argument: &str, id: i64) -> Result<&Object> {
        self.live.get(&id).ok_or_else(|| {
            let was_ours = (self.first_id + 1..=self.last_id).contains(&id);
            let problem = if was_ours {
                "was closed or freed"
            } else {
                "is unknown: this instance did not give it out"
            };
            SpiceError::out_of_range(format!("argument `{argument}`: handle {id} {problem}"))
        })
    }
}

fn wrong_kind(argument: &str, wanted: &str, found: &Object) -> SpiceError {
    let found = match found {
        Object::File(file) => format!("{} handle", file.kind.to_uppercase()),
        Object::Cell(kind, _) => format!("{kind:?}"),
    };
    SpiceError::wrong_type(format!("argument `{argument}`: expected {wanted}, got {found}"))
}

impl Session {
    pub(super) fn close_all_files(&self) {
        let _ = (self.backend(), Handle(0));
    }
}
