//! Makes arrays whose size the caller chose, so that a lack of memory is an error and no abort.

use bytemuck::Zeroable;

/// `count` copies of `item`, or `None` if memory has run out. Zeros take no pages until they are used.
pub fn try_filled<T: Zeroable + Copy + PartialEq>(item: T, count: usize) -> Option<Vec<T>> {
    let mut items = bytemuck::try_zeroed_vec(count).ok()?;
    if item != T::zeroed() {
        items.fill(item);
    }
    Some(items)
}
