//! The distance of a body, and the angle between two.

use super::Quantity;
use crate::frames::Frame;
use crate::geometry::vector::{Vector, cross, dot, norm, perpendicular, scale, separation, split, unit};
use crate::spk::{Correction, Evaluator, Query};

/// The distance from an observer to a target, in km.
pub struct Distance<'a> {
    evaluator: Evaluator<'a>,
    query: Query<'a>,
}

impl<'a> Distance<'a> {
    /// `None` if the observer is the target.
    pub fn new(evaluator: Evaluator<'a>, target: i32, observer: i32, correction: Correction) -> Option<Self> {
        let query = Query { target, observer, frame: Frame::j2000_ref(), correction };
        (target != observer).then_some(Self { evaluator, query })
    }

    fn position(&self, et: f64) -> Option<Vector> {
        Some(self.evaluator.position(&self.query, et)?.0)
    }

    fn state(&self, et: f64) -> Option<(Vector, Vector)> {
        Some(split(&self.evaluator.state(&self.query, et)?.0))
    }
}

impl Quantity for Distance<'_> {
    fn value(&self, et: f64) -> Option<f64> {
        Some(norm(&self.position(et)?))
    }

    fn is_falling(&self, et: f64) -> Option<bool> {
        let (position, velocity) = self.state(et)?;
        Some(dot(&position, &velocity) < 0.0)
    }
}

/// A body taken as a sphere, or as a point if its radius is zero.
#[derive(Clone, Copy, Debug)]
pub struct Sphere {
    /// The body's id.
    pub id: i32,
    /// Its radius.
    pub radius_km: f64,
}

/// The angle between the limbs of two spheres, in radians; negative when they overlap.
pub struct Separation<'a> {
    bodies: [(Distance<'a>, f64); 2],
}

/// A sphere's direction and the rates per second of that and of its angular radius.
struct Motion {
    direction: Vector,
    direction_rate: Vector,
    growth: f64,
}

impl<'a> Separation<'a> {
    /// `None` unless all three bodies differ.
    pub fn new(
        evaluator: Evaluator<'a>,
        [a, b]: [Sphere; 2],
        observer: i32,
        correction: Correction,
    ) -> Option<Self> {
        let seen = |sphere: Sphere| {
            Some((Distance::new(evaluator, sphere.id, observer, correction)?, sphere.radius_km))
        };
        (a.id != b.id).then_some(Self { bodies: [seen(a)?, seen(b)?] })
    }

    /// A body's position and angular radius, if the observer is outside it.
    fn disk(&self, index: usize, et: f64) -> Option<(Vector, f64)> {
        let (body, radius_km) = &self.bodies[index];
        let position = body.position(et)?;
        let range_km = norm(&position);
        (range_km > *radius_km).then(|| (position, (radius_km / range_km).asin()))
    }

    fn motion(&self, index: usize, et: f64) -> Option<Motion> {
        let (body, radius_km) = &self.bodies[index];
        let (position, velocity) = body.state(et)?;
        let (range_km, direction) = (norm(&position), unit(&position));
        let tangent_squared = range_km * range_km - radius_km * radius_km;
        (tangent_squared > 0.0).then(|| Motion {
            direction,
            direction_rate: scale(1.0 / range_km, &perpendicular(&velocity, &direction)),
            growth: -(dot(&direction, &velocity) * radius_km / (tangent_squared.sqrt() * range_km)),
        })
    }
}

impl Quantity for Separation<'_> {
    fn value(&self, et: f64) -> Option<f64> {
        let ((a, a_radius), (b, b_radius)) = (self.disk(0, et)?, self.disk(1, et)?);
        Some(separation(&a, &b) - a_radius - b_radius)
    }

    fn is_falling(&self, et: f64) -> Option<bool> {
        let (a, b) = (self.motion(0, et)?, self.motion(1, et)?);
        let cosine_rate = dot(&a.direction, &b.direction_rate) + dot(&a.direction_rate, &b.direction);
        let rate = -cosine_rate / norm(&cross(&a.direction, &b.direction)) - a.growth - b.growth;
        rate.is_finite().then_some(rate < 0.0)
    }
}
