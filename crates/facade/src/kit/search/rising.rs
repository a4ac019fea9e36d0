//! When a target rises and sets.

use super::passes::{Progress, in_passes, unwatched};
use super::quantity::{Measure, Quantity};
use crate::kit::terms::within;
use crate::kit::{Body, Interval, Kit, Observer, Time};
use caraway_backend_contract::Result;
use std::rc::Rc;

/// How far the Earth's air lifts a body at the horizon, as almanacs take it.
const REFRACTION_DEG: f64 = 34.0 / 60.0;
const EARTH: i32 = 399;

/// A search for a target's risings and settings.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct RiseSearch {
    /// The body that rises.
    pub target: Body,
    /// A site, or a station that has a frame `NAME_TOPO`.
    pub observer: Observer,
    /// The start of the span.
    pub from: Time,
    /// Its end.
    pub to: Time,
    /// The elevation that the target's centre crosses, such as -6 for civil twilight. Without it the
    /// target is up when its upper limb is, with 34′ of refraction on the Earth, as in almanacs.
    pub horizon_deg: Option<f64>,
    /// As in an [`EventSearch`](super::EventSearch).
    pub step: Option<f64>,
    /// The default is `"LT+S"`.
    pub aberration: String,
}

impl RiseSearch {
    /// A search with the defaults.
    pub fn new(
        target: impl Into<Body>,
        observer: impl Into<Observer>,
        from: impl Into<Time>,
        to: impl Into<Time>,
    ) -> Self {
        let (target, observer, from, to) = (target.into(), observer.into(), from.into(), to.into());
        Self { target, observer, from, to, horizon_deg: None, step: None, aberration: "LT+S".to_owned() }
    }
}

/// A target's crossings of the horizon in a span, in ET.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct RiseAndSet {
    /// When it rises.
    pub rises: Vec<f64>,
    /// When it sets.
    pub sets: Vec<f64>,
    /// When it is up. Without crossings, this tells a polar day from a polar night.
    pub up: Vec<Interval>,
}

impl Kit {
    /// When a target rises and sets.
    pub fn rise_and_set(&self, search: &RiseSearch) -> Result<RiseAndSet> {
        self.rise_and_set_with_progress(search, &mut unwatched)
    }

    /// The same, with reports of progress that can cancel it.
    pub fn rise_and_set_with_progress(&self, search: &RiseSearch, progress: Progress) -> Result<RiseAndSet> {
        self.operation("rise_and_set", || {
            let RiseSearch { target, observer, aberration, .. } = search;
            let span = self.span(&search.from, &search.to)?;
            let step = search.step.map_or_else(|| self.usual_step([target, observer.body()]), Ok)?;
            let mut measure = Measure::new(self, &Quantity::Elevation, (target, observer), aberration, span)?;
            let horizon_deg = match search.horizon_deg {
                Some(degrees) => within("horizonDeg", degrees, -90.0, 90.0)?,
                None => {
                    measure.radius_km = self.sizes(target)?.map_or(0.0, |radii| radii[0]);
                    if self.is_on_earth(observer)? { -REFRACTION_DEG } else { 0.0 }
                }
            };
            let (measure, relation) = (Rc::new(measure), (">", horizon_deg.to_radians()));
            let up = in_passes(span, step, progress, |part| measure.search(self, relation, step, part))?;
            let rises = up.iter().map(|part| part.start).filter(|&et| et > span.start).collect();
            let sets = up.iter().map(|part| part.end).filter(|&et| et < span.end).collect();
            Ok(RiseAndSet { rises, sets, up })
        })
    }

    /// NAIF numbers a station as its body's id and three more digits.
    fn is_on_earth(&self, observer: &Observer) -> Result<bool> {
        let id = self.body_id(&observer.body().0)?;
        Ok(id == EARTH || id / 1000 == EARTH)
    }
}
