//! Checks that a DAF or DAS file is whole, reading only its bookkeeping.

use std::sync::Arc;

use caraway_fast_eval::ByteSource;
use caraway_fast_eval::daf::{Daf, DafError, RECORD_BYTES, Summary};

use crate::{HEAD_BYTES, Refusal, read_start};

const RECORD: u64 = RECORD_BYTES as u64;
const WORD_BYTES: u64 = 8;

/// Bytes in the file record that every kind of text-mode transfer alters.
const TRANSFER_TEST: &[u8] = b"FTPSTR:\r:\n:\r\n:\r\0:\x81:\x10\xce:";
const TRANSFER_TEST_LABEL: &[u8] = b"FTPSTR:";

/// The two containers of binary kernels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Architecture {
    /// SPK, CK and binary PCK.
    Daf,
    /// DSK and EK.
    Das,
}

/// What a segment of an SPK, CK or binary PCK covers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Segment {
    /// The body, instrument or frame class that it describes.
    pub body: i32,
    /// In an SPK, the body that its states are relative to.
    pub center: i32,
    /// Where its coverage starts: ET, or in a CK clock ticks.
    pub start: f64,
    /// Where its coverage ends.
    pub end: f64,
}

/// A binary file that has all the data it refers to.
#[derive(Clone, Debug, PartialEq)]
pub struct BinaryKernel {
    /// Its container.
    pub architecture: Architecture,
    /// The type in its id word, such as `SPK`. Old files have none.
    pub stated_type: Option<String>,
    /// Set if the data is all there but the last record is not filled out, as some writers
    /// outside the toolkit leave it. CSPICE reads such a record as zeros.
    pub short_last_record: Option<Refusal>,
    /// A DAF's segments, from the lowest priority to the highest.
    pub segments: Vec<Segment>,
}

/// Checks a DAF or DAS file. Any other file gives `None`.
pub fn inspect_binary(source: &Arc<dyn ByteSource>) -> Result<Option<BinaryKernel>, Refusal> {
    let head = read_start(source.as_ref(), HEAD_BYTES)?;
    let architecture = match &head[..] {
        [b'D', b'A', b'F', b'/', ..] => Architecture::Daf,
        [b'D', b'A', b'S', b'/', ..] => Architecture::Das,
        head if head.starts_with(b"NAIF/DAF") => Architecture::Daf,
        head if head.starts_with(b"NAIF/DAS") => Architecture::Das,
        _ => return Ok(None),
    };
    check_transfer(&head)?;
    if head.len() < RECORD_BYTES {
        return Err(truncated("at least ", RECORD, source.len()));
    }
    let stated_type =
        (head[3] == b'/').then(|| String::from_utf8_lossy(head[4..8].trim_ascii()).into_owned());
    let mut kernel =
        BinaryKernel { architecture, stated_type, short_last_record: None, segments: Vec::new() };
    match architecture {
        Architecture::Daf => check_daf(source, &mut kernel)?,
        Architecture::Das => check_das(source.as_ref(), &head)?,
    }
    Ok(Some(kernel))
}

fn check_transfer(head: &[u8]) -> Result<(), Refusal> {
    // Damage may have moved the test bytes. Old files have none.
    let area = &head[..head.len().min(RECORD_BYTES)];
    let mut windows = area.windows(TRANSFER_TEST.len());
    match windows.find(|window| window.starts_with(TRANSFER_TEST_LABEL)) {
        Some(found) if found != TRANSFER_TEST => Err(Refusal::new(
            "SPICE(FTPXFERERROR)",
            "was damaged by a text-mode transfer (ASCII FTP, Git's line-end conversion, or an \
             editor). Copy it again in binary mode",
        )),
        _ => Ok(()),
    }
}

