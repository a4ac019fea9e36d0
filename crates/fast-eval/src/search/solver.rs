//! Finds the intervals in which a condition holds, by stepping and bisection.

use super::window::{Interval, Window};

/// Adds to `found` the parts of an interval in which `holds` is true.
///
/// It samples the very epochs that SPICE samples, so it sees, and misses, the same events.
pub(super) fn add_intervals_where(
    holds: impl Fn(f64) -> Option<bool>,
    [start, end]: Interval,
    step_s: f64,
    tolerance_s: f64,
    found: &mut Window,
) -> Option<()> {
    let mut holding_since = holds(start)?.then_some(start);
    let mut before = start;
    while before < end {
        let after = (before + step_s).min(end);
        if after <= before {
            return None;
        }
        let held = holding_since.is_some();
        if holds(after)? != held {
            let change = bisect(|et| Some(holds(et)? == held), [before, after], tolerance_s)?;
            match holding_since.take() {
                Some(since) => found.insert([since, change])?,
                None => holding_since = Some(change),
            }
        }
        before = after;
    }
    holding_since.map_or(Some(()), |since| found.insert([since, end]))
}

/// The epoch within an interval at which `is_before` turns false.
fn bisect(
    is_before: impl Fn(f64) -> Option<bool>,
    [mut low, mut high]: Interval,
    tolerance_s: f64,
) -> Option<f64> {
    // SPICE gives up here, which a tiny tolerance near the epoch zero can bring about.
    const MAX_HALVINGS: usize = 999;
    for _ in 0..MAX_HALVINGS {
        let middle = 0.5 * (low + high);
        if high - low <= tolerance_s || middle == low || middle == high {
            return Some(middle);
        }
        if is_before(middle)? {
            low = middle;
        } else {
            high = middle;
        }
    }
    None
}
