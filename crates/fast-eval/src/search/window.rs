//! Sets of time intervals, with the rules and the limited room of SPICE's windows.

/// A closed interval of ephemeris time: its start and its end.
pub type Interval = [f64; 2];

/// Disjoint intervals in order. An operation gives `None` where SPICE would run out of room.
#[derive(Debug)]
pub(super) struct Window {
    pub intervals: Vec<Interval>,
    room: usize,
}

impl Window {
    pub fn with_room(room: usize) -> Self {
        Self { intervals: Vec::new(), room }
    }

    /// The union of any intervals.
    pub fn collect(intervals: impl IntoIterator<Item = Interval>, room: usize) -> Option<Self> {
        let mut window = Self::with_room(room);
        intervals.into_iter().try_for_each(|interval| window.insert(interval))?;
        Some(window)
    }

    /// Adds an interval, merged with those that it touches.
    pub fn insert(&mut self, [start, end]: Interval) -> Option<()> {
        let first = self.intervals.partition_point(|other| other[1] < start);
        let after = self.intervals.partition_point(|other| other[0] <= end);
        let touched = self.intervals.get(first..after)?.iter();
        let merged =
            touched.fold([start, end], |[start, end], other| [start.min(other[0]), end.max(other[1])]);
        self.intervals.splice(first..after, [merged]);
        (self.intervals.len() <= self.room).then_some(())
    }

    /// The times in both `a` and `b`.
    pub fn intersection(a: &[Interval], b: &[Interval], room: usize) -> Option<Self> {
        let common = a.iter().flat_map(|&[start, end]| {
            touching(b, [start, end]).map(move |other| [start.max(other[0]), end.min(other[1])])
        });
        Self::collect(common, room)
    }

    /// The times in `a` but not in `b`, and the ends of the intervals that they make up.
    pub fn difference(a: &[Interval], b: &[Interval], room: usize) -> Option<Self> {
        let mut window = Self::with_room(room);
        for &[start, end] in a {
            let mut rest = Some(start);
            for &[cut_start, cut_end] in touching(b, [start, end]) {
                let Some(from) = rest else { break };
                if from < cut_start {
                    window.insert([from, cut_start])?;
                }
                rest = (cut_end < end).then_some(cut_end);
            }
            if let Some(from) = rest {
                window.insert([from, end])?;
            }
        }
        Some(window)
    }
}

/// Whether the intervals are finite, in order and apart.
pub(super) fn is_window(intervals: &[Interval]) -> bool {
    intervals.iter().all(|&[start, end]| start.is_finite() && end.is_finite() && start <= end)
        && intervals.is_sorted_by(|a, b| a[1] < b[0])
}

/// The intervals of a window that share some time with the given one.
pub(super) fn touching(window: &[Interval], [start, end]: Interval) -> impl Iterator<Item = &Interval> {
    let first = window.partition_point(|other| other[1] < start);
    window[first..].iter().take_while(move |other| other[0] <= end)
}
