//! The records that routines take, and the results of those with several outputs.

#[allow(unused_imports, reason = "the generated structures use whichever the catalog needs")]
use crate::{convert::Packed, *};

/// Lets a record travel as the numbers of its fields.
#[allow(unused_macros, reason = "used by the generated structures")]
macro_rules! packed_record {
    ($record:ident: $($field:ident),*) => {
        impl Packed for $record {
            fn pack(&self, numbers: &mut Vec<f64>) {
                $(self.$field.pack(numbers);)*
            }

            fn unpack(numbers: &mut &[f64]) -> Self {
                Self { $($field: Packed::unpack(numbers)),* }
            }
        }

        impl From<$record> for Value<'_> {
            fn from(record: $record) -> Self {
                Value::records(&[record])
            }
        }

        impl FromValue for $record {
            fn from_value(value: Value) -> Result<Self> {
                Ok(Self::unpack(&mut value.floats()?))
            }
        }

        impl FromValue for Vec<$record> {
            fn from_value(value: Value) -> Result<Self> {
                let mut numbers = value.floats()?;
                Ok(std::iter::from_fn(|| (!numbers.is_empty()).then(|| $record::unpack(&mut numbers))).collect())
            }
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/structures.rs"));
