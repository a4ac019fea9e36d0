//! Walks two chains of frames to the frame they share.

use super::euler::EulerAngles;
use super::matrix::{IDENTITY, Matrix3, StateTransform, multiply, transpose};
use super::{BodyOrientation, Frame, Link, Orientation};

/// The rotation from one frame to another at `et`, as `pxform` gives it.
pub fn rotation(from: &Frame, to: &Frame, et: f64) -> Option<Matrix3> {
    between(&from.links, &to.links, et)
}

/// The transformation of states from one frame to another at `et`, as `sxform` gives it.
pub fn state_transform(from: &Frame, to: &Frame, et: f64) -> Option<StateTransform> {
    between(&from.links, &to.links, et)
}

/// A change of frame, with or without its rate.
pub(super) trait Change: Sized {
    const NEEDS_RATES: bool;
    fn fixed(rotation: &Matrix3) -> Self;
    fn from_angles(angles: &EulerAngles, rates: &EulerAngles) -> Self;
    fn inverse(&self) -> Self;
    fn then(&self, next: &Self) -> Self;
    /// The change that applies a fixed rotation and then `self`.
    fn after(&self, first: &Matrix3) -> Self;
}

pub(super) fn between<C: Change>(from: &[Link], to: &[Link], et: f64) -> Option<C> {
    let pairs = from.iter().rev().zip(to.iter().rev());
    let shared = pairs.take_while(|(a, b)| a.frame_id == b.frame_id).count();
    let (up, above) = from.split_at(from.len() - shared);
    let down = &to[..to.len() - shared];
    if down.is_empty() {
        return climb(up, et);
    }
    // SPICE follows the first chain all the way to J2000, and fails if it lacks data anywhere.
    if !are_known_at(above, et) {
        return None;
    }
    let descent = climb::<C>(down, et)?.inverse();
    if up.is_empty() { Some(descent) } else { Some(climb::<C>(up, et)?.then(&descent)) }
}

pub(super) fn are_known_at(links: &[Link], et: f64) -> bool {
    links.iter().all(|link| match &link.to_parent {
        Orientation::Fixed(_) => true,
        Orientation::Body(body) => match body.segment_at(et) {
            Some(segment) => segment.angles(et).is_some(),
            None => body.model.is_some(),
        },
    })
}

fn climb<C: Change>(links: &[Link], et: f64) -> Option<C> {
    let Some((first, rest)) = links.split_first() else {
        return Some(C::fixed(&IDENTITY));
    };
    rest.iter().try_fold(to_parent::<C>(first, et)?, |so_far, link| Some(so_far.then(&to_parent(link, et)?)))
}

fn to_parent<C: Change>(link: &Link, et: f64) -> Option<C> {
    match &link.to_parent {
        Orientation::Fixed(rotation) => Some(C::fixed(rotation)),
        Orientation::Body(body) => Some(j2000_to_body::<C>(body, et)?.inverse()),
    }
}

fn j2000_to_body<C: Change>(body: &BodyOrientation, et: f64) -> Option<C> {
    if !et.is_finite() {
        return None;
    }
    let ((angles, rates), to_reference) = match body.segment_at(et) {
        Some(segment) => (segment.angles(et)?, &segment.j2000_to_reference),
        None => {
            let model = body.model.as_ref()?;
            (model.angles(et, C::NEEDS_RATES), &model.j2000_to_reference)
        }
    };
    let change = C::from_angles(&angles, &rates);
    Some(match to_reference {
        Some(rotation) => change.after(rotation),
        None => change,
    })
}

impl Change for Matrix3 {
    const NEEDS_RATES: bool = false;

    fn fixed(rotation: &Matrix3) -> Self {
        *rotation
    }

    fn from_angles(angles: &EulerAngles, _rates: &EulerAngles) -> Self {
        angles.rotation()
    }

    fn inverse(&self) -> Self {
        transpose(self)
    }

    fn then(&self, next: &Self) -> Self {
        multiply(next, self)
    }

    fn after(&self, first: &Matrix3) -> Self {
        multiply(self, first)
    }
}

impl Change for StateTransform {
    const NEEDS_RATES: bool = true;

    fn fixed(rotation: &Matrix3) -> Self {
        Self { rotation: *rotation, rate: [[0.0; 3]; 3] }
    }

    fn from_angles(angles: &EulerAngles, rates: &EulerAngles) -> Self {
        angles.state_transform(rates)
    }

    fn inverse(&self) -> Self {
        Self { rotation: transpose(&self.rotation), rate: transpose(&self.rate) }
    }

    fn then(&self, next: &Self) -> Self {
        self.followed_by(next)
    }

    fn after(&self, first: &Matrix3) -> Self {
        Self { rotation: multiply(&self.rotation, first), rate: multiply(&self.rate, first) }
    }
}
