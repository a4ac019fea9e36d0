//! The file record: the first 1,024 bytes of a DAF.

use super::{DafError, RECORD_BYTES, text};

/// A summary record holds 128 words, three of them its own links and count.
pub(super) const SUMMARY_AREA_WORDS: usize = 125;

/// The order of the bytes in a file's numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ByteOrder {
    /// `BIG-IEEE`.
    Big,
    /// `LTL-IEEE`.
    Little,
}

impl ByteOrder {
    /// This machine's order.
    pub const NATIVE: Self = if cfg!(target_endian = "big") { Self::Big } else { Self::Little };

    pub(super) fn integer(self, record: &[u8], offset: usize) -> i32 {
        let bytes = std::array::from_fn(|index| record[offset + index]);
        match self {
            Self::Big => i32::from_be_bytes(bytes),
            Self::Little => i32::from_le_bytes(bytes),
        }
    }

    pub(super) fn double(self, record: &[u8], offset: usize) -> f64 {
        let bytes = std::array::from_fn(|index| record[offset + index]);
        match self {
            Self::Big => f64::from_be_bytes(bytes),
            Self::Little => f64::from_le_bytes(bytes),
        }
    }
}

/// What the file record says.
#[derive(Clone, Debug)]
pub struct Header {
    /// `DAF/SPK`, `DAF/CK`, `DAF/PCK`, or `NAIF/DAF` in old files.
    pub id_word: String,
    /// The name that the producer gave the file.
    pub internal_name: String,
    /// The order of the bytes in the file's numbers.
    pub byte_order: ByteOrder,
    /// Doubles in each summary (`ND`).
    pub double_count: usize,
    /// Integers in each summary (`NI`), the two addresses included.
    pub integer_count: usize,
    /// The number of the first summary record.
    pub first_summary_record: u32,
    /// The number of the last summary record.
    pub last_summary_record: u32,
    /// The first word address past the data.
    pub first_free_address: u32,
}

pub(super) fn has_id_word(record: &[u8; RECORD_BYTES]) -> bool {
    record.starts_with(b"DAF/") || record.starts_with(b"NAIF/DAF")
}

impl Header {
    pub(super) fn parse(record: &[u8; RECORD_BYTES]) -> Result<Self, DafError> {
        let byte_order = match &record[88..96] {
            b"BIG-IEEE" => ByteOrder::Big,
            b"LTL-IEEE" => ByteOrder::Little,
            b"VAX-GFLT" | b"VAX-DFLT" => {
                return Err(DafError::Malformed("its numbers are in a VAX format"));
            }
            // Old files name no format. The summary shape is possible in one order only.
            _ if summary_shape(record, ByteOrder::Big).is_some() => ByteOrder::Big,
            _ => ByteOrder::Little,
        };
        let (double_count, integer_count) =
            summary_shape(record, byte_order).ok_or(DafError::Malformed("its summary size is impossible"))?;
        let pointer = |offset| {
            u32::try_from(byte_order.integer(record, offset))
                .ok()
                .filter(|&pointer| pointer >= 2)
                .ok_or(DafError::Malformed("its record pointers are impossible"))
        };
        Ok(Self {
            id_word: text(&record[..8]),
            internal_name: text(&record[16..76]),
            byte_order,
            double_count,
            integer_count,
            first_summary_record: pointer(76)?,
            last_summary_record: pointer(80)?,
            first_free_address: pointer(84)?,
        })
    }

    /// The size of a packed summary: two integers share a word.
    pub(super) fn summary_words(&self) -> usize {
        self.double_count + self.integer_count.div_ceil(2)
    }
}

fn summary_shape(record: &[u8], order: ByteOrder) -> Option<(usize, usize)> {
    let doubles = usize::try_from(order.integer(record, 8)).ok()?;
    let integers = usize::try_from(order.integer(record, 12)).ok()?;
    (integers >= 2 && doubles + integers.div_ceil(2) <= SUMMARY_AREA_WORDS).then_some((doubles, integers))
}
