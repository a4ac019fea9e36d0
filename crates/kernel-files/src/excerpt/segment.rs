//! Reads the words of one segment, and describes a new segment made from them.

use std::ops::Range;

use caraway_fast_eval::ByteSource;
use caraway_fast_eval::daf::{ByteOrder, Summary, whole_number};

use crate::Refusal;

pub const WORD_BYTES: u64 = 8;
/// A directory holds every hundredth epoch.
pub const DIRECTORY_STEP: usize = 100;

/// A run of a new segment's words.
pub enum Piece {
    /// These bytes of the source.
    Copied(Range<u64>),
    Fresh(Vec<f64>),
}

/// A new segment.
pub struct Cut(pub Vec<Piece>);

impl Cut {
    pub fn word_count(&self) -> u64 {
        let count = |piece: &Piece| match piece {
            Piece::Copied(bytes) => (bytes.end - bytes.start) / WORD_BYTES,
            Piece::Fresh(words) => words.len() as u64,
        };
        self.0.iter().map(count).sum()
    }
}

/// A segment, or part of one. Offsets count words from 0.
#[derive(Clone, Copy)]
pub struct Words<'a> {
    source: &'a dyn ByteSource,
    order: ByteOrder,
    first_byte: u64,
    pub length: usize,
    body: i32,
}

impl<'a> Words<'a> {
    pub fn of(source: &'a dyn ByteSource, order: ByteOrder, summary: &Summary) -> Result<Self, Refusal> {
        let empty = Self { source, order, first_byte: 0, length: 0, body: summary.integers[super::BODY] };
        let (first, last) = summary.addresses().ok_or_else(|| empty.damaged())?;
        Ok(Self { first_byte: (first as u64 - 1) * WORD_BYTES, length: last - first + 1, ..empty })
    }

    pub fn damaged(&self) -> Refusal {
        let reason = format!("is damaged: a segment of body {} does not have its type's layout", self.body);
        Refusal::new("SPICE(FILECORRUPTED)", reason)
    }

    pub fn require(&self, condition: bool) -> Result<(), Refusal> {
        if condition { Ok(()) } else { Err(self.damaged()) }
    }

    /// Checks that the segment is just `count` records of `size` words, and `others` more words.
    pub fn require_layout(&self, count: usize, size: usize, others: usize) -> Result<(), Refusal> {
        self.require(count > 0 && count as u64 * size as u64 + others as u64 == self.length as u64)
    }

    /// A word that holds a count.
    pub fn count(&self, word: f64) -> Result<usize, Refusal> {
        whole_number(word).filter(|&count| count <= self.length).ok_or_else(|| self.damaged())
    }

    pub fn part(&self, offsets: Range<usize>) -> Result<Self, Refusal> {
        self.require(offsets.start <= offsets.end && offsets.end <= self.length)?;
        let first_byte = self.first_byte + offsets.start as u64 * WORD_BYTES;
        Ok(Self { first_byte, length: offsets.len(), ..*self })
    }

    pub fn read(&self, offsets: Range<usize>) -> Result<Vec<f64>, Refusal> {
        let part = self.part(offsets)?;
        let mut words = Vec::new();
        words.try_reserve_exact(part.length).map_err(std::io::Error::from)?;
        words.resize(part.length, [0; WORD_BYTES as usize]);
        self.source.read_exact_at(part.first_byte, words.as_flattened_mut())?;
        let decode = if self.order == ByteOrder::Big { f64::from_be_bytes } else { f64::from_le_bytes };
        Ok(words.into_iter().map(decode).collect())
    }

    /// The last `N` words, where a segment describes its own layout.
    pub fn trailer<const N: usize>(&self) -> Result<[f64; N], Refusal> {
        let words = self.read(self.length.saturating_sub(N)..self.length)?;
        words.try_into().map_err(|_| self.damaged())
    }

    /// How many of these words, which are in order, pass `is_before`.
    pub fn partition_point(&self, is_before: impl Fn(f64) -> bool) -> Result<usize, Refusal> {
        let (mut low, mut high) = (0, self.length);
        while low < high {
            let middle = low.midpoint(high);
            match is_before(self.read(middle..middle + 1)?[0]) {
                true => low = middle + 1,
                false => high = middle,
            }
        }
        Ok(low)
    }

    /// Some of the records of `size` words with which these words start.
    pub fn records(&self, kept: &Range<usize>, size: usize) -> Result<Piece, Refusal> {
        Ok(self.part(kept.start * size..kept.end * size)?.copied())
    }

    pub fn copied(&self) -> Piece {
        Piece::Copied(self.first_byte..self.first_byte + self.length as u64 * WORD_BYTES)
    }

    pub fn whole(&self) -> Cut {
        Cut(vec![self.copied()])
    }
}

/// The items from `first` to `last` with `margin` more on each side, as far as there are `count`.
pub fn widened(first: usize, last: usize, margin: usize, count: usize) -> Range<usize> {
    first.min(count - 1).saturating_sub(margin)..last.saturating_add(margin + 1).min(count)
}

/// The first `entries` of every hundredth epoch.
pub fn directory(epochs: &[f64], entries: usize) -> Vec<f64> {
    epochs.iter().copied().skip(DIRECTORY_STEP - 1).step_by(DIRECTORY_STEP).take(entries).collect()
}
