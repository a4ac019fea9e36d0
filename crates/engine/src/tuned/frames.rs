//! The frames that the tuned path knows, and the changes between them.

use caraway_backend_contract::{Outputs, Value};
use caraway_fast_eval::frames::{
    self, BinaryPckSegment, BodyOrientation, Frame, J2000_ID, MAX_CHAIN_LENGTH, Matrix3, transpose,
};
use rsspice::raw;
use std::collections::BTreeMap;

use super::names::NameCache;
use super::{Handler, Model, Sweep, Sweeper};

pub(super) const HANDLERS: &[(&str, Handler)] =
    &[("pxform", rotation), ("sxform", state_transform), ("pxfrm2", rotation_across_time)];

pub(super) const SWEEPERS: &[(&str, Sweeper)] = &[("pxform", rotations), ("sxform", state_transforms)];

/// SPICE's classes of frames.
pub(super) const INERTIAL: i32 = 1;
pub(super) const BODY_FIXED: i32 = 2;
const FIXED_OFFSET: i32 = 4;

/// The ids of the built-in inertial frames.
pub(super) const BUILT_IN_INERTIAL: std::ops::RangeInclusive<i32> = 1..=21;

/// What `frinfo` says of a frame.
pub(super) struct FrameInfo {
    pub center: i32,
    pub class: i32,
    pub class_id: i32,
}

/// Frames as they were resolved. `None` marks one that is left to rsspice.
#[derive(Default)]
pub(super) struct FrameCache {
    by_name: NameCache<Option<Frame>>,
    by_id: BTreeMap<i32, Option<Frame>>,
}

impl Model<'_> {
    /// The frame with this name.
    #[inline]
    pub(super) fn frame(&mut self, name: &str) -> Option<Frame> {
        match self.cache.frames.by_name.get(name) {
            Some(frame) => frame.clone(),
            None => self.look_up_frame(name),
        }
    }

    /// The frame with this id.
    pub(super) fn frame_with_id(&mut self, id: i32) -> Option<Frame> {
        self.frame_within(id, MAX_CHAIN_LENGTH)
    }

    /// The rotation from J2000 to a built-in inertial frame.
    pub(super) fn j2000_to_inertial(&mut self, id: i32) -> Option<Matrix3> {
        self.inertial_rotation(J2000_ID, id)
    }

    #[cold]
    fn look_up_frame(&mut self, name: &str) -> Option<Frame> {
        let mut id = self.early_frame_id(name).unwrap_or(0);
        if id == 0 && !name.is_empty() {
            raw::namfrm(self.context(), name, &mut id).ok()?;
        }
        let frame = if id == 0 { None } else { self.frame_with_id(id) };
        self.cache.frames.by_name.insert(name, frame.clone());
        frame
    }

    /// The limit on links also ends a loop of frames that are defined by each other.
    fn frame_within(&mut self, id: i32, links: usize) -> Option<Frame> {
        if id == J2000_ID {
            return Some(Frame::j2000());
        }
        if let Some(frame) = self.cache.frames.by_id.get(&id) {
            return frame.clone();
        }
        let frame = self.resolve_frame(id, links.checked_sub(1)?);
        // A frame that failed as a link of a long chain may yet do by itself.
        if frame.is_some() || links == MAX_CHAIN_LENGTH {
            self.cache.frames.by_id.insert(id, frame.clone());
        }
        frame
    }

    fn frame_info(&mut self, id: i32) -> Option<FrameInfo> {
        let (mut center, mut class, mut class_id, mut found) = (0, 0, 0, false);
        raw::frinfo(self.context(), id, &mut center, &mut class, &mut class_id, &mut found).ok()?;
        found.then_some(FrameInfo { center, class, class_id })
    }

    fn resolve_frame(&mut self, id: i32, links_above: usize) -> Option<Frame> {
        let FrameInfo { center, class, class_id } =
            self.early_frame_info(id).or_else(|| self.frame_info(id))?;
        match class {
            INERTIAL => Some(Frame::inertial(id, center, self.inertial_rotation(id, J2000_ID)?)),
            BODY_FIXED => {
                let files = self.files.binary_pcks()?;
                let segments = BinaryPckSegment::of_body(class_id, &files, |id| self.j2000_to_inertial(id))?;
                let model = self.text_pck_model(class_id);
                Some(Frame::body_fixed(id, center, BodyOrientation { segments, model }))
            }
            FIXED_OFFSET => {
                let (mut columns, mut parent, mut found) = ([[0.0; 3]; 3], 0, false);
                raw::tkfram(self.context(), class_id, &mut columns, &mut parent, &mut found).ok()?;
                let parent = self.frame_within(found.then_some(parent)?, links_above)?;
                Frame::fixed_offset(id, center, transpose(&columns), &parent)
            }
            _ => None,
        }
    }

    fn inertial_rotation(&mut self, from: i32, to: i32) -> Option<Matrix3> {
        if !(BUILT_IN_INERTIAL.contains(&from) && BUILT_IN_INERTIAL.contains(&to)) {
            return None;
        }
        let mut columns = [[0.0; 3]; 3];
        raw::irfrot(self.context_without_pool, from, to, &mut columns).ok()?;
        Some(transpose(&columns))
    }

    /// The frame that an argument names.
    #[inline]
    pub(super) fn frame_argument(&mut self, name: &Value) -> Option<Frame> {
        self.frame(name.text().ok()?)
    }
}

