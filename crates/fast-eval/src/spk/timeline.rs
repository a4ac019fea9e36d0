//! Which segment has priority for one body at each epoch.

use std::collections::BinaryHeap;

/// A segment's span of epochs, both ends included.
#[derive(Clone, Copy, Debug)]
pub(super) struct Coverage {
    pub start_et: f64,
    pub end_et: f64,
}

/// Overlaps resolved once, so that a look-up is a binary search.
pub(super) struct Timeline {
    /// From each epoch until the next entry's, the index of the winning segment.
    changes: Vec<(f64, Option<usize>)>,
}

impl Timeline {
    /// `spans` go from the lowest priority to the highest, and hold no NaN.
    pub fn new(spans: &[Coverage]) -> Self {
        let mut epochs: Vec<f64> =
            spans.iter().flat_map(|span| [span.start_et, span.end_et.next_up()]).collect();
        epochs.sort_by(f64::total_cmp);
        let mut waiting: Vec<usize> = (0..spans.len()).collect();
        waiting.sort_by(|&a, &b| spans[b].start_et.total_cmp(&spans[a].start_et));

        let mut begun = BinaryHeap::new();
        let mut changes = Vec::new();
        let mut current = None;
        for et in epochs {
            while let Some(index) = waiting.pop_if(|&mut index| spans[index].start_et <= et) {
                begun.push(index);
            }
            while begun.peek().is_some_and(|&index| spans[index].end_et < et) {
                begun.pop();
            }
            let winner = begun.peek().copied();
            if winner != current {
                changes.push((et, winner));
                current = winner;
            }
        }
        Self { changes }
    }

    /// The winner from `earliest` to `latest`: `Some(None)` in a gap, `None` if it changes.
    #[inline]
    pub fn winner(&self, earliest: f64, latest: f64) -> Option<Option<usize>> {
        let next = self.changes.partition_point(|&(et, _)| et <= earliest);
        if self.changes.get(next).is_some_and(|&(et, _)| et <= latest) {
            return None;
        }
        Some(next.checked_sub(1).and_then(|index| self.changes[index].1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn the_last_covering_span_wins(ends in prop::collection::vec((-6_i32..6, -6_i32..6), 0..12)) {
            let spans: Vec<_> = ends
                .iter()
                .map(|&(start, end): &(i32, i32)| Coverage { start_et: start.into(), end_et: end.into() })
                .collect();
            let timeline = Timeline::new(&spans);
            for whole in (-7..7).map(f64::from) {
                for et in [whole.next_down(), whole, -whole, whole.next_up(), whole + 0.5] {
                    let last = spans.iter().rposition(|s| s.start_et <= et && et <= s.end_et);
                    prop_assert_eq!(timeline.winner(et, et), Some(last));
                    if let Some(winner) = timeline.winner(-1.0, et.max(-1.0)) {
                        prop_assert!(et < -1.0 || winner == last);
                    }
                }
            }
        }
    }
}
