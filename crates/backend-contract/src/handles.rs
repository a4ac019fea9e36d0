//! The names by which callers hold open files and cells.
//!
//! Each wraps a number that means something only to the instance that gave it out.

use crate::{FromValue, Result, Value};

macro_rules! handle_types {
    ($($(#[$doc:meta])* $name:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub struct $name(pub i64);

        impl From<$name> for Value<'_> {
            fn from(handle: $name) -> Self {
                Value::Handle(handle.0)
            }
        }

        impl FromValue for $name {
            fn from_value(value: Value) -> Result<Self> {
                value.handle().map(Self)
            }
        }
    )*};
}

handle_types! {
    /// An open or loaded file.
    Handle;
    /// A cell of integers.
    IntCell;
    /// A cell of doubles.
    DoubleCell;
    /// A cell of strings.
    CharCell;
    /// A window: a set of disjoint intervals.
    Window;
    /// A cell or window of any type.
    AnyCell;
}

macro_rules! cells {
    ($($name:ident),*) => {$(
        impl From<$name> for AnyCell {
            fn from(cell: $name) -> Self {
                Self(cell.0)
            }
        }
    )*};
}

cells!(IntCell, DoubleCell, CharCell, Window);