fn check_daf(source: &Arc<dyn ByteSource>, kernel: &mut BinaryKernel) -> Result<(), Refusal> {
    let daf = Daf::open(source.clone())?;
    // SPICE unpacks a kernel's summaries into arrays of just these sizes.
    let summary_size = match kernel.stated_type.as_deref() {
        Some("SPK" | "CK") => Some((2, 6)),
        Some("PCK") => Some((2, 5)),
        _ => None,
    };
    if summary_size.is_some_and(|size| size != (daf.header().double_count, daf.header().integer_count)) {
        return Err(damaged("its summaries are not of the size that its type has"));
    }
    let check_words = |count: u64| {
        let expected = (count * WORD_BYTES).next_multiple_of(RECORD);
        let shortfall = (daf.padded_size_bytes() < expected).then(|| truncated("", expected, source.len()));
        match shortfall {
            Some(refusal) if source.len() < count * WORD_BYTES => Err(refusal),
            shortfall => Ok(shortfall),
        }
    };
    let used_words = u64::from(daf.header().first_free_address) - 1;
    kernel.short_last_record = check_words(used_words)?;

    let summaries = daf.summaries()?;
    let extents = summaries.iter().map(Summary::addresses);
    let extents: Option<Vec<_>> = extents.collect();
    let extents = extents.ok_or_else(|| damaged("a segment has impossible addresses"))?;
    let Some(last) = extents.into_iter().map(|(_, last)| last).max() else {
        return Ok(());
    };
    kernel.segments = summaries.iter().filter_map(segment_of).collect();
    kernel.short_last_record = check_words(used_words.max(last as u64))?;

    // Every type of segment has parameters that are not zero among its last words.
    if last as u64 * WORD_BYTES >= RECORD && summary_size.is_some() {
        let mut tail = [0; RECORD_BYTES];
        source.read_exact_at(last as u64 * WORD_BYTES - RECORD, &mut tail)?;
        if tail == [0; RECORD_BYTES] {
            return Err(Refusal::new(
                "SPICE(FILETRUNCATED)",
                "is truncated: it has its full size but ends in zeros, as an unfinished \
                 download does. Download it again",
            ));
        }
    }
    Ok(())
}

fn segment_of(summary: &Summary) -> Option<Segment> {
    let (&[start, end], &[body, center]) = (summary.doubles.first_chunk()?, summary.integers.first_chunk()?);
    Some(Segment { body, center, start, end })
}

/// Follows the chain of directory records, each of which counts the data records after it.
fn check_das(source: &dyn ByteSource, file_record: &[u8]) -> Result<(), Refusal> {
    const RESERVED_RECORDS: usize = 17;
    const COMMENT_RECORDS: usize = 19;
    const NEXT_DIRECTORY: usize = 1;
    const FIRST_CLUSTER_SIZE: usize = 9;

    // A file that names no byte order is one that SPICE reads in the machine's own.
    let from_bytes = match &file_record[84..92] {
        b"BIG-IEEE" => i32::from_be_bytes,
        b"LTL-IEEE" => i32::from_le_bytes,
        _ => i32::from_ne_bytes,
    };
    let integers = |record: &[u8]| -> Vec<i64> {
        let words = record.as_chunks().0.iter();
        words.map(|&word| from_bytes(word).into()).collect()
    };
    let header = integers(file_record);
    let first_directory = header[RESERVED_RECORDS] + header[COMMENT_RECORDS] + 2;
    let (mut number, mut last_record) = (first_directory, 1);
    while number != 0 {
        if number <= last_record {
            return Err(damaged("its directory records do not link up"));
        }
        let end = number as u64 * RECORD;
        if end > source.len() {
            return Err(truncated("at least ", end, source.len()));
        }
        let mut record = [0; RECORD_BYTES];
        source.read_exact_at(end - RECORD, &mut record)?;
        let directory = integers(&record);
        let sizes = directory[FIRST_CLUSTER_SIZE..].iter();
        let sizes = sizes.take_while(|&&size| size != 0).map(|size| size.abs());
        last_record = number + sizes.sum::<i64>();
        number = directory[NEXT_DIRECTORY];
    }
    // CSPICE aborts the process when it looks for the first word of such a kernel.
    if last_record == first_directory && matches!(&file_record[..7], b"DAS/EK " | b"DAS/DSK") {
        return Err(damaged("it holds no data at all"));
    }
    // Spare records may follow the last one in use.
    match last_record as u64 * RECORD {
        expected if expected > source.len() => Err(truncated("at least ", expected, source.len())),
        _ => Ok(()),
    }
}

fn truncated(qualifier: &str, expected_bytes: u64, actual_bytes: u64) -> Refusal {
    Refusal::new(
        "SPICE(FILETRUNCATED)",
        format!(
            "is truncated: it should have {qualifier}{expected_bytes} bytes and has \
             {actual_bytes}. Download or copy it again"
        ),
    )
}

fn damaged(cause: &str) -> Refusal {
    Refusal::new("SPICE(FILECORRUPTED)", format!("is damaged: {cause}"))
}

impl From<DafError> for Refusal {
    fn from(error: DafError) -> Self {
        match error {
            DafError::NotDaf => damaged("it does not begin with a DAF id word"),
            DafError::Truncated { needed_bytes, actual_bytes } => {
                truncated("at least ", needed_bytes, actual_bytes)
            }
            DafError::Malformed(cause) => damaged(cause),
            DafError::Read(error) => error.into(),
        }
    }
}
