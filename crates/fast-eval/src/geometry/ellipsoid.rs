//! A body's triaxial ellipsoid, in the body's own frame.

use super::vector::{Vector, add, dot, norm, perpendicular, scale, subtract, unit};

/// Flatter shapes are left to the general engine.
const MAX_AXIS_RATIO: f64 = 1e3;

/// A centred ellipsoid with its axes along those of the frame.
#[derive(Clone, Copy, Debug)]
pub struct Ellipsoid {
    radii_km: Vector,
}

impl Ellipsoid {
    /// `None` unless the radii are positive and of like size.
    pub fn new(radii_km: [f64; 3]) -> Option<Self> {
        let shape = Self { radii_km };
        let sound = radii_km.iter().all(|radius| (1e-9..1e15).contains(radius))
            && shape.outer_radius_km() <= MAX_AXIS_RATIO * shape.inner_radius_km();
        sound.then_some(shape)
    }

    /// The three semi-axes.
    pub fn radii_km(&self) -> [f64; 3] {
        self.radii_km
    }

    /// The longest semi-axis.
    pub fn outer_radius_km(&self) -> f64 {
        self.radii_km[0].max(self.radii_km[1]).max(self.radii_km[2])
    }

    /// The shortest semi-axis.
    pub fn inner_radius_km(&self) -> f64 {
        self.radii_km[0].min(self.radii_km[1]).min(self.radii_km[2])
    }

    /// A vector in the space in which this ellipsoid is the unit sphere.
    pub(crate) fn shrink(&self, v: &Vector) -> Vector {
        [v[0] / self.radii_km[0], v[1] / self.radii_km[1], v[2] / self.radii_km[2]]
    }

    /// The inverse of [`Self::shrink`].
    pub(crate) fn stretch(&self, v: &Vector) -> Vector {
        [v[0] * self.radii_km[0], v[1] * self.radii_km[1], v[2] * self.radii_km[2]]
    }

    /// The outward unit normal at a surface point.
    pub(super) fn normal(&self, point: &Vector) -> Vector {
        let ratios = self.radii_km.map(|radius| self.inner_radius_km() / radius);
        unit(&std::array::from_fn(|i| point[i] * (ratios[i] * ratios[i])))
    }

    /// Where a ray first meets the surface, or `None` if it misses.
    ///
    /// From afar, rounding is much magnified here, so the arithmetic is in SPICE's order.
    pub(super) fn intercept(&self, vertex: &Vector, direction: &Vector) -> Option<Vector> {
        let (from, along) = (self.shrink(vertex), self.shrink(direction));
        let closest = perpendicular(&from, &along);
        let (height, miss) = (norm(&from), norm(&closest));
        if height == 1.0 {
            return Some(*vertex);
        }
        let outside = height > 1.0;
        if outside && (miss > 1.0 || dot(&subtract(&from, &closest), &along) > 0.0) {
            return None;
        }
        let half_chord = (1.0 - miss * miss).max(0.0).sqrt();
        let offset = scale(if outside { -half_chord } else { half_chord }, &unit(&along));
        Some(self.stretch(&add(&closest, &offset)))
    }

    /// The surface point nearest to a position; declines positions below the surface.
    ///
    /// The point is `a² p / (a² + λ)` on each axis. The reciprocal of its shrunken length is
    /// nearly linear in λ, so Newton's method settles in a few steps.
    pub(super) fn nearest_point(&self, position: &Vector) -> Option<Vector> {
        const SURFACE_SLACK: f64 = 1e-9;
        const MAX_STEPS: usize = 50;
        if norm(&self.shrink(position)) < 1.0 - SURFACE_SLACK {
            return None;
        }
        let squares = self.stretch(&self.radii_km);
        let weighted = self.stretch(position);
        let mut multiplier = (norm(&weighted) - self.outer_radius_km().powi(2)).max(0.0);
        for _ in 0..MAX_STEPS {
            let divide = |v: &Vector| std::array::from_fn(|i| v[i] / (squares[i] + multiplier));
            let shrunken: Vector = divide(&weighted);
            let length_squared = dot(&shrunken, &shrunken);
            let length = length_squared.sqrt();
            if (length - 1.0).abs() <= 2.0 * f64::EPSILON {
                return Some(self.stretch(&shrunken.map(|component| component / length)));
            }
            multiplier += (length - 1.0) * length_squared / dot(&shrunken, &divide(&shrunken));
        }
        None
    }

    /// The surface point nearest to a line that narrowly misses, by projecting back and forth.
    pub(super) fn nearest_to_line(&self, vertex: &Vector, direction: &Vector) -> Option<Vector> {
        const MAX_STEPS: usize = 200;
        let tolerance_km = 1e-13 * self.outer_radius_km();
        let along = unit(direction);
        let start = self.stretch(&perpendicular(&self.shrink(vertex), &self.shrink(direction)));
        let mut travelled_km = 0.0;
        for _ in 0..MAX_STEPS {
            let nearest = self.nearest_point(&add(&start, &scale(travelled_km, &along)))?;
            let abreast_km = dot(&subtract(&nearest, &start), &along);
            if (abreast_km - travelled_km).abs() <= tolerance_km {
                return Some(nearest);
            }
            travelled_km = abreast_km;
        }
        None
    }
}
