//! Takes states from one frame to another.

use super::Evaluator;
use super::state::State;
use crate::simd::{Lanes, Processor, Vector};

/// What ephemerides need to know of frames. Matrices are row-major, and `None` declines.
pub trait FrameModel: Sync {
    /// The rotation between two built-in inertial frames, as SPICE's `irfrot` gives it.
    fn inertial_rotation(&self, from: i32, to: i32) -> Option<[[f64; 3]; 3]>;
    /// The rotation between two frames, as `pxform` gives it.
    fn rotation(&self, from: i32, to: i32, et: f64) -> Option<[[f64; 3]; 3]>;
    /// The rotation and its rate per second: the two left blocks of `sxform`'s matrix.
    fn state_transform(&self, from: i32, to: i32, et: f64) -> Option<[[[f64; 3]; 3]; 2]>;
    /// The body at the centre of a frame that is not of the inertial class.
    fn center(&self, frame: i32) -> Option<i32>;
}

/// Declines every change of frame, which leaves queries in the segments' own frame.
pub struct NoFrames;

impl FrameModel for NoFrames {
    fn inertial_rotation(&self, _: i32, _: i32) -> Option<[[f64; 3]; 3]> {
        None
    }
    fn rotation(&self, _: i32, _: i32, _: f64) -> Option<[[f64; 3]; 3]> {
        None
    }
    fn state_transform(&self, _: i32, _: i32, _: f64) -> Option<[[[f64; 3]; 3]; 2]> {
        None
    }
    fn center(&self, _: i32) -> Option<i32> {
        None
    }
}

pub(super) fn is_built_in_inertial(frame: i32) -> bool {
    (1..=21).contains(&frame)
}

impl Evaluator<'_> {
    /// Takes a geometric state from frame `from` to frame `to`.
    #[inline(always)]
    pub(super) fn change_frame<const N: usize, const VELOCITY: bool>(
        &self,
        processor: impl Processor,
        state: &mut State<N>,
        (from, to): (i32, i32),
        et: Lanes<N>,
    ) -> Option<()> {
        if from == to {
            return Some(());
        }
        processor.compiled(
            #[inline(always)]
            || {
                if is_built_in_inertial(from) && is_built_in_inertial(to) {
                    let rotation = self.frames.inertial_rotation(from, to)?;
                    state.position = state.position.rotated(&rotation);
                    state.velocity = state.velocity.rotated(&rotation);
                } else {
                    *state = self.transform::<N, VELOCITY>(state, (from, to), et, Lanes::ONE)?;
                }
                Some(())
            },
        )
    }

    /// The general change of frame. `clock_rate` is how fast `et` runs by the observer's clock.
    #[inline(never)]
    pub(super) fn transform<const N: usize, const VELOCITY: bool>(
        &self,
        state: &State<N>,
        (from, to): (i32, i32),
        et: Lanes<N>,
        clock_rate: Lanes<N>,
    ) -> Option<State<N>> {
        State::by_lane(|lane| {
            let mut state = State::<1>::splat(&state.lane(lane));
            if !VELOCITY {
                let rotation = self.frames.rotation(from, to, et.0[lane])?;
                state.position = state.position.rotated(&rotation);
                return Some(state);
            }
            let [rotation, rate] = self.frames.state_transform(from, to, et.0[lane])?;
            // SPICE sums each row of the 6 by 6 product from left to right, starting from zero.
            let velocity = Vector::from_fn(|row| {
                let turning = (Vector::splat(&rate[row]) * clock_rate.0[lane]).dot(state.position);
                let terms = rotation[row].iter().zip(state.velocity.0);
                terms.fold(0.0 + turning, |sum, (&entry, speed)| sum + entry * speed)
            });
            let position = Vector::ZERO + state.position.rotated(&rotation);
            Some(State { position, velocity })
        })
    }
}
