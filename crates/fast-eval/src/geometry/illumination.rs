//! The lines of sight to and from a point fixed on a body, and the angles between them.

use super::View;
use super::vector::{Vector, add, norm, opposite, separation, split, subtract};
use crate::frames::rotate;
use crate::spk::{LIGHT_SPEED_KM_S, Query, stellar_aberration as stellar_aberration_of_state};

/// SPICE's limit on refining a converged light time.
const LIGHT_TIME_PASSES: usize = 5;
/// It stops early when the light time changes by no more than this part of the epoch.
const CONVERGED_CHANGE: f64 = 1e-17;
/// Much further from the body, a point would be swept along faster than light, which SPICE refuses.
const GREATEST_POINT_RADII: f64 = 100.0;

/// How a surface point is lit and seen. Angles are in radians.
#[derive(Clone, Copy, Debug)]
pub struct Illumination {
    /// When the light leaves or reaches the point.
    pub target_et: f64,
    /// The point from the observer, in the body's frame at `target_et`.
    pub from_observer: [f64; 3],
    /// The angle between the directions to the observer and to the source.
    pub phase: f64,
    /// The angle between the surface normal and the direction to the source.
    pub incidence: f64,
    /// The angle between the surface normal and the direction to the observer.
    pub emission: f64,
}

impl View<'_> {
    /// The angles at `point`, given in the target's frame, as `illumg` gives them.
    pub fn illumination(&self, source: i32, point: &[f64; 3], et: f64) -> Option<Illumination> {
        let shape = &self.target.shape;
        if source == self.target.id() || norm(point) > GREATEST_POINT_RADII * shape.outer_radius_km() {
            return None;
        }
        let (from_observer, target_et) = self.point_from_observer(point, et)?;
        let to_source = self.body_from_point(source, point, target_et)?;
        let (to_observer, normal) = (opposite(&from_observer), shape.normal(point));
        let phase = separation(&to_observer, &to_source);
        let (incidence, emission) = (separation(&normal, &to_source), separation(&normal, &to_observer));
        (phase + incidence + emission).is_finite().then_some(Illumination {
            target_et,
            from_observer,
            phase,
            incidence,
            emission,
        })
    }

    /// The apparent position of a point on the target and its epoch, in the target's frame then.
    pub(super) fn point_from_observer(&self, point: &Vector, et: f64) -> Option<(Vector, f64)> {
        let (id, frame) = (self.target.id(), self.target.frame);
        if !self.correction.light_time {
            return Some((add(point, &self.geometric(id, self.observer, et)?), et));
        }
        let point_at =
            |et| Some(add(&self.barycentric(id, et)?.0, &rotate(&frame.rotation_to_j2000(et)?, point)));
        let (position, light_time_s) =
            self.sight(point_at, self.observer, self.barycentric(self.observer, et)?, et)?;
        let target_et = self.corrected_epoch(et, light_time_s);
        Some((rotate(&frame.rotation_from_j2000(target_et)?, &position), target_et))
    }

    /// The apparent position of a body from a point on the target, in the target's frame.
    pub(super) fn body_from_point(&self, body: i32, point: &Vector, et: f64) -> Option<Vector> {
        let (id, frame) = (self.target.id(), self.target.frame);
        if !self.correction.light_time {
            return Some(subtract(&self.geometric(body, id, et)?, point));
        }
        if self.correction.stellar && !(frame.is_known_at(et - 1.0) && frame.is_known_at(et + 1.0)) {
            return None;
        }
        let to_j2000 = frame.transform_to_j2000(et)?;
        let (offset, spin) = split(&to_j2000.apply(&[point[0], point[1], point[2], 0.0, 0.0, 0.0]));
        let (center, drift) = self.barycentric(id, et)?;
        let viewpoint = (add(&offset, &center), add(&spin, &drift));
        let (position, _) = self.sight(|et| Some(self.barycentric(body, et)?.0), id, viewpoint, et)?;
        // A chain's product is grouped by its direction, so the transpose would not do.
        Some(rotate(&frame.rotation_from_j2000(et)?, &position))
    }

    fn geometric(&self, target: i32, observer: i32, et: f64) -> Option<Vector> {
        let query = Query { target, observer, frame: self.target.frame, correction: self.correction };
        Some(split(&self.evaluator.state(&query, et)?.0).0)
    }

    /// The apparent J2000 position of something, and its light time, from a viewpoint on `carrier`.
    fn sight(
        &self,
        barycentric_position_at: impl Fn(f64) -> Option<Vector>,
        carrier: i32,
        (viewpoint, velocity): (Vector, Vector),
        et: f64,
    ) -> Option<(Vector, f64)> {
        let mut position = subtract(&barycentric_position_at(et)?, &viewpoint);
        let mut light_time_s = norm(&position) / LIGHT_SPEED_KM_S;
        for _ in 0..self.passes(LIGHT_TIME_PASSES) {
            let epoch = self.corrected_epoch(et, light_time_s);
            position = subtract(&barycentric_position_at(epoch)?, &viewpoint);
            let previous_s = std::mem::replace(&mut light_time_s, norm(&position) / LIGHT_SPEED_KM_S);
            if (light_time_s - previous_s).abs() / epoch.abs().max(1.0) <= CONVERGED_CHANGE {
                break;
            }
        }
        if self.correction.stellar {
            // SPICE also finds the viewpoint's acceleration, and fails without data for that.
            self.barycentric(carrier, et - 1.0).and(self.barycentric(carrier, et + 1.0))?;
            position = stellar_aberration_of_state(position, velocity, self.correction.transmit)?;
        }
        Some((position, light_time_s))
    }
}
