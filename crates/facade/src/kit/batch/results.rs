//! Gathers the outputs of a batch's items into flat lists.

use caraway_backend_contract::model::{Element, Param};
use caraway_backend_contract::{Result, Routine, SpiceError, Value, are_finite};

enum List<'r> {
    Floats(Vec<f64>),
    /// Doubles that go straight into the caller's memory.
    Lent(&'r mut [f64]),
    Ints(Vec<i32>),
    Bools(Vec<bool>),
}

impl List<'_> {
    fn floats(&mut self) -> Option<&mut [f64]> {
        match self {
            Self::Floats(numbers) => Some(numbers),
            Self::Lent(numbers) => Some(numbers),
            _ => None,
        }
    }
}

/// One list for each output, with the width of an item in it, and the found flags.
pub struct Results<'r> {
    lists: Vec<(List<'r>, usize)>,
    found: Option<Vec<bool>>,
}

impl<'r> Results<'r> {
    /// Room for `count` items. The lists of doubles use `lent` in order, as far as it goes.
    pub fn new(routine: &Routine, count: usize, lent: Vec<&'r mut [f64]>) -> Result<Self> {
        let mut lent = lent.into_iter();
        let list = |param: &Param| {
            let width = param.batch_width().unwrap_or(1);
            let length = count.saturating_mul(width);
            let list = match param.element {
                Element::Bool => List::Bools(zeroed(length)?),
                Element::Int | Element::Index => List::Ints(zeroed(length)?),
                _ => match lent.next() {
                    Some(room) if room.len() == length => List::Lent(room),
                    Some(_) => {
                        return Err(SpiceError::out_of_range("an argument changed length while it was read"));
                    }
                    None => List::Floats(zeroed(length)?),
                },
            };
            Ok((list, width))
        };
        let lists = routine.outputs().map(list).collect::<Result<_>>()?;
        Ok(Self { lists, found: routine.has_found_flag().then(|| vec![true; count]) })
    }

    /// Lets `sweep` fill the lists, if all are of doubles, and gives the items that it declined.
    pub fn sweep(&mut self, sweep: impl FnOnce(&mut [&mut [f64]]) -> bool) -> Option<Vec<usize>> {
        let width = self.lists.last()?.1;
        let mut outputs: Vec<_> =
            self.lists.iter_mut().map(|(list, _)| list.floats()).collect::<Option<_>>()?;
        sweep(&mut outputs).then_some(())?;
        let marks = outputs.last()?;
        if are_finite(marks) {
            return Some(Vec::new());
        }
        Some((0..marks.len() / width).filter(|item| marks[item * width].is_nan()).collect())
    }

    /// Stores an item's outputs. One that was not found has none, and its doubles become NaN.
    pub fn set(&mut self, item: usize, outputs: &[Value]) -> Result<()> {
        if let Some(found) = &mut self.found {
            found[item] = !outputs.is_empty();
        }
        for (position, (list, width)) in self.lists.iter_mut().enumerate() {
            let (range, output) = (item * *width..(item + 1) * *width, outputs.get(position));
            match (list, output) {
                (List::Ints(list), Some(Value::Ints(many))) => list[range].copy_from_slice(many),
                (List::Ints(list), Some(one)) => list[item] = one.int()?,
                (List::Bools(list), Some(Value::Bools(many))) => list[range].copy_from_slice(many),
                (List::Bools(list), Some(one)) => list[item] = one.bool()?,
                (list, _) => match (list.floats(), output) {
                    (Some(list), Some(Value::Floats(many))) => list[range].copy_from_slice(many),
                    (Some(list), Some(one)) => list[item] = one.float()?,
                    (Some(list), None) => list[range].fill(f64::NAN),
                    (None, _) => {}
                },
            }
        }
        Ok(())
    }

    /// The lists in the order of the outputs, then any found flags. A lent list is null.
    pub fn into_values(self) -> Vec<Value<'static>> {
        let value = |(list, _)| match list {
            List::Floats(numbers) => Value::from(numbers),
            List::Lent(_) => Value::Null,
            List::Ints(numbers) => numbers.into(),
            List::Bools(flags) => flags.into(),
        };
        self.lists.into_iter().map(value).chain(self.found.map(Value::from)).collect()
    }
}

fn zeroed<T: bytemuck::Zeroable>(length: usize) -> Result<Vec<T>> {
    bytemuck::try_zeroed_vec(length).map_err(|()| {
        SpiceError::spice("SPICE(MALLOCFAILED)", format!("There is no memory for {length} results."))
            .with_hint("Split the batch.")
    })
}
