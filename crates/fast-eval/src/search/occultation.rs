//! When one body hides another.
//!
//! Only bodies whose outer spheres keep clear of each other and of the observer are handled. Of
//! two such spheres that overlap in the sky, the one with the shorter tangent is in front.

use super::overlap::{Overlap, Placed, overlap};
use super::solver::add_intervals_where;
use super::window::Window;
use super::{Interval, Search};
use crate::frames::Frame;
use crate::geometry::vector::{Vector, distance, dot, norm, separation};
use crate::geometry::{Body, CLEAR_MISS_RADII, View};
use crate::spk::{Correction, Evaluator, Query};

/// A ray that passes within this many inner radii of the centre hits outright.
const CLEAR_HIT_RADII: f64 = 0.99;

/// How a body is modelled.
#[derive(Clone, Copy, Debug)]
pub enum Outline<'a> {
    /// As a point; this is its id.
    Point(i32),
    /// As an ellipsoid.
    Ellipsoid(Body<'a>),
}

impl Outline<'_> {
    fn id(&self) -> i32 {
        match self {
            Self::Point(id) => *id,
            Self::Ellipsoid(body) => body.id(),
        }
    }

    fn outer_radius_km(&self) -> f64 {
        match self {
            Self::Point(_) => 0.0,
            Self::Ellipsoid(body) => body.shape().outer_radius_km(),
        }
    }
}

/// The condition that one body hides another, wholly or in part.
pub struct Occultation<'a> {
    /// Where the bodies are.
    pub evaluator: Evaluator<'a>,
    /// The body that hides.
    pub front: Outline<'a>,
    /// The body that is hidden.
    pub back: Outline<'a>,
    /// The id of the observer.
    pub observer: i32,
    /// The aberration correction. Stellar aberration moves both bodies alike and is left out.
    pub correction: Correction,
    /// The kind of occultation, or `None` for any.
    pub kind: Option<Overlap>,
}

/// A body's apparent place.
struct Seen {
    position: Vector,
    et: f64,
    tangent_squared: f64,
}

impl Search<'_> {
    /// The times at which an occultation is under way.
    pub fn where_hidden(&self, occultation: &Occultation) -> Option<Vec<Interval>> {
        self.check()?;
        let mut found = Window::with_room(self.result_room);
        for &interval in self.window {
            let holds = |et| occultation.holds_at(et);
            add_intervals_where(holds, interval, self.step_s, self.tolerance_s, &mut found)?;
        }
        Some(found.intervals)
    }
}

impl Occultation<'_> {
    fn holds_at(&self, et: f64) -> Option<bool> {
        let (front, back) = (self.see(&self.front, et)?, self.see(&self.back, et)?);
        let reach_km = CLEAR_MISS_RADII * (self.front.outer_radius_km() + self.back.outer_radius_km());
        if distance(&front.position, &back.position) <= reach_km {
            return None;
        }
        let in_order = front.tangent_squared < back.tangent_squared;
        match (&self.front, &self.back, self.kind) {
            (Outline::Ellipsoid(near), Outline::Ellipsoid(far), kind) => {
                if !(near.frame().is_known_at(front.et) && far.frame().is_known_at(back.et)) {
                    return None;
                } else if !in_order {
                    return Some(false);
                }
                let found = overlap(
                    &Placed { shape: near.shape(), center: front.position },
                    &Placed { shape: far.shape(), center: back.position },
                    || {
                        Some([
                            near.frame().rotation_to_j2000(front.et)?,
                            far.frame().rotation_to_j2000(back.et)?,
                        ])
                    },
                )?;
                Some(found.is_some() && (kind.is_none() || kind == found))
            }
            (Outline::Ellipsoid(body), Outline::Point(_), None) => {
                Some(self.is_in_line(body, &front, &back, et)? && in_order)
            }
            (Outline::Point(_), Outline::Ellipsoid(body), None) => {
                Some(self.is_in_line(body, &back, &front, et)? && in_order)
            }
            _ => None,
        }
    }

    fn light_time_only(&self) -> Correction {
        Correction { stellar: false, ..self.correction }
    }

    fn see(&self, body: &Outline, et: f64) -> Option<Seen> {
        let correction = self.light_time_only();
        let query =
            Query { target: body.id(), observer: self.observer, frame: Frame::j2000_ref(), correction };
        let (position, light_time_s) = self.evaluator.position(&query, et)?;
        let tangent_squared = dot(&position, &position) - body.outer_radius_km().powi(2);
        let et = if correction.light_time { et + correction.time_sign() * light_time_s } else { et };
        (tangent_squared > 0.0).then_some(Seen { position, et, tangent_squared })
    }

    /// Whether the line of sight to a point meets a body, before the point or beyond it.
    fn is_in_line(&self, body: &Body, center: &Seen, point: &Seen, et: f64) -> Option<bool> {
        let (apart, range_km) = (separation(&center.position, &point.position), norm(&center.position));
        if apart > (CLEAR_MISS_RADII * body.shape().outer_radius_km() / range_km).asin() {
            return Some(false);
        } else if apart < (CLEAR_HIT_RADII * body.shape().inner_radius_km() / range_km).asin() {
            return Some(true);
        }
        let view = View::new(self.evaluator, *body, self.observer, self.light_time_only())?;
        Some(view.intercept(Frame::j2000_ref(), &point.position, et)?.is_some())
    }
}
