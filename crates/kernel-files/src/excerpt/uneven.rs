//! Cuts the segment types that list their records' epochs: 1, 5, 9, 13, 18, 19 and 21.
//!
//! Each is its records, their epochs, a directory of the epochs, a few parameters and the count.

use std::ops::Range;

use super::segment::{Cut, DIRECTORY_STEP, Piece, Words, directory, widened};
use crate::Refusal;
use crate::describe::Interval;

const STATE_WORDS: usize = 6;

/// The epochs at which a cut lost its neighbours, where it did.
type CutEnds = [Option<f64>; 2];

struct Layout<'a> {
    record_words: usize,
    /// How many records on each side of an epoch can bear on its state.
    reach: usize,
    /// Whether the directory takes in the last epoch when the count is a multiple of its step.
    directory_has_last: bool,
    /// The words before the count.
    parameters: &'a [f64],
}

/// Type 1.
pub fn differences(words: &Words, span: Interval) -> Result<Cut, Refusal> {
    let layout = Layout { record_words: 71, reach: 0, directory_has_last: true, parameters: &[] };
    Ok(layout.cut(words, span)?.0)
}

/// Type 21.
pub fn extended_differences(words: &Words, span: Interval) -> Result<Cut, Refusal> {
    let [table_size, _] = words.trailer()?;
    let record_words = words.count(table_size)? * 4 + 11;
    let layout = Layout { record_words, reach: 0, directory_has_last: true, parameters: &[table_size] };
    Ok(layout.cut(words, span)?.0)
}

/// Type 5.
pub fn two_body_states(words: &Words, span: Interval) -> Result<Cut, Refusal> {
    let [gm, _] = words.trailer()?;
    let layout = Layout { record_words: STATE_WORDS, reach: 1, directory_has_last: true, parameters: &[gm] };
    Ok(layout.cut(words, span)?.0)
}

/// Types 9 and 13.
pub fn states(words: &Words, span: Interval) -> Result<Cut, Refusal> {
    let [window_less_one, _] = words.trailer()?;
    let (reach, parameters) = (words.count(window_less_one)? + 1, &[window_less_one]);
    Ok(Layout { record_words: STATE_WORDS, reach, directory_has_last: false, parameters }.cut(words, span)?.0)
}

/// Type 18, and a mini-segment of type 19.
pub fn packets(words: &Words, span: Interval) -> Result<(Cut, CutEnds), Refusal> {
    let [subtype, window, _] = words.trailer()?;
    words.require([0.0, 1.0, 2.0].contains(&subtype) && window >= 1.0)?;
    let record_words = if subtype == 0.0 { 2 * STATE_WORDS } else { STATE_WORDS };
    // Here a window may be larger than the whole segment.
    let reach = (window as usize).min(words.length);
    Layout { record_words, reach, directory_has_last: false, parameters: &[subtype, window] }.cut(words, span)
}

/// Type 19: mini-segments, their bounds in time, a directory of those, pointers, a flag and the count.
pub fn mini_segments(words: &Words, span: Interval) -> Result<Cut, Refusal> {
    let [prefers_later, count] = words.trailer()?;
    let count = words.count(count)?;
    words.require(count > 0 && count < words.length / 3)?;
    let pointers_at = words.length - 2 - (count + 1);
    let bounds_end = pointers_at - count / DIRECTORY_STEP;
    let all_bounds = words.part(bounds_end - (count + 1)..bounds_end)?;

    // Either neighbour may answer at a bound, so both are kept.
    let after = all_bounds.partition_point(|bound| bound <= span.end);
    let first = all_bounds.partition_point(|bound| bound < span.start)?.saturating_sub(1);
    let kept = widened(first, after?.saturating_sub(1), 0, count);
    words.require(!kept.is_empty())?;
    let mut bounds = all_bounds.read(kept.start..kept.end + 1)?;
    let old_pointers = words.read(pointers_at + kept.start..pointers_at + kept.end + 1)?;

    let cut_between = |pair: &[f64]| {
        let [start, end] = [pair[0], pair[1]].map(|pointer| words.count(pointer - 1.0));
        packets(&words.part(start?..end?)?, span)
    };
    let cuts: Vec<_> = old_pointers.windows(2).map(cut_between).collect();
    let (mut pieces, mut pointers) = (Vec::new(), vec![1.0]);
    for (index, outcome) in cuts.into_iter().enumerate() {
        // A mini-segment's epochs must cover its bounds.
        let (cut, [start, end]) = outcome?;
        bounds[index] = start.map_or(bounds[index], |start| start.max(bounds[index]));
        bounds[index + 1] = end.map_or(bounds[index + 1], |end| end.min(bounds[index + 1]));
        pointers.push(pointers[index] + cut.word_count() as f64);
        pieces.extend(cut.0);
    }
    let index = directory(&bounds, kept.len() / DIRECTORY_STEP);
    pieces.push(Piece::Fresh([bounds, index, pointers, vec![prefers_later, kept.len() as f64]].concat()));
    Ok(Cut(pieces))
}

impl Layout<'_> {
    fn cut(&self, words: &Words, span: Interval) -> Result<(Cut, CutEnds), Refusal> {
        let [count] = words.trailer()?;
        let count = words.count(count)?;
        let entries = |count: usize| count.saturating_sub((!self.directory_has_last).into()) / DIRECTORY_STEP;
        words.require_layout(count, self.record_words + 1, entries(count) + self.parameters.len() + 1)?;
        let all_epochs = words.part(count * self.record_words..count * (self.record_words + 1))?;
        let kept = epochs_over(&all_epochs, span, self.reach)?;
        let epochs = all_epochs.read(kept.clone())?;
        let ends =
            [(kept.start > 0).then(|| epochs[0]), (kept.end < count).then(|| epochs[epochs.len() - 1])];
        let index = directory(&epochs, entries(kept.len()));
        let rest = [&epochs[..], &index, self.parameters, &[kept.len() as f64]].concat();
        Ok((Cut(vec![words.records(&kept, self.record_words)?, Piece::Fresh(rest)]), ends))
    }
}

/// From the first epoch that is not before the span's start to the first that is not before its end,
/// and `reach` more on each side. There is at least one.
pub fn epochs_over(epochs: &Words, span: Interval, reach: usize) -> Result<Range<usize>, Refusal> {
    let [first, last] = [span.start, span.end].map(|et| epochs.partition_point(|epoch| epoch < et));
    let kept = widened(first?, last?, reach, epochs.length);
    epochs.require(!kept.is_empty())?;
    Ok(kept)
}
