//! Geometric states: follows target and observer from centre to centre until they meet.
//!
//! Floating-point sums depend on their order, so the order here is SPICE's: each side is summed
//! outward from its own body, in the frame of its latest segment, and then one is subtracted.

use super::ephemeris::{Ephemeris, Link};
use super::frame_change::OutputFrame;
use super::state::State;
use super::{BARYCENTER, Evaluator};
use crate::simd::{Lanes, Processor};

/// Longer chains, and so loops of centres, are declined. Real ones have up to five links.
const MAX_LINKS: usize = 10;

/// The segments that lead from a body toward the barycentre.
struct Chain<'a> {
    links: [Option<&'a Link>; MAX_LINKS],
    length: usize,
}

impl<'a> Chain<'a> {
    /// Goes from body `id` until `arrived` accepts a centre, or the barycentre or a gap is reached.
    #[inline(always)]
    fn follow(
        ephemeris: &'a Ephemeris,
        mut id: i32,
        span_et: (f64, f64),
        arrived: impl Fn(i32) -> bool,
    ) -> Option<(Self, i32)> {
        let mut chain = Self { links: [None; MAX_LINKS], length: 0 };
        let mut known_place = None;
        while id != BARYCENTER && !arrived(id) {
            let place = known_place.or_else(|| ephemeris.place(id))?;
            let Some(link) = ephemeris.link(place, span_et)? else {
                break;
            };
            *chain.links.get_mut(chain.length)? = Some(link);
            chain.length += 1;
            (id, known_place) = (link.segment.center, Some(link.center));
        }
        Some((chain, id))
    }

    #[inline(always)]
    fn links(&self) -> impl Iterator<Item = &'a Link> {
        self.links[..self.length].iter().flatten().copied()
    }

    /// How many links lead from `origin`, this chain's first body, to body `id`.
    #[inline(always)]
    fn length_to(&self, origin: i32, id: i32) -> Option<usize> {
        if id == origin {
            return Some(0);
        }
        Some(1 + self.links().position(|link| link.segment.center == id)?)
    }
}

impl Evaluator<'_> {
    /// The state of `target` relative to `observer`. Also declines when the lanes need different
    /// segments; each can then be asked for by itself.
    #[inline(always)]
    pub(super) fn geometric<const N: usize, const VELOCITY: bool>(
        &self,
        processor: impl Processor,
        target: i32,
        observer: i32,
        output: OutputFrame,
        et: Lanes<N>,
    ) -> Option<State<N>> {
        processor.compiled(
            #[inline(always)]
            || {
                let span_et = et.range()?;
                if target == observer {
                    return Some(State::ZERO);
                }
                let (mut outward, _) = Chain::follow(self.ephemeris, target, span_et, |id| id == observer)?;
                let shared = |id| outward.length_to(target, id);
                let (inward, meeting) =
                    Chain::follow(self.ephemeris, observer, span_et, |id| shared(id).is_some())?;
                let needed = shared(meeting)?;
                // SPICE also reads the links past the meeting point, and fails if one is damaged.
                for link in outward.links().skip(needed) {
                    link.segment.layout()?;
                }
                outward.length = needed;

                let (mut ahead, mut behind) = (State::ZERO, State::ZERO);
                let ahead_frame = self.sum::<N, VELOCITY>(processor, &outward, et, &mut ahead)?;
                let behind_frame = self.sum::<N, VELOCITY>(processor, &inward, et, &mut behind)?;
                let frame = output.id;
                let mut common_frame = behind_frame.or(ahead_frame)?;
                let ahead_frame = ahead_frame.unwrap_or(common_frame);
                if ahead_frame == frame {
                    let frames = (common_frame, frame);
                    self.change_frame::<N, VELOCITY>(processor, &mut behind, frames, output, et)?;
                    common_frame = frame;
                } else {
                    let frames = (ahead_frame, common_frame);
                    self.change_frame::<N, VELOCITY>(processor, &mut ahead, frames, output, et)?;
                }
                let mut state = ahead - behind;
                self.change_frame::<N, VELOCITY>(processor, &mut state, (common_frame, frame), output, et)?;
                Some(state)
            },
        )
    }

    /// Adds up a chain into `sum`, and gives the frame of the sum; an empty chain has none.
    #[inline(always)]
    fn sum<const N: usize, const VELOCITY: bool>(
        &self,
        processor: impl Processor,
        chain: &Chain,
        et: Lanes<N>,
        sum: &mut State<N>,
    ) -> Option<Option<i32>> {
        let mut frame = None;
        for Link { segment, .. } in chain.links() {
            let state = segment.layout()?.state::<N, VELOCITY>(processor, et)?;
            if let Some(frame) = frame {
                self.change_frame::<N, VELOCITY>(
                    processor,
                    sum,
                    (frame, segment.frame),
                    OutputFrame::J2000,
                    et,
                )?;
                *sum = *sum + state;
            } else {
                *sum = state;
            }
            frame = Some(segment.frame);
        }
        Some(frame)
    }
}
