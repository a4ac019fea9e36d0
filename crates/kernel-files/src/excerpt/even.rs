//! Cuts the segment types whose records are evenly spaced in time: 2, 3, 8, 12 and 20.

use std::ops::Range;

use super::segment::{Cut, Piece, Words, widened};
use crate::Refusal;
use crate::describe::Interval;

const STATE_WORDS: usize = 6;
const J2000_JULIAN_DATE: f64 = 2_451_545.0;
const SECONDS_PER_DAY: f64 = 86_400.0;

/// Types 2 and 3. A record holds its own midpoint, so moving the segment's start changes no state.
pub fn chebyshev(words: &Words, span: Interval) -> Result<Cut, Refusal> {
    let [start, step_s, size, count] = words.trailer()?;
    let (record_words, count) = (words.count(size)?, words.count(count)?);
    words.require_layout(count, record_words, 4)?;
    let mut kept = records_over(words, span, start, step_s, 0, count)?;
    let start_of = |index: usize| start + index as f64 * step_s;
    if start_of(kept.start) > span.start {
        kept.start = kept.start.saturating_sub(1);
    }
    let trailer = vec![start_of(kept.start), step_s, size, kept.len() as f64];
    Ok(Cut(vec![words.records(&kept, record_words)?, Piece::Fresh(trailer)]))
}

/// Types 8 and 12.
pub fn states(words: &Words, span: Interval) -> Result<Cut, Refusal> {
    let [start, step_s, window_less_one, count] = words.trailer()?;
    let (window, count) = (words.count(window_less_one)? + 1, words.count(count)?);
    words.require_layout(count, STATE_WORDS, 4)?;
    let kept = records_over(words, span, start, step_s, window, count)?;
    let (kept, start) = with_exact_start(kept, start, step_s, 0.0);
    let trailer = vec![start, step_s, window_less_one, kept.len() as f64];
    Ok(Cut(vec![words.records(&kept, STATE_WORDS)?, Piece::Fresh(trailer)]))
}

/// Type 20, which counts in days from a Julian date in two parts.
pub fn chebyshev_velocities(words: &Words, span: Interval) -> Result<Cut, Refusal> {
    let [distance_scale, time_scale, date, fraction, step_days, size, count] = words.trailer()?;
    let (record_words, count) = (words.count(size)?, words.count(count)?);
    words.require_layout(count, record_words, 7)?;
    let start = (date - J2000_JULIAN_DATE + fraction) * SECONDS_PER_DAY;
    let kept = records_over(words, span, start, step_days * SECONDS_PER_DAY, 1, count)?;
    let (kept, date) = with_exact_start(kept, date, step_days, J2000_JULIAN_DATE);
    let trailer = vec![distance_scale, time_scale, date, fraction, step_days, size, kept.len() as f64];
    Ok(Cut(vec![words.records(&kept, record_words)?, Piece::Fresh(trailer)]))
}

fn records_over(
    words: &Words,
    span: Interval,
    start: f64,
    step_s: f64,
    margin: usize,
    count: usize,
) -> Result<Range<usize>, Refusal> {
    words.require(start.is_finite() && step_s.is_finite() && step_s > 0.0)?;
    let index = |et: f64| ((et - start) / step_s) as usize;
    Ok(widened(index(span.start), index(span.end), margin, count))
}

/// The records to keep and the time of the first. SPICE computes a record's time as
/// `start - origin + index * step`; if that would round otherwise from a later start, states would
/// shift, so the earlier records stay.
fn with_exact_start(kept: Range<usize>, start: f64, step: f64, origin: f64) -> (Range<usize>, f64) {
    let time_of = |start: f64, index: usize| start - origin + index as f64 * step;
    let moved = start + kept.start as f64 * step;
    match kept.clone().all(|index| time_of(moved, index - kept.start) == time_of(start, index)) {
        true => (kept, moved),
        false => (0..kept.end, start),
    }
}
