//! One array of a DAF, with every read checked against its bounds.

use std::sync::Arc;

use super::{Daf, Summary};

/// The words of one segment. Offsets count from 0.
#[derive(Clone)]
pub struct Array {
    daf: Arc<Daf>,
    first_address: usize,
    length: usize,
}

impl Array {
    /// The array that `summary` describes, if it lies wholly inside the file.
    pub fn new(daf: &Arc<Daf>, summary: &Summary) -> Option<Self> {
        let (first_address, last_address) = summary.addresses()?;
        let length = last_address - first_address + 1;
        daf.check_range(first_address, length)?;
        Some(Self { daf: Arc::clone(daf), first_address, length })
    }

    /// The number of words, at least 1.
    pub fn word_count(&self) -> usize {
        self.length
    }

    /// The `count` words from `offset` on; see [`Daf::words`].
    pub fn words<'a>(&'a self, offset: usize, count: usize, scratch: &'a mut Vec<f64>) -> Option<&'a [f64]> {
        self.daf.words(self.address(offset, count)?, count, scratch)
    }

    /// The words, if they can be had without a copy.
    #[inline(always)]
    pub(crate) fn resident_words(&self, offset: usize, count: usize) -> Option<&[f64]> {
        self.daf.resident_words(self.address(offset, count)?, count)
    }

    /// Copies the words from `offset` on into `words`.
    pub fn read(&self, offset: usize, words: &mut [f64]) -> Option<()> {
        self.daf.read_words(self.address(offset, words.len())?, words)
    }

    /// The word at `offset`.
    pub fn word(&self, offset: usize) -> Option<f64> {
        let mut word = [0.0];
        self.read(offset, &mut word)?;
        Some(word[0])
    }

    /// The last `N` words, where segments describe their own layout.
    pub fn trailer<const N: usize>(&self) -> Option<[f64; N]> {
        let mut words = [0.0; N];
        self.read(self.length.checked_sub(N)?, &mut words)?;
        Some(words)
    }

    #[inline]
    fn address(&self, offset: usize, count: usize) -> Option<usize> {
        (offset.checked_add(count)? <= self.length).then(|| self.first_address + offset)
    }
}
