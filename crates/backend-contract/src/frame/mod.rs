//! Turns a call's arguments into the native routine's parameters, and those back into outputs.
//!
//! Both engines work through this, so sizes are checked and results are sized to fit in one place.

mod check;
mod prepare;
mod slot;

pub use check::{are_finite, check_arguments};
pub use slot::{MAX_ARRAY_ITEMS, Slot};

use crate::model::{Effect, Expression, Op, Param, Role};
use crate::{Outputs, Result, Routine, SharedCell, SpiceError, Value};

/// What SPICE signals when it is given too little room for a result.
const TOO_SMALL: [&str; 4] =
    ["SPICE(ARRAYTOOSMALL)", "SPICE(BOUNDARYTOOBIG)", "SPICE(OUTOFROOM)", "SPICE(BUFFERTOOSMALL)"];

/// Each retry has four times the room, so this many reach any limit on size.
const MAX_RETRIES: u32 = 10;

/// The storage for one native call: a [`Slot`] for each of the routine's parameters.
#[derive(Debug)]
pub struct CallFrame<'a> {
    /// The routine being called.
    pub routine: &'static Routine,
    /// One slot for each of `routine.params`.
    pub slots: Vec<Slot<'a>>,
    /// The cells to give back, by slot.
    loans: Vec<(usize, &'a SharedCell)>,
    retries: u32,
}

impl<'a> CallFrame<'a> {
    /// Prepares a frame, lets `native` run the routine on it, and gathers the outputs.
    /// A result that did not fit is asked for again with more room.
    pub fn run(
        routine: &'static Routine,
        arguments: &'a [Value],
        native: &mut dyn FnMut(&mut CallFrame<'a>) -> Result<()>,
    ) -> Result<Outputs> {
        let grows = routine.params.iter().any(|param| param.value.contains(&Op::Grow));
        for retries in 0..=MAX_RETRIES {
            let mut frame = Self { routine, slots: Vec::new(), loans: Vec::new(), retries };
            frame.prepare(arguments)?;
            match native(&mut frame) {
                Err(error) if grows && retries < MAX_RETRIES && TOO_SMALL.contains(&error.short.as_str()) => {
                }
                Err(error) => return Err(error),
                Ok(()) if frame.found_nothing() => return Ok(Vec::new()),
                Ok(()) if !frame.may_be_cut(grows) => return Ok(frame.take_outputs()),
                Ok(()) if grows || routine.effect == Effect::Pure => {}
                Ok(()) => break,
            }
        }
        Err(SpiceError::spice(
            "SPICE(OUTPUTTOOLONG)",
            "The result does not fit in the room that can be made for it.",
        ))
    }

    /// The slot of the parameter with this name.
    ///
    /// # Panics
    /// If the catalog entry has no such parameter.
    pub fn slot(&mut self, name: &str) -> &mut Slot<'a> {
        let position = self.routine.params.iter().position(|param| param.name == name);
        &mut self.slots[position.expect("the catalog entry has this parameter")]
    }

    /// An expression's value over the slots as they are now.
    pub fn evaluate(&self, expression: Expression) -> i64 {
        let mut stack = [0_i64; 8];
        let mut depth = 0;
        for &op in expression {
            let operands = match op {
                Op::Number(_) | Op::Literal(_) | Op::ValueOf(_) | Op::LengthOf(_) | Op::WidthOf(_) => 0,
                Op::Grow => 1,
                _ => 2,
            };
            depth -= operands;
            let (left, right) = (stack[depth], stack[depth + 1]);
            stack[depth] = match op {
                Op::Number(number) => number.into(),
                Op::Literal(_) => 0,
                Op::ValueOf(param) => match self.slots[usize::from(param)] {
                    Slot::Int(number) => number.into(),
                    Slot::Bool(flag) => flag.into(),
                    _ => 0,
                },
                Op::LengthOf(param) => self.count(param.into()) as i64,
                Op::WidthOf(param) => self.slots[usize::from(param)].width() as i64,
                Op::Grow => left.saturating_mul(1 << (2 * self.retries)),
                Op::Add => left.saturating_add(right),
                Op::Subtract => left.saturating_sub(right),
                Op::Multiply => left.saturating_mul(right),
                Op::Divide => left.checked_div(right).unwrap_or(0),
                Op::Max => left.max(right),
            };
            depth += 1;
        }
        stack[0]
    }

    /// An expression's value as a size. A negative one is 0, and is left for SPICE to refuse.
    pub fn size(&self, expression: Expression) -> usize {
        usize::try_from(self.evaluate(expression).max(0)).unwrap_or(usize::MAX)
    }

    fn count(&self, position: usize) -> usize {
        self.slots[position].length() / self.routine.params[position].element.span()
    }

    fn params(&self) -> impl Iterator<Item = (usize, &'static Param)> + use<> {
        self.routine.params.iter().enumerate()
    }

    fn found_nothing(&self) -> bool {
        self.params().any(|(position, param)| {
            param.role == Role::Found && matches!(self.slots[position], Slot::Bool(false))
        })
    }

    /// How many of an output's items are in use.
    fn used(&self, param: &Param) -> usize {
        if param.value.is_empty() { usize::MAX } else { self.size(param.value) }
    }

    fn may_be_cut(&self, grows: bool) -> bool {
        self.params().filter(|(_, param)| param.role.is_output()).any(|(position, param)| {
            let (used, room) = (self.used(param), self.count(position));
            let overflows = !param.value.is_empty() && if grows { used >= room } else { used > room };
            overflows || (param.role != Role::Returned && self.slots[position].is_brimful(used))
        })
    }

    fn take_outputs(&mut self) -> Outputs {
        let outputs = self.params().filter(|(_, param)| param.role.is_output());
        let counted: Vec<_> = outputs.map(|(position, param)| (position, param, self.used(param))).collect();
        let take = |(position, param, used): (usize, &Param, usize)| {
            std::mem::take(&mut self.slots[position])
                .into_output(param, used.saturating_mul(param.element.span()))
        };
        counted.into_iter().map(take).collect()
    }
}

impl Drop for CallFrame<'_> {
    fn drop(&mut self) {
        for &(position, owner) in &self.loans {
            if let Slot::Cell(cell) = std::mem::take(&mut self.slots[position]) {
                owner.replace(Some(cell));
            }
        }
    }
}
