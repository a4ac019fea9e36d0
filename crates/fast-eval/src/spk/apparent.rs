//! States and positions as an observer sees them: light time, aberration and the output frame.

use super::aberration::{ObserverMotion, apparent_position, apparent_state, central_difference};
use super::frame_change::{J2000_FRAME, OutputFrame, transform};
use super::state::State;
use super::{BARYCENTER, Correction, Evaluator, LIGHT_SPEED_KM_S, Query};
use crate::simd::{Lanes, Processor};

/// SPICE's `CN` iterates at most this often for a state, and exactly this often for a position.
const STATE_ITERATIONS: usize = 5;
const POSITION_ITERATIONS: usize = 3;
/// A state's iteration stops when the light time changes by no more than this part of the epoch.
const CONVERGED_CHANGE: f64 = 1e-17;
/// SPICE refuses a target whose range rate is above this part of the speed of light.
const GREATEST_RANGE_RATE: f64 = 1.0 - 1e-10;

/// The observer of a corrected query, in an inertial frame.
struct Observer<'a, const N: usize> {
    et: Lanes<N>,
    frame: OutputFrame<'a>,
    correction: Correction,
    /// Relative to the solar system barycentre.
    state: State<N>,
}

/// A body corrected for light time.
#[derive(Clone, Copy)]
struct Sighting<const N: usize> {
    state: State<N>,
    light_time_s: Lanes<N>,
    /// How fast the body's epoch runs by the observer's clock. Only found along with velocities.
    clock_rate: Lanes<N>,
}

impl Evaluator<'_> {
    /// The answer to `query` and its light time. Lanes that would take different paths are
    /// declined together; each can then be asked for by itself.
    #[inline(always)]
    pub(super) fn observe<const N: usize, const VELOCITY: bool>(
        &self,
        processor: impl Processor,
        query: &Query,
        et: Lanes<N>,
    ) -> Option<(State<N>, Lanes<N>)> {
        let Query { target, observer, frame, correction } = *query;
        let (state, light_time_s) = if correction == Correction::NONE {
            let state = self.geometric::<N, VELOCITY>(processor, target, observer, frame.into(), et)?;
            (state, state.position.norm() / LIGHT_SPEED_KM_S)
        } else if correction.light_time {
            processor.compiled(
                #[inline(always)]
                || self.corrected::<N, VELOCITY>(processor, query, et),
            )?
        } else {
            return None;
        };
        (state.is_finite() && light_time_s.all(f64::is_finite)).then_some((state, light_time_s))
    }

    #[inline(always)]
    fn corrected<const N: usize, const VELOCITY: bool>(
        &self,
        processor: impl Processor,
        query: &Query,
        et: Lanes<N>,
    ) -> Option<(State<N>, Lanes<N>)> {
        let inertial = query.frame.is_inertial();
        let frame = if inertial { query.frame.into() } else { OutputFrame::J2000 };
        let observer = Observer {
            et,
            frame,
            correction: query.correction,
            state: self.geometric::<N, true>(processor, query.observer, BARYCENTER, frame, et)?,
        };
        let target = self.sight::<N, VELOCITY>(processor, &observer, query.target)?;
        let mut state = target.state;
        if query.correction.stellar {
            let toward_light = -query.correction.time_sign();
            let velocity = observer.state.velocity * toward_light;
            if VELOCITY {
                let id = query.observer;
                let before = self.geometric::<N, true>(processor, id, BARYCENTER, frame, et - 1.0)?;
                let after = self.geometric::<N, true>(processor, id, BARYCENTER, frame, et + 1.0)?;
                let acceleration = central_difference(before.velocity, after.velocity) * toward_light;
                state = apparent_state(state, &ObserverMotion { velocity, acceleration })?;
            } else {
                state.position = apparent_position(state.position, velocity)?;
            }
        }
        if !inertial {
            // A turning frame is taken as it stands when the light passes its centre.
            let (delay_s, clock_rate) = match query.frame.center() {
                center if center == query.observer => (Lanes::ZERO, Lanes::ONE),
                center if center == query.target => (target.light_time_s, target.clock_rate),
                center => {
                    let center = self.sight::<N, VELOCITY>(processor, &observer, center)?;
                    (center.light_time_s, center.clock_rate)
                }
            };
            let frame_et = et + query.correction.time_sign() * delay_s;
            frame_et.range()?;
            state = transform::<N, VELOCITY>(&state, (&J2000_FRAME, query.frame), frame_et, clock_rate)?;
        }
        Some((state, target.light_time_s))
    }

    /// Solves for the light time between the observer and `body`.
    #[inline(always)]
    fn sight<const N: usize, const VELOCITY: bool>(
        &self,
        processor: impl Processor,
        observer: &Observer<N>,
        body: i32,
    ) -> Option<Sighting<N>> {
        processor.compiled(
            #[inline(always)]
            || {
                let sign = observer.correction.time_sign();
                let iterations = match (observer.correction.converged, VELOCITY) {
                    (false, _) => 1,
                    (true, true) => STATE_ITERATIONS,
                    (true, false) => POSITION_ITERATIONS,
                };
                let (mut body_et, mut light_time_s) = (observer.et, Lanes::ZERO);
                let mut pass = 0;
                let (barycentric, relative, distance) = loop {
                    let barycentric =
                        self.geometric::<N, VELOCITY>(processor, body, BARYCENTER, observer.frame, body_et)?;
                    let relative = barycentric - observer.state;
                    let distance = relative.position.norm();
                    let previous_s = std::mem::replace(&mut light_time_s, distance / LIGHT_SPEED_KM_S);
                    if pass == iterations {
                        break (barycentric, relative, distance);
                    }
                    let next_et = observer.et + sign * light_time_s;
                    if VELOCITY && pass > 0 {
                        let change = (light_time_s - previous_s).abs() / body_et.abs().max(Lanes::ONE);
                        if change.all(|change| change <= CONVERGED_CHANGE) {
                            break (barycentric, relative, distance);
                        }
                        // A lane that has converged keeps its epoch, and so its result.
                        body_et = change.if_above(Lanes::splat(CONVERGED_CHANGE), next_et, body_et);
                    } else {
                        body_et = next_et;
                    }
                    pass += 1;
                };
                let mut sighting = Sighting { state: relative, light_time_s, clock_rate: Lanes::ONE };
                if VELOCITY {
                    let scale = 1.0 / (LIGHT_SPEED_KM_S * distance);
                    let range_rate = sign * relative.position.dot(barycentric.velocity) * scale;
                    // A distance of zero makes this NaN, and is declined too.
                    if !range_rate.all(|rate| rate <= GREATEST_RANGE_RATE) {
                        return None;
                    }
                    let closing = scale * relative.position.dot(relative.velocity);
                    sighting.clock_rate = 1.0 + sign * (closing / (1.0 - range_rate));
                    sighting.state.velocity =
                        barycentric.velocity * sighting.clock_rate - observer.state.velocity;
                }
                Some(sighting)
            },
        )
    }
}
