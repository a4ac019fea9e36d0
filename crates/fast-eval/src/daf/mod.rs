//! Reads NAIF's Double precision Array File, the container of SPK, CK and binary PCK kernels.
//!
//! ```no_run
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! use caraway_fast_eval::daf::Daf;
//! let daf = Daf::open(std::sync::Arc::new(std::fs::File::open("de440s.bsp")?))?;
//! for summary in daf.summaries()? {
//!     println!("{}: body {}", summary.name, summary.integers[0]);
//! }
//! # Ok(()) }
//! ```

mod array;
mod cache;
mod directory;
mod header;

use std::sync::Arc;

pub use array::Array;
pub use directory::Summary;
pub use header::{ByteOrder, Header};

use crate::ByteSource;
use cache::BlockCache;

/// The size of a physical record.
pub const RECORD_BYTES: usize = 1024;
/// Only this much of a record of comments or names holds text.
const TEXT_BYTES_PER_RECORD: usize = 1000;
const WORD_BYTES: usize = 8;

/// Why a file cannot be read as a DAF.
#[derive(Debug, thiserror::Error)]
pub enum DafError {
    /// The file does not begin with a DAF id word.
    #[error("the file does not begin with a DAF id word")]
    NotDaf,
    /// The file ends before a record that it refers to.
    #[error("the file is truncated: it has {actual_bytes} bytes and needs {needed_bytes}")]
    Truncated {
        /// Where the record would end.
        needed_bytes: u64,
        /// The size of the file.
        actual_bytes: u64,
    },
    /// The file's own bookkeeping is impossible.
    #[error("the file is damaged: {0}")]
    Malformed(&'static str),
    /// The bytes could not be read.
    #[error(transparent)]
    Read(#[from] std::io::Error),
}

/// An open DAF in either byte order. Word addresses count from 1, as in the summaries.
pub struct Daf {
    source: Arc<dyn ByteSource>,
    header: Header,
    size_bytes: u64,
    cache: BlockCache,
}

impl Daf {
    /// Reads the file record, and nothing else.
    pub fn open(source: Arc<dyn ByteSource>) -> Result<Self, DafError> {
        let size_bytes = source.len();
        let mut record = [0; RECORD_BYTES];
        let available = size_bytes.min(RECORD_BYTES as u64) as usize;
        source.read_exact_at(0, &mut record[..available])?;
        if !header::has_id_word(&record) {
            return Err(DafError::NotDaf);
        }
        if available < RECORD_BYTES {
            return Err(DafError::Truncated { needed_bytes: RECORD_BYTES as u64, actual_bytes: size_bytes });
        }
        Ok(Self {
            header: Header::parse(&record)?,
            cache: BlockCache::new(size_bytes / WORD_BYTES as u64),
            source,
            size_bytes,
        })
    }

    /// What the file record says.
    pub fn header(&self) -> &Header {
        &self.header
    }

    /// The size of the file when it was opened.
    pub fn size_bytes(&self) -> u64 {
        self.size_bytes
    }

    /// The `count` words from `address` on. They are borrowed from the kernel or its cache where
    /// possible, and otherwise decoded into `scratch`. `None` if they cannot be read.
    #[inline]
    pub fn words<'a>(&'a self, address: usize, count: usize, scratch: &'a mut Vec<f64>) -> Option<&'a [f64]> {
        if let Some(words) = self.resident_words(address, count) {
            return Some(words);
        }
        self.check_range(address, count)?;
        scratch.resize(count, 0.0);
        self.decode(address - 1, scratch)?;
        Some(scratch)
    }

    /// Copies the words from `address` on into `words`. `None` if they cannot be read.
    pub fn read_words(&self, address: usize, words: &mut [f64]) -> Option<()> {
        if let Some(resident) = self.resident_words(address, words.len()) {
            words.copy_from_slice(resident);
            return Some(());
        }
        self.check_range(address, words.len())?;
        self.decode(address - 1, words)
    }

    /// The words, if they can be had without a copy.
    #[inline(always)]
    pub(crate) fn resident_words(&self, address: usize, count: usize) -> Option<&[f64]> {
        let index = address.checked_sub(1)?;
        let Some(bytes) = self.source.as_slice() else {
            return self.cache.get(index, count, |start, block| self.decode(start, block));
        };
        if self.header.byte_order != ByteOrder::NATIVE {
            return None;
        }
        let bytes = bytes.get(index.checked_mul(WORD_BYTES)?..)?;
        bytemuck::try_cast_slice(bytes.get(..count.checked_mul(WORD_BYTES)?)?).ok()
    }

    fn check_range(&self, address: usize, count: usize) -> Option<()> {
        let end = address.checked_sub(1)?.checked_add(count)?;
        (end as u64 <= self.size_bytes / WORD_BYTES as u64).then_some(())
    }

    fn decode(&self, index: usize, words: &mut [f64]) -> Option<()> {
        let offset = index as u64 * WORD_BYTES as u64;
        self.source.read_exact_at(offset, bytemuck::cast_slice_mut(words)).ok()?;
        if self.header.byte_order != ByteOrder::NATIVE {
            for word in words {
                *word = f64::from_bits(word.to_bits().swap_bytes());
            }
        }
        Some(())
    }

    /// The file's size, with its last record counted in full if that holds names. CSPICE writes
    /// only their text, and such a record comes last when a segment has filled a summary record.
    pub fn padded_size_bytes(&self) -> u64 {
        let last_names_start = u64::from(self.header.last_summary_record) * RECORD_BYTES as u64;
        let ends_in_names = self.size_bytes == last_names_start + TEXT_BYTES_PER_RECORD as u64;
        if ends_in_names { last_names_start + RECORD_BYTES as u64 } else { self.size_bytes }
    }

    /// Physical record `number`, counted from 1.
    fn record(&self, number: u32) -> Result<[u8; RECORD_BYTES], DafError> {
        let end = u64::from(number) * RECORD_BYTES as u64;
        if end > self.padded_size_bytes() {
            return Err(DafError::Truncated { needed_bytes: end, actual_bytes: self.size_bytes });
        }
        let (start, mut record) = (end - RECORD_BYTES as u64, [0; RECORD_BYTES]);
        self.source.read_exact_at(start, &mut record[..(end.min(self.size_bytes) - start) as usize])?;
        Ok(record)
    }
}

/// A count or index that the format stores as a double. `None` unless it is a whole number that
/// fits SPICE's integers and is not negative.
pub fn whole_number(word: f64) -> Option<usize> {
    let number = word as i32;
    usize::try_from(number).ok().filter(|_| f64::from(number) == word)
}

/// A blank-padded text field.
fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).trim_end_matches([' ', '\0']).to_owned()
}
