//! The routines, values and errors that every Caraway backend shares.
//!
//! Each routine is one entry under `catalog/`. Inside Caraway a call is a [`Routine`] and a list
//! of [`Value`]s, so each layer handles all routines with one piece of code; [`Raw`] puts typed
//! methods on any such layer. This crate depends on no engine.
#![forbid(unsafe_code)]

mod allocation;
mod backend;
mod cell;
mod convert;
mod error;
mod frame;
mod handles;
mod raw;
pub mod structures;
mod table;
mod text_array;
mod value;

pub use backend::{Call, FileSource, Give, SpiceBackend};
pub use caraway_catalog::model::{self, Routine};
pub use cell::{CONTROL_AREA, CellData, CellItem, CellItems, MAX_CELL_ITEMS, SharedCell};
pub use convert::{FromValue, Values};
pub use error::{ErrorDetails, ErrorKind, Result, SpiceError};
pub use frame::{CallFrame, MAX_ARRAY_ITEMS, Slot, are_finite, check_arguments};
pub use handles::{AnyCell, CharCell, DoubleCell, Handle, IntCell, Window};
pub use raw::Raw;
pub use table::{CATALOG_HASH, ROUTINES, id, routine, routine_named};
pub use text_array::TextArray;
pub use value::{Callback, FileRef, Outputs, Value, VirtualOutput};
