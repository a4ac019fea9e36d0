//! Conversions between Rust's types and [`Value`].

use crate::{Result, SpiceError, Value};
use std::borrow::Cow;
use std::sync::Arc;

/// A type that a value can be read as.
pub trait FromValue: Sized {
    /// Reads the value, or says what was expected.
    fn from_value(value: Value) -> Result<Self>;
}

/// A call's outputs or a callback's arguments, read in order.
#[derive(Debug)]
pub struct Values(std::vec::IntoIter<Value<'static>>);

impl Values {
    /// Reads the next one.
    pub fn take<T: FromValue>(&mut self) -> Result<T> {
        T::from_value(self.0.next().unwrap_or_default())
    }

    /// Whether none is left.
    pub fn is_empty(&self) -> bool {
        self.as_slice().is_empty()
    }

    /// Those that are left.
    pub fn as_slice(&self) -> &[Value<'static>] {
        self.0.as_slice()
    }
}

impl From<Vec<Value<'static>>> for Values {
    fn from(values: Vec<Value<'static>>) -> Self {
        Self(values.into_iter())
    }
}

macro_rules! numbers {
    ($($number:ty: $one:ident $many:ident, $read_one:ident $read_many:ident;)*) => {$(
        conversions! {
            $number, |number| Self::$one(number);
            &'a [$number], |numbers| Self::$many(Cow::Borrowed(numbers));
            Vec<$number>, |numbers| Self::$many(Cow::Owned(numbers));
        }

        readers! {
            $number, |value| value.$read_one();
            Vec<$number>, |value| match value {
                Value::$many(numbers) => Ok(numbers.into_owned()),
                other => other.$read_many().map(<[$number]>::to_vec),
            };
        }

        impl<'a, const N: usize> From<&'a [$number; N]> for Value<'a> {
            fn from(numbers: &'a [$number; N]) -> Self {
                numbers.as_slice().into()
            }
        }

        impl<const N: usize> FromValue for [$number; N] {
            fn from_value(value: Value) -> Result<Self> {
                value.$read_many()?.try_into().map_err(|_| SpiceError::out_of_range(format!("expected {N} items")))
            }
        }
    )*};
}

macro_rules! conversions {
    ($($source:ty, |$name:pat_param| $value:expr;)*) => {$(
        impl<'a> From<$source> for Value<'a> {
            #[inline]
            fn from($name: $source) -> Self {
                $value
            }
        }
    )*};
}

macro_rules! readers {
    ($($target:ty, |$name:ident| $read:expr;)*) => {$(
        impl FromValue for $target {
            #[inline]
            fn from_value($name: Value) -> Result<Self> {
                $read
            }
        }
    )*};
}

numbers! {
    bool: Bool Bools, bool bools;
    i32: Int Ints, int ints;
    f64: Float Floats, float floats;
}

conversions! {
    (), |()| Self::Null;
    char, |letter| letter.to_string().into();
    &'a str, |text| Self::Text(Cow::Borrowed(text));
    String, |text| Self::Text(Cow::Owned(text));
    &[&str], |texts| Self::Texts(texts.iter().map(|&text| text.to_owned()).collect());
    Vec<String>, |texts| Self::Texts(texts);
    Vec<u8>, |bytes| Self::Bytes(Arc::new(bytes));
}

readers! {
    char, |value| Ok(value.text()?.chars().next().unwrap_or(' '));
    String, |value| value.text().map(str::to_owned);
    Vec<String>, |value| value.texts().map(<[String]>::to_vec);
    Vec<u8>, |value| match value {
        Value::Bytes(bytes) => Ok(Arc::unwrap_or_clone(bytes)),
        _ => Err(SpiceError::wrong_type("expected bytes")),
    };
}

/// A record, or a field of one, as a run of doubles.
pub trait Packed: Sized {
    fn pack(&self, numbers: &mut Vec<f64>);
    fn unpack(numbers: &mut &[f64]) -> Self;
}

macro_rules! packed {
    ($($field:ty, |$number:ident| $read:expr;)*) => {$(
        impl Packed for $field {
            fn pack(&self, numbers: &mut Vec<f64>) {
                numbers.push(f64::from(*self));
            }

            fn unpack(numbers: &mut &[f64]) -> Self {
                let $number = numbers.split_off_first().copied().unwrap_or_default();
                $read
            }
        }
    )*};
}

packed! {
    bool, |number| number != 0.0;
    i32, |number| number as i32;
    f64, |number| number;
}

impl<T: Packed, const N: usize> Packed for [T; N] {
    fn pack(&self, numbers: &mut Vec<f64>) {
        self.iter().for_each(|item| item.pack(numbers));
    }

    fn unpack(numbers: &mut &[f64]) -> Self {
        std::array::from_fn(|_| T::unpack(numbers))
    }
}

impl Value<'_> {
    /// The fields of some records, in order.
    pub fn records<T: Packed>(records: &[T]) -> Self {
        let mut numbers = Vec::new();
        records.iter().for_each(|record| record.pack(&mut numbers));
        numbers.into()
    }
}
