//! Cells as CSPICE's `SpiceCell`.

use super::text;
use caraway_backend_contract::{CellData, CellItems};
use caraway_shim_sys::{self as shim, caraway_cell};

/// Numbers stay in the cell's own storage, which must not move while this is in use. Strings are copied.
pub struct CCell {
    /// One header, on the heap so that its address outlasts a move.
    header: Vec<caraway_cell>,
    strings: Vec<u8>,
}

impl CCell {
    pub fn new(cell: &mut CellData) -> Self {
        assert!(cell.card <= cell.size && cell.size <= cell.capacity(), "a cell's counts exceed its storage");
        let mut strings = Vec::new();
        let (kind, memory, length) = match &mut cell.items {
            CellItems::Ints(items) => (shim::CARAWAY_CELL_INTEGER, items.as_mut_ptr().cast(), 0),
            CellItems::Floats(items) => (shim::CARAWAY_CELL_DOUBLE, items.as_mut_ptr().cast(), 0),
            CellItems::Texts(rows) => {
                strings = text::terminated_rows(rows);
                (shim::CARAWAY_CELL_CHARACTER, strings.as_mut_ptr().cast(), rows.width + 1)
            }
        };
        let [length, size, card] = [length, cell.size, cell.card].map(|count| count as i32);
        // SAFETY: the memory holds the control area and `size` elements, as asserted above.
        let header = unsafe { shim::caraway_cell_over(kind, memory, length, size, card, cell.is_set) };
        Self { header: vec![header], strings }
    }

    pub fn as_mut_ptr(&mut self) -> *mut caraway_cell {
        self.header.as_mut_ptr()
    }

    pub fn write_back(self, cell: &mut CellData) {
        let header = &self.header[0];
        cell.size = usize::try_from(header.size).unwrap_or(0).min(cell.capacity());
        cell.card = usize::try_from(header.card).unwrap_or(0).min(cell.size);
        cell.is_set = header.is_set != 0;
        if let CellItems::Texts(rows) = &mut cell.items {
            text::read_rows(&self.strings, rows);
        }
    }
}
