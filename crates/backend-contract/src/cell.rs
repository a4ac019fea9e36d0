//! A cell's contents, laid out so that both engines can work on them in place.

use crate::TextArray;
use crate::model::CellType;
use std::cell::RefCell;
use std::rc::Rc;

/// How many items SPICE keeps for itself in front of a cell's own.
pub const CONTROL_AREA: usize = 6;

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

impl CellData {
    /// A window that holds the given endpoints and has room for `size` of them.
    pub fn window(endpoints: &[f64], size: usize) -> Self {
        let (card, size) = (endpoints.len(), size.max(endpoints.len()));
        let mut items = vec![0.0; CONTROL_AREA + size];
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
        stored - CONTROL_AREA
    }

    /// The doubles or endpoints that it holds; none if it is another type of cell.
    pub fn floats(&self) -> &[f64] {
        match &self.items {
            CellItems::Floats(items) => &items[CONTROL_AREA..][..self.card],
            _ => &[],
        }
    }

    /// Makes it shareable.
    pub fn shared(self) -> SharedCell {
        Rc::new(RefCell::new(Some(self)))
    }
}
