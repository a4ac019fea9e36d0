//! Where an observer's line of sight meets a body.

use super::vector::{Vector, add, distance, dot, norm, opposite, scale, separation, subtract, unit};
use super::{SurfacePoint, View};
use crate::frames::{Frame, Matrix3, rotate};
use crate::spk::{Correction, Query, stellar_aberration};

/// A ray that passes further than this many outer radii from the centre misses outright.
pub(crate) const CLEAR_MISS_RADII: f64 = 1.01;

/// SPICE's limits on iterating, for a converged light time and for undoing stellar aberration.
const NEAR_MISS_PASSES: usize = 3;
const LIGHT_TIME_PASSES: usize = 10;
const ABERRATION_PASSES: usize = 5;
const CONVERGED_ERROR: f64 = 1e-17;

/// A line of sight in the target's frame at one epoch.
struct Ray {
    vertex: Vector,
    direction: Vector,
    from_j2000: Matrix3,
}

impl View<'_> {
    /// Where a ray from the observer meets the target, as `sincpt` gives it; `Some(None)` if it
    /// misses. `direction` is in `ray_frame`, as the observer sees it.
    pub fn intercept(
        &self,
        ray_frame: &Frame,
        direction: &[f64; 3],
        et: f64,
    ) -> Option<Option<SurfacePoint>> {
        let shape = &self.target.shape;
        let (vertex, center_et) =
            self.observer_from_center(Correction { stellar: false, ..self.correction }, et)?;
        let seen = rotate(&ray_frame.rotation_to_j2000(self.ray_frame_epoch(ray_frame, et)?)?, direction);
        let (barycentric, velocity) = self.barycentric(self.observer, et)?;
        let aim = if self.correction.stellar { self.without_aberration(&seen, velocity)? } else { seen };
        let ray = |(vertex, from_j2000)| Ray { vertex, direction: rotate(&from_j2000, &aim), from_j2000 };
        let ray_at_range =
            |range_km| Some(ray(self.in_target_frame(&barycentric, self.epoch_at_range(et, range_km))?));

        let mut now = ray((vertex, self.target.frame.rotation_from_j2000(center_et)?));
        let off_center = separation(&opposite(&vertex), &now.direction);
        let reach = CLEAR_MISS_RADII * shape.outer_radius_km() / norm(&vertex);
        if off_center.is_nan() {
            return None;
        } else if reach < 1.0 && off_center > reach.asin() {
            return Some(None);
        }

        // The light time to the limb is not that to the centre, and may turn a miss into a hit.
        let mut hit = shape.intercept(&now.vertex, &now.direction);
        for _ in 0..self.passes(NEAR_MISS_PASSES) {
            if hit.is_none() {
                now = ray_at_range(distance(
                    &now.vertex,
                    &shape.nearest_to_line(&now.vertex, &now.direction)?,
                ))?;
                hit = shape.intercept(&now.vertex, &now.direction);
            } else if !self.correction.light_time {
                let point = hit?;
                let from_observer = subtract(&point, &now.vertex);
                return SurfacePoint { point, target_et: et, from_observer }.if_finite().map(Some);
            }
        }
        let Some(mut point) = hit else { return Some(None) };

        let mut range_km = distance(&now.vertex, &point);
        for passes_left in (0..self.passes(LIGHT_TIME_PASSES)).rev() {
            now = ray_at_range(range_km)?;
            hit = shape.intercept(&now.vertex, &now.direction);
            point = match hit {
                Some(point) => point,
                None if passes_left == 0 => return Some(None),
                None => now.abreast_of(&shape.nearest_to_line(&now.vertex, &now.direction)?),
            };
            let previous_km = std::mem::replace(&mut range_km, distance(&now.vertex, &point));
            if self.epoch_at_range(et, previous_km) == self.epoch_at_range(et, range_km) {
                break;
            }
        }
        if hit.is_none() {
            return Some(None);
        }
        let from_observer = scale(range_km, &unit(&rotate(&now.from_j2000, &seen)));
        SurfacePoint { point, target_et: self.epoch_at_range(et, range_km), from_observer }
            .if_finite()
            .map(Some)
    }

    /// A turning frame is taken as it stands when the light passes its centre.
    fn ray_frame_epoch(&self, frame: &Frame, et: f64) -> Option<f64> {
        let Self { observer, correction, .. } = *self;
        if frame.is_inertial() || !correction.light_time || frame.center() == observer {
            return Some(et);
        }
        let center = Query { target: frame.center(), observer, frame: Frame::j2000_ref(), correction };
        Some(self.corrected_epoch(et, self.evaluator.position(&center, et)?.1))
    }

    /// The direction that stellar aberration turns into the one seen.
    fn without_aberration(&self, seen: &Vector, velocity: Vector) -> Option<Vector> {
        let transmit = self.correction.transmit;
        let mut aim = stellar_aberration(*seen, velocity, !transmit)?;
        for _ in 0..ABERRATION_PASSES {
            let error = subtract(seen, &stellar_aberration(aim, velocity, transmit)?);
            aim = add(&error, &aim);
            if norm(&error) / norm(&aim) <= CONVERGED_ERROR {
                break;
            }
        }
        Some(aim)
    }
}

impl Ray {
    /// The point of the ray's line that is nearest to `point`.
    fn abreast_of(&self, point: &Vector) -> Vector {
        let along = unit(&self.direction);
        add(&self.vertex, &scale(dot(&subtract(point, &self.vertex), &along), &along))
    }
}
