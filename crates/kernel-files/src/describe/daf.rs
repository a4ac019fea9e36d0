//! Describes an SPK, CK or binary PCK from its summaries.

use std::sync::Arc;

use caraway_fast_eval::ByteSource;
use caraway_fast_eval::daf::{Daf, Summary};

use super::{Contents, Interval, Segment};
use crate::Refusal;

pub(super) fn describe(source: &Arc<dyn ByteSource>) -> Result<Contents, Refusal> {
    let daf = Daf::open(source.clone())?;
    let (kind, segments) = daf_segments(&daf)?;
    Ok(Contents {
        architecture: "DAF",
        kind,
        internal_name: daf.header().internal_name.clone(),
        comments: daf.comments()?,
        segments,
        variables: Vec::new(),
    })
}

/// A DAF's type, and its segments if that is one of SPICE's.
pub fn daf_segments(daf: &Daf) -> Result<(String, Vec<Segment>), Refusal> {
    let summaries = daf.summaries()?;
    let kind = daf_type(daf, &summaries)?;
    let segment = |Summary { name, doubles, integers }| {
        let (id, center, frame, data_type) = match (kind.as_str(), &integers[..]) {
            ("SPK", &[body, center, frame, data_type, ..]) => (body, Some(center), frame, data_type),
            ("CK" | "PCK", &[id, frame, data_type, ..]) => (id, None, frame, data_type),
            _ => return None,
        };
        Some(Segment {
            name,
            id,
            center,
            frame,
            data_type,
            span: Interval { start: doubles[0], end: doubles[1] },
        })
    };
    let segments = summaries.into_iter().filter_map(segment).collect();
    Ok((kind, segments))
}

/// The type in the id word, checked against the shape of the summaries; in old files, the type
/// that the summaries imply.
pub(crate) fn daf_type(daf: &Daf, summaries: &[Summary]) -> Result<String, Refusal> {
    let header = daf.header();
    let kind = match (header.id_word.strip_prefix("DAF/"), header.double_count, header.integer_count) {
        (Some(stated @ ("SPK" | "CK")), 2, 6) | (Some(stated @ "PCK"), 2, 5) => stated,
        (Some("SPK" | "CK" | "PCK"), ..) => {
            return Err(Refusal::new(
                "SPICE(FILECORRUPTED)",
                "is damaged: its summaries do not fit its type",
            ));
        }
        (Some(stated), ..) => stated,
        (None, 2, 5) => "PCK",
        (None, 2, 6) if summaries.iter().all(|summary| could_be_spk(daf, summary)) => "SPK",
        (None, 2, 6) => "CK",
        (None, ..) => "?",
    };
    Ok(kind.to_owned())
}

/// Where an SPK has its data type, a CK has a flag. So only 1 is in doubt, and the length decides.
fn could_be_spk(daf: &Daf, summary: &Summary) -> bool {
    let has_length_of_type_1 = || {
        let (first, last) = summary.addresses()?;
        let mut count = [0.0];
        daf.read_words(last, &mut count)?;
        Some(72.0 * count[0] + (count[0] / 100.0).floor() == (last - first) as f64)
    };
    summary.integers[3] > 1 || (summary.integers[3] == 1 && has_length_of_type_1() == Some(true))
}
