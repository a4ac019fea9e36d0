//! The catalog as a static table.

#[allow(unused_imports, reason = "the generated table uses whichever the catalog needs")]
use crate::model::{CellType::*, Effect::*, Element::*, Op::*, Role::*, Shape::*, Side::*, *};

include!(concat!(env!("OUT_DIR"), "/table.rs"));

/// The routine with one of the constants in [`id`].
pub fn routine(id: u16) -> &'static Routine {
    &ROUTINES[usize::from(id)]
}

/// The routine that users call by this name.
pub fn routine_named(name: &str) -> Option<&'static Routine> {
    ROUTINES.iter().find(|routine| routine.name == name)
}
