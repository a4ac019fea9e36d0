//! The quantities that can be searched: their values, and SPICE's search for each.

use super::passes::INTERVALS_PER_PASS as ROOM;
use crate::Raw;
use crate::kit::observer::{Viewpoint, position};
use crate::kit::{Body, Interval, Kit, Observer};
use caraway_backend_contract::{Result, SpiceError};
use std::rc::Rc;

/// What is measured of a target, from the observer.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Quantity {
    /// In km.
    Distance,
    /// In km/s; positive when they move apart.
    RangeRate,
    /// The angle (rad) between its centre and this other body's.
    Separation(Body),
    /// The angle (rad) at the target between the observer and this source of light.
    PhaseAngle(Body),
    /// The angle (rad) above the horizon of a site or a station, without refraction.
    Elevation,
}

/// A quantity with everything that is needed to evaluate it.
pub struct Measure {
    raw: Raw,
    quantity: Quantity,
    target: String,
    /// The observer's name, unless it is a site.
    observer: Option<String>,
    aberration: String,
    viewpoint: Viewpoint,
    /// The horizon's frame for an elevation, and J2000 for the rest.
    frame: String,
    /// An elevation is that of the top of a sphere with this radius (km).
    pub radius_km: f64,
}

impl Measure {
    pub fn new(
        kit: &Kit,
        quantity: &Quantity,
        (target, observer): (&Body, &Observer),
        aberration: &str,
        span: Interval,
    ) -> Result<Self> {
        let viewpoint = kit.viewpoint(observer, aberration, &[span.start, span.end])?;
        let frame =
            if *quantity == Quantity::Elevation { viewpoint.horizon_frame()? } else { "J2000".to_owned() };
        let observer = match (observer, quantity) {
            (Observer::Body(body), _) => Some(body.0.clone()),
            (_, Quantity::PhaseAngle(_)) => {
                return Err(SpiceError::wrong_type(
                    "the observer of a phase angle must be a body, not a site",
                ));
            }
            _ => None,
        };
        let (raw, quantity, target) = (kit.raw.clone(), quantity.clone(), target.0.clone());
        Ok(Self {
            raw,
            quantity,
            target,
            observer,
            aberration: aberration.to_owned(),
            viewpoint,
            frame,
            radius_km: 0.0,
        })
    }

    /// When the quantity meets one of SPICE's relations, in a span of at most one pass.
    pub fn search(
        self: &Rc<Self>,
        kit: &Kit,
        relation: (&str, f64),
        step: f64,
        span: Interval,
    ) -> Result<Vec<Interval>> {
        let (Self { raw, target, aberration, .. }, (relate, value)) = (&**self, relation);
        kit.in_windows(span, |within, result| match (&self.quantity, &self.observer) {
            (Quantity::Distance, Some(observer)) => {
                raw.gfdist(target, aberration, observer, relate, value, 0.0, step, ROOM, within, result)
            }
            (Quantity::RangeRate, Some(observer)) => {
                raw.gfrr(target, aberration, observer, relate, value, 0.0, step, ROOM, within, result)
            }
            (Quantity::Separation(other), Some(observer)) => raw.gfsep(
                target, "POINT", "NULL", &other.0, "POINT", "NULL", aberration, observer, relate, value, 0.0,
                step, ROOM, within, result,
            ),
            (Quantity::PhaseAngle(light), Some(observer)) => raw
                .gfpa(target, &light.0, aberration, observer, relate, value, 0.0, step, ROOM, within, result),
            _ => {
                let (first, second) = (self.clone(), self.clone());
                let (quantity, falls) = (move |et| first.value(et), move |et| Ok(second.trend(et)? < 0.0));
                raw.gfuds(quantity, falls, relate, value, 0.0, step, ROOM, within, result)
            }
        })
    }

    pub fn value(&self, et: f64) -> Result<f64> {
        let state = self.state(&self.target, et)?;
        let ([x, y, z, ..], distance) = (state, self.raw.vnorm(&position(&state))?);
        match &self.quantity {
            Quantity::Distance => Ok(distance),
            Quantity::RangeRate => Ok(range_rate(state)),
            Quantity::Separation(other) => self.raw.vsep(&[x, y, z], &position(&self.state(&other.0, et)?)),
            Quantity::PhaseAngle(light) => {
                let observer = self.observer.as_deref().unwrap_or_default();
                self.raw.phaseq(et, &self.target, &light.0, observer, &self.aberration)
            }
            Quantity::Elevation => Ok(z.atan2(x.hypot(y)) + (self.radius_km / distance).min(1.0).asin()),
        }
    }

    /// A number with the sign of the quantity's rate of change.
    fn trend(&self, et: f64) -> Result<f64> {
        let state = self.state(&self.target, et)?;
        let [x, y, z, vx, vy, vz] = state;
        match &self.quantity {
            Quantity::Distance => Ok(range_rate(state)),
            Quantity::Separation(other) => self.raw.dvsep(&state, &self.state(&other.0, et)?),
            Quantity::Elevation => {
                // The rates of the centre's elevation and of the sphere's angular radius, each times
                // `level * distance`, so that nothing is divided by zero at the zenith.
                let (level, distance) = (x.hypot(y), x.hypot(y).hypot(z));
                let centre = (vz * level * level - z * (x * vx + y * vy)) / distance;
                let tangent = (distance * distance - self.radius_km * self.radius_km).sqrt();
                Ok(centre - level * self.radius_km * range_rate(state) / tangent)
            }
            _ => Ok(self.value(et + 1.0)? - self.value(et - 1.0)?),
        }
    }

    fn state(&self, body: &str, et: f64) -> Result<[f64; 6]> {
        let seen = match self.quantity {
            Quantity::Elevation => self.viewpoint.horizon_state(body, et, &self.frame)?,
            _ => self.viewpoint.state(body, et, &self.frame)?,
        };
        Ok(seen.0)
    }
}

fn range_rate([x, y, z, vx, vy, vz]: [f64; 6]) -> f64 {
    (x * vx + y * vy + z * vz) / (x * x + y * y + z * z).sqrt()
}
