//! Views a slot as whichever type the rsspice function asks for, so the catalog need not say.

use crate::callbacks;
use caraway_backend_contract::{CellData, CellItems, Slot, TextArray};
use f2rust_std::{CharArray, CharArrayMut};

/// A type of parameter that rsspice's functions, or our hand-written ones, have.
pub trait Argument<'s>: Sized {
    fn from_slot(slot: &'s mut Slot) -> Self;
}

#[cold]
pub fn mismatch() -> ! {
    panic!("the catalog entry does not match the function's signature")
}

macro_rules! arguments {
    ($([$($generics:tt)*] $target:ty, |$slot:ident| $view:expr;)*) => {$(
        impl<'s, $($generics)*> Argument<'s> for $target {
            #[inline(never)]
            fn from_slot($slot: &'s mut Slot) -> Self {
                $view
            }
        }
    )*};
}

macro_rules! numbers {
    ($($number:ty: $one:ident $many:ident $($in_cell:ident)?;)*) => {$(
        arguments! {
            [] &'s mut $number, |slot| if let Slot::$one(number) = slot { number } else { mismatch() };
            [] $number, |slot| *<&mut $number>::from_slot(slot);
            [] &'s [$number], |slot| match slot {
                Slot::$many(items) => items,
                other => <&mut [$number]>::from_slot(other),
            };
            [] &'s mut [$number], |slot| match slot {
                Slot::$many(items) => items.to_mut(),
                Slot::$one(number) => std::slice::from_mut(number),
                $(Slot::Cell(CellData { items: CellItems::$in_cell(items), .. }) => items,)?
                _ => mismatch(),
            };
            [const N: usize] &'s [[$number; N]], |slot| <&[$number]>::from_slot(slot).as_chunks().0;
            [const N: usize] &'s mut [[$number; N]], |slot| <&mut [$number]>::from_slot(slot).as_chunks_mut().0;
            [const N: usize] &'s [$number; N], |slot| {
                <&[$number]>::from_slot(slot).first_chunk().unwrap_or_else(|| mismatch())
            };
            [const N: usize] &'s mut [$number; N], |slot| {
                <&mut [$number]>::from_slot(slot).first_chunk_mut().unwrap_or_else(|| mismatch())
            };
            [const N: usize, const M: usize] &'s [[$number; N]; M], |slot| {
                <&[[$number; N]]>::from_slot(slot).first_chunk().unwrap_or_else(|| mismatch())
            };
            [const N: usize, const M: usize] &'s mut [[$number; N]; M], |slot| {
                <&mut [[$number; N]]>::from_slot(slot).first_chunk_mut().unwrap_or_else(|| mismatch())
            };
        }
    )*};
}

numbers! {
    bool: Bool Bools;
    i32: Int Ints Ints;
    f64: Float Floats Floats;
}

arguments! {
    [] &'s str, |slot| if let Slot::Text(text) = slot { text } else { mismatch() };
    [] &'s mut String, |slot| if let Slot::Text(text) = slot { text.to_mut() } else { mismatch() };
    [] &'s mut str, |slot| <&mut String>::from_slot(slot);
    [] char, |slot| <&str>::from_slot(slot).chars().next().unwrap_or(' ');
    [] &'s mut CellData, |slot| if let Slot::Cell(cell) = slot { cell } else { mismatch() };
    [] &'s CellData, |slot| <&mut CellData>::from_slot(slot);
    [] &'s mut TextArray, |slot| match slot {
        Slot::Texts(items) | Slot::Cell(CellData { items: CellItems::Texts(items), .. }) => items,
        _ => mismatch(),
    };
    [] &'s TextArray, |slot| <&mut TextArray>::from_slot(slot);
    [] CharArray<'s>, |slot| {
        let items = <&TextArray>::from_slot(slot);
        CharArray::new(&items.bytes, items.width)
    };
    [] CharArrayMut<'s>, |slot| {
        let items = <&mut TextArray>::from_slot(slot);
        CharArrayMut::new(&mut items.bytes, items.width)
    };
}

// Each of these finds the caller's function for itself.
arguments! {
    [] callbacks::Scalar, |_slot| callbacks::SCALAR;
    [] callbacks::Predicate, |_slot| callbacks::PREDICATE;
    [] callbacks::Refine, |_slot| callbacks::REFINE;
    [] callbacks::ReportStart, |_slot| callbacks::REPORT_START;
    [] callbacks::ReportUpdate, |_slot| callbacks::REPORT_UPDATE;
    [] callbacks::ReportFinish, |_slot| callbacks::REPORT_FINISH;
    [] callbacks::Interrupt, |_slot| callbacks::INTERRUPT;
}
