//! Gathers the outputs of a batch's items into flat lists.

use caraway_backend_contract::model::{Element, Param};
use caraway_backend_contract::{Result, Routine, SpiceError, Value};

enum List {
    Floats(Vec<f64>),
    Ints(Vec<i32>),
    Bools(Vec<bool>),
}

/// One list for each output, with the width of an item in it, and the found flags.
pub struct Results {
    lists: Vec<(List, usize)>,
    found: Option<Vec<bool>>,
}

impl Results {
    /// Room for `count` items. `swept` has the leading lists, if the engine has made them already.
    pub fn new(routine: &Routine, count: usize, swept: Vec<Vec<f64>>) -> Result<Self> {
        let mut swept = swept.into_iter();
        let list = |param: &Param| {
            let width = param.batch_width().unwrap_or(1);
            let length = count.saturating_mul(width);
            let list = match (swept.next(), param.element) {
                (Some(numbers), _) => List::Floats(numbers),
                (None, Element::Bool) => List::Bools(zeroed(length)?),
                (None, Element::Int | Element::Index) => List::Ints(zeroed(length)?),
                (None, _) => List::Floats(zeroed(length)?),
            };
            Ok((list, width))
        };
        let lists = routine.outputs().map(list).collect::<Result<_>>()?;
        Ok(Self { lists, found: routine.has_found_flag().then(|| vec![true; count]) })
    }

    /// Whether the engine's sweep has declined an item.
    pub fn is_declined(&self, item: usize) -> bool {
        matches!(self.lists.last(), Some((List::Floats(numbers), width)) if numbers[item * width].is_nan())
    }

    /// Stores an item's outputs. One that was not found has none, and its doubles become NaN.
    pub fn set(&mut self, item: usize, outputs: &[Value]) -> Result<()> {
        if let Some(found) = &mut self.found {
            found[item] = !outputs.is_empty();
        }
        for (position, (list, width)) in self.lists.iter_mut().enumerate() {
            let range = item * *width..(item + 1) * *width;
            match (list, outputs.get(position)) {
                (List::Floats(list), None) => list[range].fill(f64::NAN),
                (_, None) => {}
                (List::Floats(list), Some(Value::Floats(many))) => list[range].copy_from_slice(many),
                (List::Ints(list), Some(Value::Ints(many))) => list[range].copy_from_slice(many),
                (List::Bools(list), Some(Value::Bools(many))) => list[range].copy_from_slice(many),
                (List::Floats(list), Some(one)) => list[item] = one.float()?,
                (List::Ints(list), Some(one)) => list[item] = one.int()?,
                (List::Bools(list), Some(one)) => list[item] = one.bool()?,
            }
        }
        Ok(())
    }

    /// The lists in the order of the outputs, then any found flags.
    pub fn into_values(self) -> Vec<Value<'static>> {
        let value = |(list, _)| match list {
            List::Floats(numbers) => Value::from(numbers),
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
