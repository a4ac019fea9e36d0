//! A bounded cache of decoded blocks for kernels on disk, read without locks.
//!
//! Blocks stay until their file is closed, so readers borrow them freely. Once the process-wide
//! budget is spent, further records are read from the file each time they are needed.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

const BLOCK_WORDS: usize = 2048;
/// Each block repeats the start of the next, so that a record is never split between two.
const OVERLAP_WORDS: usize = 256;
/// The table of blocks is itself made in groups, so opening a huge file costs little.
const GROUP_BLOCKS: usize = 256;
/// 128 MiB: all of DE440 fits.
const BUDGET_WORDS: usize = 16 << 20;

static CACHED_WORDS: AtomicUsize = AtomicUsize::new(0);

/// Decoded words, charged to the budget for as long as they live.
struct Block(Box<[f64]>);

impl Block {
    fn allocate(length: usize) -> Option<Self> {
        let charge = |used: usize| Some(used + length).filter(|&total| total <= BUDGET_WORDS);
        CACHED_WORDS.fetch_update(Ordering::Relaxed, Ordering::Relaxed, charge).ok()?;
        Some(Self(vec![0.0; length].into()))
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        CACHED_WORDS.fetch_sub(self.0.len(), Ordering::Relaxed);
    }
}

type Group = Box<[OnceLock<Block>; GROUP_BLOCKS]>;

pub(super) struct BlockCache {
    groups: Box<[OnceLock<Group>]>,
    file_words: usize,
}

impl BlockCache {
    pub(super) fn new(file_words: u64) -> Self {
        // Word addresses are 32-bit integers.
        let file_words = file_words.min(i32::MAX as u64) as usize;
        let group_count = file_words.div_ceil(BLOCK_WORDS * GROUP_BLOCKS);
        Self { groups: (0..group_count).map(|_| OnceLock::new()).collect(), file_words }
    }

    /// The `count` words from `index` (counted from 0), if one block can hold them.
    #[inline]
    pub(super) fn get(
        &self,
        index: usize,
        count: usize,
        read: impl FnOnce(usize, &mut [f64]) -> Option<()>,
    ) -> Option<&[f64]> {
        let number = index / BLOCK_WORDS;
        let group = self
            .groups
            .get(number / GROUP_BLOCKS)?
            .get_or_init(|| Box::new([const { OnceLock::new() }; GROUP_BLOCKS]));
        let slot = &group[number % GROUP_BLOCKS];
        let block = match slot.get() {
            Some(block) => block,
            None => self.fill(slot, number * BLOCK_WORDS, read)?,
        };
        block.0.get(index % BLOCK_WORDS..)?.get(..count)
    }

    #[cold]
    fn fill<'a>(
        &self,
        slot: &'a OnceLock<Block>,
        start: usize,
        read: impl FnOnce(usize, &mut [f64]) -> Option<()>,
    ) -> Option<&'a Block> {
        let remaining = self.file_words.checked_sub(start)?;
        let mut block = Block::allocate(remaining.min(BLOCK_WORDS + OVERLAP_WORDS))?;
        read(start, &mut block.0)?;
        Some(slot.get_or_init(|| block))
    }
}