/// An epoch argument, if it is finite.
#[inline]
pub(super) fn epoch(et: &Value) -> Option<f64> {
    et.float().ok().filter(|et| et.is_finite())
}

/// A matrix's entries, if all are finite.
#[inline]
fn flat<const SIDE: usize, const ENTRIES: usize>(matrix: [[f64; SIDE]; SIDE]) -> Option<[f64; ENTRIES]> {
    let entries = matrix.as_flattened();
    entries.iter().all(|entry| entry.is_finite()).then_some(entries)?.try_into().ok()
}

/// The two frames that the arguments name, and the epoch argument.
#[inline]
fn read<'a>(model: &mut Model, arguments: &'a [Value]) -> Option<(Frame, Frame, &'a Value<'a>)> {
    let [from, to, et] = arguments else { return None };
    Some((model.frame_argument(from)?, model.frame_argument(to)?, et))
}

fn rotation(model: &mut Model, arguments: &[Value]) -> Option<Outputs> {
    let (from, to, et) = read(model, arguments)?;
    Some(vec![flat::<3, 9>(frames::rotation(&from, &to, epoch(et)?)?)?.to_vec().into()])
}

fn state_transform(model: &mut Model, arguments: &[Value]) -> Option<Outputs> {
    let (from, to, et) = read(model, arguments)?;
    Some(vec![flat::<6, 36>(frames::state_transform(&from, &to, epoch(et)?)?.to_matrix())?.to_vec().into()])
}

fn rotation_across_time(model: &mut Model, arguments: &[Value]) -> Option<Outputs> {
    let (to_et, rest) = arguments.split_last()?;
    let (from, to, from_et) = read(model, rest)?;
    let (first, second) = (from.rotation_to_j2000(epoch(from_et)?)?, to.rotation_from_j2000(epoch(to_et)?)?);
    Some(vec![flat::<3, 9>(frames::multiply(&second, &first))?.to_vec().into()])
}

fn rotations(model: &mut Model, arguments: &[Value], sweep: Sweep) -> Option<()> {
    let (from, to, epochs) = read(model, arguments)?;
    sweep.each_epoch(epochs.floats().ok()?, |et| flat::<3, 9>(frames::rotation(&from, &to, et)?))
}

fn state_transforms(model: &mut Model, arguments: &[Value], sweep: Sweep) -> Option<()> {
    let (from, to, epochs) = read(model, arguments)?;
    sweep.each_epoch(epochs.floats().ok()?, |et| {
        flat::<6, 36>(frames::state_transform(&from, &to, et)?.to_matrix())
    })
}
