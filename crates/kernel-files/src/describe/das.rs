//! Describes a DAS file: the comments of any, and the segments of a DSK.

use caraway_fast_eval::ByteSource;
use caraway_fast_eval::daf::RECORD_BYTES;

use super::{Contents, Interval, Segment};
use crate::{Refusal, read_start};

const RECORD: u64 = RECORD_BYTES as u64;

/// Positions among the file record's integers.
const RESERVED_RECORDS: usize = 17;
const COMMENT_RECORDS: usize = 19;
const COMMENT_CHARACTERS: usize = 20;
/// Positions in a directory record.
const NEXT_DIRECTORY: usize = 1;
const FIRST_CLUSTER_TYPE: usize = 8;
/// Data types, as positions in the cycle character, double, integer.
const DOUBLES: usize = 1;
const INTEGERS: usize = 2;
/// The address of the pointer to a list's first segment, and the pointer that ends the list.
const FIRST_SEGMENT_POINTER: i64 = 2;
const NO_SEGMENT: i64 = -1;
/// Offsets in a list's descriptor.
const NEXT_SEGMENT: i64 = 1;
const DOUBLES_BASE: i64 = 4;

/// The file must have passed `inspect_binary`, which checks that its directories link up.
pub(super) fn describe(source: &dyn ByteSource, stated_type: Option<String>) -> Result<Contents, Refusal> {
    let file_record = read_start(source, RECORD_BYTES)?;
    let mut das =
        Das { source, is_big_endian: &file_record[84..92] == b"BIG-IEEE", records: Default::default() };
    let header = das.record_integers(1)?;
    let size = |position: usize| u64::try_from(header[position]).map_err(|_| damaged());
    let first_comment_record = 2 + size(RESERVED_RECORDS)?;
    das.read_directories(first_comment_record + size(COMMENT_RECORDS)?)?;

    let mut text = vec![0; size(COMMENT_CHARACTERS)?.min(size(COMMENT_RECORDS)? * RECORD) as usize];
    source.read_exact_at((first_comment_record - 1) * RECORD, &mut text)?;
    let trimmed = |bytes| String::from_utf8_lossy(bytes).trim_end_matches([' ', '\0']).to_owned();
    // Only EKs are older than the id words that state a type.
    let kind = stated_type.unwrap_or_else(|| "EK".to_owned());
    Ok(Contents {
        architecture: "DAS",
        internal_name: trimmed(&file_record[8..68]),
        comments: text.split_inclusive(|&byte| byte == 0).map(trimmed).collect(),
        segments: if kind == "DSK" { das.shape_segments()? } else { Vec::new() },
        kind,
        variables: Vec::new(),
    })
}

fn damaged() -> Refusal {
    Refusal::new("SPICE(FILECORRUPTED)", "is damaged: its segments do not link up")
}

struct Das<'a> {
    source: &'a dyn ByteSource,
    is_big_endian: bool,
    /// For each data type, the numbers of the records that hold it, in order.
    records: [Vec<u64>; 3],
}

impl Das<'_> {
    fn read_directories(&mut self, mut number: u64) -> Result<(), Refusal> {
        while number != 0 {
            let directory = self.record_integers(number)?;
            let mut data_type = (directory[FIRST_CLUSTER_TYPE] - 1).rem_euclid(3) as usize;
            let sizes = directory[FIRST_CLUSTER_TYPE + 1..].iter().take_while(|&&size| size != 0);
            for (index, &size) in sizes.enumerate() {
                // The sign says whether this cluster's type follows the last one's in the cycle.
                if index > 0 {
                    data_type = (data_type + if size > 0 { 1 } else { 2 }) % 3;
                }
                self.records[data_type].extend(number + 1..=number + size.unsigned_abs());
                number += size.unsigned_abs();
            }
            number = directory[NEXT_DIRECTORY] as u64;
        }
        Ok(())
    }

    fn shape_segments(&self) -> Result<Vec<Segment>, Refusal> {
        let integer =
            |address| Ok::<_, Refusal>(i64::from(i32::from_le_bytes(self.word(INTEGERS, address)?)));
        let (mut segments, mut previous, mut address) = (Vec::new(), 0, integer(FIRST_SEGMENT_POINTER)?);
        while address != NO_SEGMENT {
            if address <= previous {
                return Err(damaged());
            }
            // A segment's doubles start with its DSK descriptor.
            let base = integer(address + DOUBLES_BASE)?;
            let field = |position: i64| self.word(DOUBLES, base + position).map(f64::from_le_bytes);
            segments.push(Segment {
                name: format!("surface {}", field(1)?),
                id: field(2)? as i32,
                center: None,
                frame: field(5)? as i32,
                data_type: field(4)? as i32,
                span: Interval { start: field(23)?, end: field(24)? },
            });
            (previous, address) = (address, integer(address + NEXT_SEGMENT)?);
        }
        Ok(segments)
    }

    /// The little-endian bytes at an address, counted from 1 among the words of one type.
    fn word<const BYTES: usize>(&self, data_type: usize, address: i64) -> Result<[u8; BYTES], Refusal> {
        let offset = u64::try_from(address - 1).map_err(|_| damaged())? * BYTES as u64;
        let record = self.records[data_type].get((offset / RECORD) as usize).ok_or_else(damaged)?;
        let mut bytes = [0; BYTES];
        self.source.read_exact_at((record - 1) * RECORD + offset % RECORD, &mut bytes)?;
        if self.is_big_endian {
            bytes.reverse();
        }
        Ok(bytes)
    }

    fn record_integers(&self, number: u64) -> Result<Vec<i64>, Refusal> {
        let mut words = [[0; 4]; RECORD_BYTES / 4];
        self.source.read_exact_at((number - 1) * RECORD, words.as_flattened_mut())?;
        let decode = if self.is_big_endian { i32::from_be_bytes } else { i32::from_le_bytes };
        Ok(words.into_iter().map(|word| decode(word).into()).collect())
    }
}
