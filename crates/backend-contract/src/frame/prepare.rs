//! Fills a frame: arguments, then what is computed from them, then room for the outputs.

use super::{CallFrame, Slot};
use crate::model::{Element, Op, Param, Role, Shape};
use crate::{Result, SpiceError, TextArray, Value};
use std::rc::Rc;

/// The room in an output string, before what the input strings add. SPICE's longest message has 1840.
const TEXT_WIDTH: usize = 2048;
/// The same for each string of a list. A string in the kernel pool has 80 bytes.
const LISTED_TEXT_WIDTH: usize = 96;

impl<'a> CallFrame<'a> {
    pub(super) fn prepare(&mut self, arguments: &'a [Value]) -> Result<()> {
        self.slots.resize_with(self.routine.params.len(), Slot::default);
        let inputs = self.params().filter(|(_, param)| param.role.is_input());
        // A facade routine that knows a size better than the entry passes it after the inputs.
        let computed = self.params().filter(|(_, param)| param.role == Role::Computed);
        for ((position, param), value) in inputs.chain(computed).zip(arguments) {
            self.slots[position] = match value {
                Value::Null if param.role == Role::Optional => Slot::Absent,
                _ if matches!(param.element, Element::Cell(_)) => {
                    self.borrow_cell(position, value, arguments)?
                }
                _ => Slot::from_argument(param, value).map_err(|error| about(param, error))?,
            };
        }
        for (position, param) in self.params() {
            let is_missing = matches!(self.slots[position], Slot::Absent) && !param.value.is_empty();
            if is_missing && matches!(param.role, Role::Computed | Role::Optional) {
                self.slots[position] = self.compute(param)?;
            }
        }
        for (position, param) in self.params() {
            if param.role.is_input() {
                self.check_length(position, param).map_err(|error| about(param, error))?;
            }
            self.make_room(position, param, arguments)?;
        }
        for (position, param) in self.params().filter(|(_, param)| param.role == Role::Stride) {
            self.slots[position] = self.compute(param)?;
        }
        Ok(())
    }

    /// Takes a cell from its owner for the call. An input is copied instead if the call can also
    /// reach it another way: as a second argument, or through a callback.
    fn borrow_cell(&mut self, position: usize, value: &'a Value, arguments: &[Value]) -> Result<Slot<'a>> {
        let param = &self.routine.params[position];
        let Value::Cell(owner) = value else {
            return Err(about(param, SpiceError::wrong_type("expected a cell")));
        };
        if param.role == Role::Changed || !arguments.iter().any(|other| can_reach(other, value)) {
            if let Some(cell) = owner.take() {
                self.loans.push((position, owner));
                return Ok(Slot::Cell(cell));
            }
        } else if let Some(cell) = &*owner.borrow() {
            return Ok(Slot::Cell(cell.clone()));
        }
        match self.loans.iter().find(|(_, lender)| Rc::ptr_eq(lender, owner)).map(|loan| &self.slots[loan.0])
        {
            Some(Slot::Cell(cell)) if param.role != Role::Changed => Ok(Slot::Cell(cell.clone())),
            _ => Err(about(
                param,
                SpiceError::out_of_range(
                    "the cell is being filled by a running call, or was lost when one crashed",
                ),
            )),
        }
    }

    fn compute(&self, param: &Param) -> Result<Slot<'a>> {
        let number = self.evaluate(param.value);
        Ok(match (param.value, param.element) {
            (&[Op::Literal(text)], _) => Slot::Text(text.into()),
            (_, Element::Bool) => Slot::Bool(number != 0),
            (_, Element::Float) => Slot::Float(number as f64),
            _ => {
                Slot::Int(number.try_into().map_err(|_| about(param, SpiceError::out_of_range("too large")))?)
            }
        })
    }

    fn expected_count(&self, shape: Shape) -> usize {
        match shape {
            Shape::Scalar => 1,
            Shape::AnyLength => 0,
            Shape::Exactly(count) | Shape::AtLeast(count) => self.size(count),
            Shape::Matrix(rows, columns) => self.size(rows).saturating_mul(self.size(columns)),
        }
    }

    fn check_length(&self, position: usize, param: &Param) -> Result<()> {
        let (count, expected) = (self.count(position), self.expected_count(param.shape));
        let bound = match param.shape {
            _ if matches!(self.slots[position], Slot::Absent) => return Ok(()),
            Shape::AtLeast(_) if count < expected => "at least ",
            Shape::Exactly(_) | Shape::Matrix(..) if count != expected => "",
            Shape::Scalar if matches!(param.element, Element::Record(..)) && count != 1 => "",
            _ => return Ok(()),
        };
        Err(SpiceError::out_of_range(format!("expected {bound}{expected} items, got {count}")))
    }

    fn make_room(&mut self, position: usize, param: &Param, arguments: &[Value]) -> Result<()> {
        if !param.role.is_written() || param.role == Role::Changed {
            return Ok(());
        }
        let width = if param.element.is_numeric() { 0 } else { self.text_width(param, arguments) };
        let count = self.expected_count(param.shape);
        match &mut self.slots[position] {
            slot @ Slot::Absent => *slot = Slot::blank(param, count, width)?,
            Slot::Text(text) => {
                let padding = width.saturating_sub(text.len()).max(1);
                text.to_mut().extend(std::iter::repeat_n(' ', padding));
            }
            Slot::Texts(items) => {
                let texts: Vec<_> = (0..items.rows()).map(|row| items.get(row)).collect();
                *items = TextArray::new(&texts, items.width + 1);
            }
            _ => {}
        }
        Ok(())
    }

    fn text_width(&self, param: &Param, arguments: &[Value]) -> usize {
        let given: usize =
            arguments.iter().map(|value| if let Value::Text(text) = value { text.len() } else { 0 }).sum();
        let width = match param.shape {
            _ if !param.width.is_empty() => self.size(param.width),
            Shape::Scalar => TEXT_WIDTH + 2 * given,
            _ => LISTED_TEXT_WIDTH + given,
        };
        // One spare byte tells a string that just fits from one that was cut.
        width.saturating_add(1).saturating_mul(1 << self.retries.div_ceil(2))
    }
}

fn can_reach(other: &Value, cell: &Value) -> bool {
    match (other, cell) {
        (Value::Cell(first), Value::Cell(second)) => !std::ptr::eq(other, cell) && Rc::ptr_eq(first, second),
        _ => matches!(other, Value::Callback(_)),
    }
}

fn about(param: &Param, mut error: SpiceError) -> SpiceError {
    error.long = format!("argument `{}`: {}", param.name, error.long);
    error
}
