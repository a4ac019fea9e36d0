//! Copies a cell's size and cardinality to and from the control area that Fortran reads.

use crate::context::{Context, Fallible};
use caraway_backend_contract::{CellData, CellItems};
use f2rust_std::{CharArray, CharArrayMut};
use rsspice::raw;

/// Where Fortran's `CELL(-1)` and `CELL(0)` are.
const SIZE: usize = 4;
const CARD: usize = 5;

pub fn write_control(context: &mut Context, cell: &mut CellData) -> Fallible<()> {
    let (size, card) = (cell.size as i32, cell.card as i32);
    match &mut cell.items {
        CellItems::Ints(items) => (items[SIZE], items[CARD]) = (size, card),
        CellItems::Floats(items) => (items[SIZE], items[CARD]) = (size.into(), card.into()),
        CellItems::Texts(items) => {
            raw::ssizec(context, size, CharArrayMut::new(&mut items.bytes, items.width))?;
            raw::scardc(context, card, CharArrayMut::new(&mut items.bytes, items.width))?;
        }
    }
    Ok(())
}

pub fn read_control(context: &mut Context, cell: &mut CellData) -> Fallible<()> {
    let (size, card) = match &cell.items {
        CellItems::Ints(items) => (items[SIZE], items[CARD]),
        CellItems::Floats(items) => (items[SIZE] as i32, items[CARD] as i32),
        CellItems::Texts(items) => {
            let rows = || CharArray::new(&items.bytes, items.width);
            (raw::sizec(context, rows())?, raw::cardc(context, rows())?)
        }
    };
    cell.size = (size.max(0) as usize).min(cell.capacity());
    cell.card = (card.max(0) as usize).min(cell.size);
    Ok(())
}
