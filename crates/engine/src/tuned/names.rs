//! Remembers what names have resolved to.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

/// A program that asks for ever new names must not fill memory. The limit also bounds what
/// colliding names can cost.
const MAX_NAMES: usize = 4096;

/// Values by name, exactly as the caller spelled it.
pub(super) struct NameCache<T>(HashMap<Box<str>, T, BuildHasherDefault<ShortTextHasher>>);

impl<T> Default for NameCache<T> {
    fn default() -> Self {
        Self(HashMap::default())
    }
}

impl<T> NameCache<T> {
    #[inline]
    pub fn get(&self, name: &str) -> Option<&T> {
        self.0.get(name)
    }

    pub fn insert(&mut self, name: &str, value: T) {
        if self.0.len() >= MAX_NAMES {
            self.0.clear();
        }
        self.0.insert(name.into(), value);
    }
}

/// One multiplication for every eight bytes: the default hasher would take a tenth of a call.
#[derive(Default)]
struct ShortTextHasher(u64);

impl Hasher for ShortTextHasher {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        let (words, rest) = bytes.as_chunks();
        let last = rest.iter().fold(0, |word, &byte| word << 8 | u64::from(byte));
        for word in words.iter().map(|&word| u64::from_le_bytes(word)).chain([last]) {
            self.0 = (self.0 ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(29);
        }
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}
