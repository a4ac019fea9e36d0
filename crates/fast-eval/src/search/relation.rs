//! Searches for the times at which a quantity meets a bound or is at an extreme.

use super::solver::add_intervals_where;
use super::window::{Interval, Window, touching};
use super::{Quantity, Search};

/// Equality is sought a little beyond the window, so that a root at its edge is not lost.
const EQUALITY_MARGIN_S: f64 = 0.5;

/// What a search asks of a quantity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    /// It is below this value.
    Below(f64),
    /// It equals this value.
    Equal(f64),
    /// It is above this value.
    Above(f64),
    /// It is at a local extreme, strictly inside the window.
    Local(Extreme),
    /// It is within this margin of its extreme over the whole window.
    Absolute(Extreme, f64),
}

/// One end of a quantity's range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extreme {
    /// The least value.
    Minimum,
    /// The greatest value.
    Maximum,
}

impl Relation {
    /// The relation that the `relate`, `refval` and `adjust` of a GF routine describe.
    pub fn from_arguments(relate: &str, reference: f64, adjust: f64) -> Option<Self> {
        let relation = match relate.to_ascii_uppercase().as_str() {
            "<" => Self::Below(reference),
            "=" => Self::Equal(reference),
            ">" => Self::Above(reference),
            "LOCMIN" => Self::Local(Extreme::Minimum),
            "LOCMAX" => Self::Local(Extreme::Maximum),
            "ABSMIN" => Self::Absolute(Extreme::Minimum, adjust),
            "ABSMAX" => Self::Absolute(Extreme::Maximum, adjust),
            _ => return None,
        };
        let may_adjust = matches!(relation, Self::Absolute(..));
        (adjust == 0.0 || (may_adjust && adjust > 0.0)).then_some(relation)
    }
}

/// The intervals in which a quantity only falls, and those in which it only rises.
struct Slopes {
    falling: Window,
    rising: Window,
}

impl Slopes {
    fn within(window: &[Interval], falling: Window, room: usize) -> Option<Self> {
        let rising = Window::difference(window, &falling.intervals, room)?;
        Some(Self { falling, rising })
    }
}

impl Search<'_> {
    /// The times at which `quantity` satisfies `relation`.
    ///
    /// `workspace_room` is the number of intervals that each of SPICE's working windows would hold.
    pub fn where_related(
        &self,
        quantity: &impl Quantity,
        relation: Relation,
        workspace_room: usize,
    ) -> Option<Vec<Interval>> {
        self.check()?;
        let (window, room) = (self.window, workspace_room.min(self.result_room));
        let margin_s = if matches!(relation, Relation::Equal(_)) { EQUALITY_MARGIN_S } else { 0.0 };
        let widened = window.iter().map(|[start, end]| [start - margin_s, end + margin_s]);
        let searched = Window::collect(widened, workspace_room).filter(|_| window.len() <= workspace_room)?;
        let mut falling = Window::with_room(workspace_room);
        for &interval in &searched.intervals {
            let is_falling = |et| quantity.is_falling(et);
            add_intervals_where(is_falling, interval, self.step_s, self.tolerance_s, &mut falling)?;
        }
        let slopes = |falling| Slopes::within(&searched.intervals, falling, workspace_room);
        let found = match relation {
            Relation::Local(extreme) => self.turning_points(&falling, extreme),
            Relation::Below(bound) => self.beyond(quantity, &slopes(falling)?, Extreme::Minimum, bound, room),
            Relation::Above(bound) => self.beyond(quantity, &slopes(falling)?, Extreme::Maximum, bound, room),
            Relation::Equal(bound) => {
                let below = self.below(quantity, &slopes(falling)?, bound)?;
                let crossings = below.intervals.as_flattened().iter().map(|&et| [et, et]);
                Window::intersection(window, &Window::collect(crossings, workspace_room)?.intervals, room)
            }
            Relation::Absolute(extreme, margin) => {
                let slopes = slopes(falling)?;
                let (et, value) = absolute_extreme(quantity, &slopes, extreme)?;
                if margin == 0.0 {
                    return Some(vec![[et, et]]);
                }
                let bound = if extreme == Extreme::Minimum { value + margin } else { value - margin };
                self.beyond(quantity, &slopes, extreme, bound, room)
            }
        };
        Some(found?.intervals)
    }

    fn turning_points(&self, falling: &Window, extreme: Extreme) -> Option<Window> {
        let turns = falling.intervals.iter().map(|&[start, end]| match extreme {
            Extreme::Minimum => [end, end],
            Extreme::Maximum => [start, start],
        });
        let is_inside = |turn: &Interval| {
            touching(self.window, *turn).any(|&[start, end]| start < turn[0] && turn[1] < end)
        };
        Window::collect(turns.filter(is_inside), self.result_room)
    }

    /// The times in the window at which the quantity is past `bound`, towards one extreme.
    fn beyond(
        &self,
        quantity: &impl Quantity,
        slopes: &Slopes,
        towards: Extreme,
        bound: f64,
        room: usize,
    ) -> Option<Window> {
        let below = self.below(quantity, slopes, bound)?.intervals;
        match towards {
            Extreme::Minimum => Window::intersection(self.window, &below, room),
            Extreme::Maximum => Window::difference(self.window, &below, room),
        }
    }

    fn below(&self, quantity: &impl Quantity, slopes: &Slopes, bound: f64) -> Option<Window> {
        let mut below = Window::with_room(self.result_room);
        for &[start, end] in slopes.falling.intervals.iter().chain(&slopes.rising.intervals) {
            let is_below = |et| Some(quantity.value(et)? < bound);
            add_intervals_where(is_below, [start, end], end - start, self.tolerance_s, &mut below)?;
        }
        Some(below)
    }
}

/// The epoch and value of the extreme; of equal ones, that which SPICE looks at last.
fn absolute_extreme(quantity: &impl Quantity, slopes: &Slopes, extreme: Extreme) -> Option<(f64, f64)> {
    let (falling_end, rising_end, sign) = match extreme {
        Extreme::Minimum => (1, 0, 1.0),
        Extreme::Maximum => (0, 1, -1.0),
    };
    let of_falling = slopes.falling.intervals.iter().map(|interval| interval[falling_end]);
    let of_rising = slopes.rising.intervals.iter().map(|interval| interval[rising_end]);
    let mut best: Option<(f64, f64)> = None;
    for et in of_falling.chain(of_rising) {
        let value = quantity.value(et)?;
        if best.is_none_or(|(_, best)| sign * value <= sign * best) {
            best = Some((et, value));
        }
    }
    best
}
