//! A cell's contents, laid out so that both engines can work on them in place.

use crate::allocation::try_filled;
use crate::model::CellType;
use crate::{MAX_ARRAY_ITEMS, Result, SpiceError, TextArray};
use bytemuck::Zeroable;
use std::cell::RefCell;
use std::cmp::Ordering;
use std::rc::Rc;

/// How many items SPICE keeps for itself in front of a cell's own.
pub const CONTROL_AREA: usize = 6;

/// Unused items after a cell's own. Some window routines read an interval before they see that there is none.
const SPARE_ITEMS: usize = 2;

/// The most items in a cell, or endpoints in a window. As doubles they take 128 MiB.
pub const MAX_CELL_ITEMS: usize = 1 << 24;

/// A cell as the facade holds it. It is `None` while a call has it on loan.
pub type SharedCell = Rc<RefCell<Option<CellData>>>;

/// A cell or window. The fields are the truth; an engine copies them to and from the control area.
#[derive(Debug, Clone)]
pub struct CellData {
    /// What it was created as; never `AnyCell`.
    pub kind: CellType,
    /// How many items it may hold, which is at most its [`capacity`](Self::capacity).
    pub size: usize,
    /// How many items it holds.
    pub card: usize,
    /// CSPICE's flag that the items are sorted and distinct.
    pub is_set: bool,
    /// The control area, then the items.
    pub items: CellItems,
}

/// A cell's storage.
#[derive(Debug, Clone)]
pub enum CellItems {
    /// Integers.
    Ints(Vec<i32>),
    /// Doubles, or a window's endpoints.
    Floats(Vec<f64>),
    /// Strings.
    Texts(TextArray),
}

/// One item of a cell of any type.
#[derive(Debug, Clone, Copy)]
pub enum CellItem<'a> {
    /// An integer or a double. A double holds every integer exactly.
    Number(f64),
    /// A string's bytes, without trailing blanks.
    Text(&'a [u8]),
}

impl CellItem<'_> {
    /// SPICE's order: the zeros are equal, and strings go by their bytes.
    pub fn compare(&self, other: &CellItem) -> Ordering {
        match (self, other) {
            (Self::Number(left), CellItem::Number(right)) => (left + 0.0).total_cmp(&(right + 0.0)),
            (Self::Text(left), CellItem::Text(right)) => left.cmp(right),
            _ => unreachable!("items of different types are never compared"),
        }
    }
}

fn storage<T: Zeroable + Copy + PartialEq>(blank: T, count: usize) -> Result<Vec<T>> {
    try_filled(blank, count).ok_or_else(|| {
        SpiceError::spice("SPICE(MALLOCFAILED)", "There is not enough memory for the cell.")
            .with_hint("Free the cells and windows that you no longer need.")
    })
}

impl CellData {
    /// An empty cell. `width` is the bytes in each string, and counts only for a cell of strings.
    /// One that is over the limits is refused before any memory is taken.
    pub fn new(kind: CellType, size: usize, width: usize) -> Result<Self> {
        let too_large = |limit: String| Err(SpiceError::out_of_range(format!("too large: {limit}")));
        let rows = size.saturating_add(CONTROL_AREA + SPARE_ITEMS);
        let items = match kind {
            CellType::Window if size > MAX_CELL_ITEMS => {
                return too_large(format!("a window holds at most {} intervals", MAX_CELL_ITEMS / 2));
            }
            _ if size > MAX_CELL_ITEMS => {
                return too_large(format!("a cell holds at most {MAX_CELL_ITEMS} items"));
            }
            CellType::CharCell if rows.saturating_mul(width) > MAX_ARRAY_ITEMS => {
                return too_large(format!("a cell's strings take at most {MAX_ARRAY_ITEMS} bytes"));
            }
            CellType::CharCell => {
                let width = width.max(1);
                CellItems::Texts(TextArray { bytes: storage(b' ', rows * width)?, width })
            }
            CellType::IntCell => CellItems::Ints(storage(0, rows)?),
            _ => CellItems::Floats(storage(0.0, rows)?),
        };
        Ok(Self { kind, size, card: 0, is_set: true, items })
    }

    /// A window that holds the given endpoints and has room for `size` of them.
    pub fn window(endpoints: &[f64], size: usize) -> Self {
        let (card, size) = (endpoints.len(), size.max(endpoints.len()));
        let mut items = vec![0.0; CONTROL_AREA + size + SPARE_ITEMS];
        items[CONTROL_AREA..][..card].copy_from_slice(endpoints);
        Self { kind: CellType::Window, size, card, is_set: true, items: CellItems::Floats(items) }
    }

    /// How many items its storage has room for.
    pub fn capacity(&self) -> usize {
        let stored = match &self.items {
            CellItems::Ints(items) => items.len(),
            CellItems::Floats(items) => items.len(),
            CellItems::Texts(items) => items.rows(),
        };
        stored - CONTROL_AREA - SPARE_ITEMS
    }

    /// The bytes of room in each string; 0 for a cell of numbers.
    pub fn width(&self) -> usize {
        if let CellItems::Texts(items) = &self.items { items.width } else { 0 }
    }

    /// The doubles or endpoints that it holds; none if it is another type of cell.
    pub fn floats(&self) -> &[f64] {
        match &self.items {
            CellItems::Floats(items) => &items[CONTROL_AREA..][..self.card],
            _ => &[],
        }
    }

    /// The item at a position below its capacity.
    pub fn item(&self, index: usize) -> CellItem<'_> {
        match &self.items {
            CellItems::Ints(items) => CellItem::Number(items[CONTROL_AREA + index].into()),
            CellItems::Floats(items) => CellItem::Number(items[CONTROL_AREA + index]),
            CellItems::Texts(items) => CellItem::Text(items.row(CONTROL_AREA + index)),
        }
    }

    /// The items that it holds.
    pub fn iter(&self) -> impl Iterator<Item = CellItem<'_>> + Clone {
        (0..self.card).map(|index| self.item(index))
    }

    /// Stores an item at a position below its capacity.
    ///
    /// # Panics
    /// If the item is of another type, or is too long.
    pub fn put(&mut self, index: usize, item: CellItem) {
        match (&mut self.items, item) {
            (CellItems::Ints(items), CellItem::Number(number)) => items[CONTROL_AREA + index] = number as i32,
            (CellItems::Floats(items), CellItem::Number(number)) => items[CONTROL_AREA + index] = number,
            (CellItems::Texts(items), CellItem::Text(text)) => items.set(CONTROL_AREA + index, text),
            _ => panic!("the item is not of the cell's type"),
        }
    }

    /// Moves the items from position `from` on so that they start at `to`, and counts them anew.
    pub fn shift(&mut self, from: usize, to: usize) {
        let (start, end, target) = (CONTROL_AREA + from, CONTROL_AREA + self.card, CONTROL_AREA + to);
        match &mut self.items {
            CellItems::Ints(items) => items.copy_within(start..end, target),
            CellItems::Floats(items) => items.copy_within(start..end, target),
            CellItems::Texts(TextArray { bytes, width }) => {
                bytes.copy_within(start * *width..end * *width, target * *width);
            }
        }
        self.card = self.card + to - from;
    }

    /// Makes it shareable.
    pub fn shared(self) -> SharedCell {
        Rc::new(RefCell::new(Some(self)))
    }
}
