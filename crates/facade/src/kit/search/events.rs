//! When a quantity meets a condition.

use super::passes::{Progress, in_passes, unwatched};
use super::quantity::{Measure, Quantity};
use crate::kit::terms::finite;
use crate::kit::{Body, Interval, Kit, Observer, Time};
use caraway_backend_contract::{Result, SpiceError};
use std::f64::consts::{FRAC_PI_2, PI};
use std::rc::Rc;

/// What is sought of a quantity. Values are in the quantity's units: km, km/s or radians.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Relation {
    /// The instants at which it has this value.
    Equal(f64),
    /// The intervals in which it is below this value.
    Less(f64),
    /// The intervals in which it is above this value.
    Greater(f64),
    /// The instants at which it stops falling and starts to rise.
    LocalMin,
    /// The instants at which it stops rising and starts to fall.
    LocalMax,
    /// The instant of its least value, which may be an end of the span.
    AbsoluteMin,
    /// The instant of its greatest value, which may be an end of the span.
    AbsoluteMax,
}

impl Relation {
    /// The relation that SPICE calls `name`, such as `"LOCMIN"` or `"<"`. Only a comparison takes a value;
    /// the others allow the 0 that SPICE's users pass in its place.
    pub fn named(name: &str, value: Option<f64>) -> Result<Self> {
        let problem = match (name.trim().to_ascii_uppercase().as_str(), value) {
            ("=", Some(value)) => return Ok(Self::Equal(value)),
            ("<", Some(value)) => return Ok(Self::Less(value)),
            (">", Some(value)) => return Ok(Self::Greater(value)),
            ("LOCMIN", None | Some(0.0)) => return Ok(Self::LocalMin),
            ("LOCMAX", None | Some(0.0)) => return Ok(Self::LocalMax),
            ("ABSMIN", None | Some(0.0)) => return Ok(Self::AbsoluteMin),
            ("ABSMAX", None | Some(0.0)) => return Ok(Self::AbsoluteMax),
            ("=" | "<" | ">", None) => "needs a `value`",
            ("LOCMIN" | "LOCMAX" | "ABSMIN" | "ABSMAX", _) => "takes no `value`",
            _ => "is not one of =, <, >, LOCMIN, LOCMAX, ABSMIN and ABSMAX",
        };
        Err(SpiceError::wrong_type(format!("the relation {name:?} {problem}")))
    }

    /// What each pass asks of SPICE. An absolute extreme is chosen afterwards among the local ones.
    fn of_a_pass(self) -> (&'static str, f64) {
        match self {
            Self::Equal(value) => ("=", value),
            Self::Less(value) => ("<", value),
            Self::Greater(value) => (">", value),
            Self::LocalMin | Self::AbsoluteMin => ("LOCMIN", 0.0),
            Self::LocalMax | Self::AbsoluteMax => ("LOCMAX", 0.0),
        }
    }
}

/// A search for the times at which a quantity meets a condition.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct EventSearch {
    /// What is measured.
    pub quantity: Quantity,
    /// The body that it is measured of.
    pub target: Body,
    /// Where it is measured from.
    pub observer: Observer,
    /// The condition.
    pub relation: Relation,
    /// The start of the span.
    pub from: Time,
    /// Its end.
    pub to: Time,
    /// In seconds. An event of any length is found, unless the quantity turns twice within one step.
    /// The default is an hour, or a minute if a spacecraft takes part.
    pub step: Option<f64>,
    /// The default is `"LT+S"` for an elevation and `"NONE"` for the rest.
    pub aberration: Option<String>,
}

impl EventSearch {
    /// A search with the defaults.
    pub fn new(
        quantity: Quantity,
        target: impl Into<Body>,
        observer: impl Into<Observer>,
        relation: Relation,
        from: impl Into<Time>,
        to: impl Into<Time>,
    ) -> Self {
        let (target, observer, from, to) = (target.into(), observer.into(), from.into(), to.into());
        Self { quantity, target, observer, relation, from, to, step: None, aberration: None }
    }

    /// An angle that no quantity can reach is most likely in degrees, and would match always or never.
    fn check_value(&self, value: f64) -> Result<()> {
        let limit = match self.quantity {
            Quantity::Distance | Quantity::RangeRate => f64::INFINITY,
            Quantity::Elevation => FRAC_PI_2,
            _ => PI,
        };
        if finite("value", value)?.abs() > limit {
            let error = SpiceError::out_of_range(format!("the angle cannot be {value} radians"));
            return Err(error.with_hint("`value` is in radians; in JavaScript, `valueDeg` takes degrees."));
        }
        Ok(())
    }
}

impl Kit {
    /// The times (ET) at which a quantity meets a condition. An instant's `start` and `end` are equal.
    pub fn find_events(&self, search: &EventSearch) -> Result<Vec<Interval>> {
        self.find_events_with_progress(search, &mut unwatched)
    }

    /// The same, with reports of progress that can cancel it.
    pub fn find_events_with_progress(
        &self,
        search: &EventSearch,
        progress: Progress,
    ) -> Result<Vec<Interval>> {
        self.operation("find_events", || {
            let EventSearch { quantity, target, observer, .. } = search;
            let (span, relation) = (self.span(&search.from, &search.to)?, search.relation.of_a_pass());
            search.check_value(relation.1)?;
            let other = match quantity {
                Quantity::Separation(body) | Quantity::PhaseAngle(body) => body,
                _ => target,
            };
            let step = search.step.map_or_else(|| self.usual_step([target, other, observer.body()]), Ok)?;
            let usual = if *quantity == Quantity::Elevation { "LT+S" } else { "NONE" };
            let aberration = search.aberration.as_deref().unwrap_or(usual);
            let measure = Rc::new(Measure::new(self, quantity, (target, observer), aberration, span)?);
            let found = in_passes(span, step, progress, |part| measure.search(self, relation, step, part))?;
            match search.relation {
                Relation::AbsoluteMin => least(span, &found, |et| measure.value(et)),
                Relation::AbsoluteMax => least(span, &found, |et| Ok(-measure.value(et)?)),
                _ => Ok(found),
            }
        })
    }
}

/// The first instant, among a span's ends and the local extremes in it, with the least value.
fn least(span: Interval, extremes: &[Interval], value: impl Fn(f64) -> Result<f64>) -> Result<Vec<Interval>> {
    let mut best = (span.start, value(span.start)?);
    for et in extremes.iter().map(|extreme| extreme.start).chain([span.end]) {
        let candidate = (et, value(et)?);
        if candidate.1 < best.1 {
            best = candidate;
        }
    }
    Ok(vec![Interval { start: best.0, end: best.0 }])
}
