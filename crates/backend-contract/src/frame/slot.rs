//! The storage behind one native parameter.

use crate::allocation::try_filled;
use crate::model::{Element, Param, Shape};
use crate::{Callback, CellData, CellItems, Result, SpiceError, TextArray, Value};
use bytemuck::Zeroable;
use std::borrow::Cow;

/// The most items in any one array that a call makes, or bytes in any array of strings.
pub const MAX_ARRAY_ITEMS: usize = 1 << 27;

/// One native parameter's storage. Matrices are row-major and indexes count from 0, as in C.
#[derive(Debug, Default)]
pub enum Slot<'a> {
    /// An optional argument that was left out and has no default.
    #[default]
    Absent,
    /// A flag.
    Bool(bool),
    /// An integer, index or file handle.
    Int(i32),
    /// A double.
    Float(f64),
    /// A string or character. One that the routine writes is padded with blanks to its width.
    Text(Cow<'a, str>),
    /// Flags.
    Bools(Cow<'a, [bool]>),
    /// Integers, or records that have no field of doubles.
    Ints(Cow<'a, [i32]>),
    /// Doubles, or records that have a field of them.
    Floats(Cow<'a, [f64]>),
    /// Strings.
    Texts(TextArray),
    /// A cell, on loan for the call.
    Cell(CellData),
    /// A function of the caller's.
    Callback(Callback),
}

/// How an element is stored.
fn storage(element: Element) -> Element {
    match element {
        Element::Record(_, fields) if fields.iter().any(|field| field.element == Element::Float) => {
            Element::Float
        }
        Element::Record(..) | Element::Index | Element::Handle(_) => Element::Int,
        Element::Packed => Element::Float,
        other => other,
    }
}

fn is_bare(param: &Param) -> bool {
    param.shape == Shape::Scalar && !matches!(param.element, Element::Record(..))
}

fn filled<T: Zeroable + Copy + PartialEq>(item: T, count: usize) -> Result<Vec<T>> {
    (count <= MAX_ARRAY_ITEMS).then(|| try_filled(item, count)).flatten().ok_or_else(|| {
        let problem = format!(
            "The call needs an array of {count} items; the limit is {MAX_ARRAY_ITEMS}, memory permitting."
        );
        SpiceError::spice("SPICE(MALLOCFAILED)", problem)
    })
}

impl<'a> Slot<'a> {
    /// Holds an argument other than a cell.
    pub(super) fn from_argument(param: &Param, value: &'a Value) -> Result<Self> {
        Ok(match (storage(param.element), is_bare(param), value) {
            (Element::Callback(_), _, Value::Callback(callback)) => Self::Callback(callback.clone()),
            (Element::Callback(_), ..) => return Err(SpiceError::wrong_type("expected a function")),
            (Element::Bool, true, _) => Self::Bool(value.bool()?),
            (Element::Int, true, &Value::Handle(raw)) if i32::try_from(raw).is_ok() => Self::Int(raw as i32),
            (Element::Int, true, _) => Self::Int(value.int()?),
            (Element::Float, true, _) => Self::Float(value.float()?),
            (Element::Bool, false, _) => Self::Bools(value.bools()?.into()),
            (Element::Int, false, Value::Floats(fields)) => {
                Self::Ints(fields.iter().map(|&field| field as i32).collect())
            }
            (Element::Int, false, _) => Self::Ints(value.ints()?.into()),
            (Element::Float, false, _) => Self::Floats(value.floats()?.into()),
            (Element::Char, ..) if value.text()?.len() != 1 => {
                return Err(SpiceError::out_of_range("expected one ASCII character"));
            }
            (_, true, _) => Self::Text(value.text()?.into()),
            (_, false, _) => {
                let texts = value.texts()?;
                let width = texts.iter().map(String::len).max().unwrap_or(0);
                filled(0_u8, width.saturating_mul(texts.len()))?;
                Self::Texts(TextArray::new(texts, 1))
            }
        })
    }

    /// Room for `count` items that the routine writes, strings being `width` bytes wide.
    pub(super) fn blank(param: &Param, count: usize, width: usize) -> Result<Self> {
        let count = count.saturating_mul(param.element.span());
        Ok(match (storage(param.element), is_bare(param)) {
            (Element::Bool, true) => Self::Bool(false),
            (Element::Int, true) => Self::Int(0),
            (Element::Float, true) => Self::Float(0.0),
            (Element::Bool, false) => Self::Bools(filled(false, count)?.into()),
            (Element::Int, false) => Self::Ints(filled(0, count)?.into()),
            (Element::Float, false) => Self::Floats(filled(0.0, count)?.into()),
            (_, true) => {
                Self::Text(String::from_utf8(filled(b' ', width)?).expect("blanks are UTF-8").into())
            }
            (_, false) => Self::Texts(TextArray { bytes: filled(b' ', count.saturating_mul(width))?, width }),
        })
    }

    /// The numbers or strings in a list, the bytes in a string, or a cell's size.
    pub fn length(&self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::Bools(items) => items.len(),
            Self::Ints(items) => items.len(),
            Self::Floats(items) => items.len(),
            Self::Texts(items) => items.rows(),
            Self::Cell(cell) => cell.size,
            Self::Absent => 0,
            _ => 1,
        }
    }

    /// The bytes of room in a string, or in each string of a list or cell.
    pub fn width(&self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::Texts(items) | Self::Cell(CellData { items: CellItems::Texts(items), .. }) => items.width,
            _ => 0,
        }
    }

    /// Whether one of the first `used` strings reaches the end of its room, and so may be cut.
    pub(super) fn is_brimful(&self, used: usize) -> bool {
        match self {
            Self::Text(text) => !text.ends_with(' '),
            Self::Texts(items) => (0..used.min(items.rows())).any(|row| items.row(row).len() == items.width),
            _ => false,
        }
    }

    /// The first `used` numbers or strings, as the caller gets them.
    pub(super) fn into_output(self, param: &Param, used: usize) -> Value<'static> {
        fn first<T: Clone>(items: Cow<[T]>, used: usize) -> Vec<T> {
            if used < items.len() { items[..used].to_vec() } else { items.into_owned() }
        }
        match self {
            Self::Bool(flag) => flag.into(),
            Self::Int(number) => number.into(),
            Self::Float(number) => number.into(),
            Self::Text(text) => text.trim_end_matches(' ').to_owned().into(),
            Self::Bools(items) => first(items, used).into(),
            Self::Ints(items) if matches!(param.element, Element::Record(..)) => {
                Value::Floats(first(items, used).into_iter().map(f64::from).collect())
            }
            Self::Ints(items) => first(items, used).into(),
            Self::Floats(items) => first(items, used).into(),
            Self::Texts(items) => {
                Value::Texts((0..used.min(items.rows())).map(|row| items.get(row)).collect())
            }
            Self::Absent | Self::Cell(_) | Self::Callback(_) => Value::Null,
        }
    }
}
