//! The names that calls repeat, which JavaScript sends once and then refers to by number.

use std::cell::OnceCell;

const MAX_NAMES: usize = 1024;

/// A name never changes, so a call can borrow it while its callbacks define others.
pub struct Names(Box<[OnceCell<Box<str>>]>);

impl Default for Names {
    fn default() -> Self {
        let names = Self(vec![OnceCell::new(); MAX_NAMES].into());
        names.define(0, "");
        names
    }
}

impl Names {
    /// `None` if the number is out of range or taken.
    pub fn define(&self, number: i32, name: &str) -> Option<()> {
        self.0.get(number as usize)?.set(name.into()).ok()
    }

    #[inline]
    pub fn get(&self, number: i32) -> Option<&str> {
        Some(self.0.get(number as usize)?.get()?)
    }
}
