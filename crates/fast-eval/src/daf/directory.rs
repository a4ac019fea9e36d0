//! What a DAF says about its contents: the chain of summary records, and the comments.

use super::header::SUMMARY_AREA_WORDS;
use super::{Daf, DafError, RECORD_BYTES, TEXT_BYTES_PER_RECORD, WORD_BYTES, text, whole_number};

const END_OF_LINE: u8 = 0;
const END_OF_COMMENTS: u8 = 4;

/// The description of one array (a segment).
#[derive(Clone, Debug, PartialEq)]
pub struct Summary {
    /// The segment's name.
    pub name: String,
    /// The `ND` doubles: in every kind of kernel, the start and end of coverage.
    pub doubles: Vec<f64>,
    /// The `NI` integers. The last two are the array's first and last address.
    pub integers: Vec<i32>,
}

impl Summary {
    /// The first and last word address, if they are positive and in order.
    pub fn addresses(&self) -> Option<(usize, usize)> {
        let &[first, last] = self.integers.last_chunk()?;
        (1 <= first && first <= last).then_some((first as usize, last as usize))
    }
}

impl Daf {
    /// Every summary, in file order, so from the lowest priority to the highest.
    pub fn summaries(&self) -> Result<Vec<Summary>, DafError> {
        let order = self.header.byte_order;
        let summary_bytes = self.header.summary_words() * WORD_BYTES;
        let capacity = SUMMARY_AREA_WORDS / self.header.summary_words();
        let mut summaries = Vec::new();
        let (mut previous, mut number) = (0, self.header.first_summary_record);
        while number != 0 {
            let record = self.record(number)?;
            let control = |word| whole_number(order.double(&record, word * WORD_BYTES));
            let (Some(next), Some(backward), Some(count)) = (control(0), control(1), control(2)) else {
                return Err(DafError::Malformed("a summary record is unreadable"));
            };
            // SPICE searches backward, so both chains must agree. This also rules out loops.
            if backward != previous as usize || count > capacity {
                return Err(DafError::Malformed("its summary records do not link up"));
            }
            let names = self.record(number + 1)?;
            let packed = record[3 * WORD_BYTES..RECORD_BYTES].chunks_exact(summary_bytes);
            for (summary, name) in packed.zip(names.chunks_exact(summary_bytes)).take(count) {
                summaries.push(self.unpack(summary, name));
            }
            (previous, number) = (number, next as u32);
        }
        if previous != self.header.last_summary_record {
            return Err(DafError::Malformed("its summary records do not link up"));
        }
        Ok(summaries)
    }

    fn unpack(&self, summary: &[u8], name: &[u8]) -> Summary {
        let order = self.header.byte_order;
        let integers = &summary[self.header.double_count * WORD_BYTES..];
        Summary {
            name: text(name),
            doubles: (0..self.header.double_count)
                .map(|index| order.double(summary, index * WORD_BYTES))
                .collect(),
            integers: (0..self.header.integer_count)
                .map(|index| order.integer(integers, index * size_of::<i32>()))
                .collect(),
        }
    }

    /// The lines of the comment area.
    pub fn comments(&self) -> Result<Vec<String>, DafError> {
        let mut bytes = Vec::new();
        for number in 2..self.header.first_summary_record {
            let record = self.record(number)?;
            let used = &record[..TEXT_BYTES_PER_RECORD];
            if let Some(end) = used.iter().position(|&byte| byte == END_OF_COMMENTS) {
                bytes.extend_from_slice(&used[..end]);
                let lines = bytes.split_inclusive(|&byte| byte == END_OF_LINE);
                return Ok(lines.map(text).collect());
            }
            bytes.extend_from_slice(used);
        }
        // Records that were reserved and never written have no end mark, and hold no comments.
        Ok(Vec::new())
    }
}
