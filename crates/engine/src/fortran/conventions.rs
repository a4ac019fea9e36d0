//! Where C and Fortran differ: the order of matrices, the first index, empty strings and cells.

use crate::cells;
use crate::context::{Context, Fallible};
use caraway_backend_contract::model::{Element, Role, Shape};
use caraway_backend_contract::{CallFrame, Slot, SpiceError};

pub fn to_fortran(context: &mut Context, frame: &mut CallFrame) -> Fallible<()> {
    for (position, param) in
        frame.routine.params.iter().enumerate().filter(|(_, param)| param.role.is_input())
    {
        if let Shape::Matrix(rows, _) = param.shape {
            let rows = frame.size(rows);
            transpose(&mut frame.slots[position], rows);
        }
        match &mut frame.slots[position] {
            Slot::Text(text) if text.is_empty() && param.element == Element::AnyText => *text = " ".into(),
            Slot::Text(text) if text.is_empty() => {
                let mut error = SpiceError::empty_string(param.name);
                error.trace = format!("{}_c", frame.routine.name);
                return Err(error.into());
            }
            // No option has such a character, and rsspice panics if its complaint quotes part of one.
            Slot::Text(text) if matches!(param.element, Element::Choice(_)) && !text.is_ascii() => {
                *text = text.replace(|letter: char| !letter.is_ascii(), "?").into();
            }
            Slot::Cell(cell) => cells::write_control(context, cell)?,
            slot if param.element == Element::Index => shift(slot, 1),
            _ => {}
        }
    }
    Ok(())
}

pub fn read_cells(context: &mut Context, frame: &mut CallFrame) -> Fallible<()> {
    for (param, slot) in frame.routine.params.iter().zip(&mut frame.slots) {
        if let (Role::Changed, Slot::Cell(cell)) = (param.role, slot) {
            cells::read_control(context, cell)?;
        }
    }
    Ok(())
}

pub fn from_fortran(frame: &mut CallFrame) {
    for (position, param) in
        frame.routine.params.iter().enumerate().filter(|(_, param)| param.role.is_output())
    {
        if let Shape::Matrix(_, columns) = param.shape {
            let columns = frame.size(columns);
            transpose(&mut frame.slots[position], columns);
        } else if param.element == Element::Index {
            shift(&mut frame.slots[position], -1);
        }
    }
}

/// Transposes a matrix that is stored as `rows` runs of equal length.
fn transpose(slot: &mut Slot, rows: usize) {
    if let Slot::Floats(items) = slot
        && let Some(columns) = items.len().checked_div(rows)
    {
        *items = (0..items.len()).map(|index| items[index % rows * columns + index / rows]).collect();
    }
}

fn shift(slot: &mut Slot, offset: i32) {
    match slot {
        Slot::Int(index) => *index = index.saturating_add(offset),
        Slot::Ints(indexes) => {
            indexes.to_mut().iter_mut().for_each(|index| *index = index.saturating_add(offset))
        }
        _ => {}
    }
}
