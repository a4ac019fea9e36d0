//! States and positions as an observer sees them: light time, aberration and the output frame.

use super::aberration::{ObserverMotion, apparent_position, apparent_state, central_difference};
use super::frame_change::{J2000_FRAME, OutputFrame, transform};
use super::state::State;
use super::{BARYCENTER, Correction, Evaluator, LIGHT_SPEED_KM_S, Query};
use crate::simd::{Epochs, Lanes, Processor};

/// SPICE's `CN` iterates at most this often for a state, and exactly this often for a position.
const STATE_ITERATIONS: usize = 5;
const POSITION_ITERATIONS: usize = 3;
/// A state's iteration stops when the light time changes by no more than this part of the epoch.
const CONVERGED_CHANGE: f64 = 1e-17;
/// SPICE refuses a target whose range rate is above this part of the speed of light.
const GREATEST_RANGE_RATE: f64 = 1.0 - 1e-10;

/// The observer of a corrected query, in an inertial frame.
struct Observer<'a, const N: usize, const G: usize> {
    epochs: Epochs<'a, N, G>,
    frame: OutputFrame<'a>,
    correction: Correction,
    /// Relative to the solar system barycentre.
    states: &'a [State<N>],
}

/// How long the light from a body is under way.
#[derive(Clone, Copy)]
pub(super) struct Delay<const N: usize> {
    pub light_time_s: Lanes<N>,
    /// How fast the body's epoch runs by the observer's clock. Only found along with velocities.
    clock_rate: Lanes<N>,
}

impl<const N: usize> Delay<N> {
    pub const NONE: Self = Self { light_time_s: Lanes::ZERO, clock_rate: Lanes::ONE };
}

impl Evaluator<'_> {
    /// The answer to `query` for each group, and its delay. Epochs that would take different paths
    /// are declined together; fewer can then be asked for.
    #[inline(always)]
    pub(super) fn observe<const N: usize, const G: usize, const VELOCITY: bool>(
        &self,
        processor: impl Processor,
        query: &Query,
        epochs: Epochs<N, G>,
        (states, delays): (&mut [State<N>], &mut [Delay<N>]),
    ) -> Option<()> {
        let Query { target, observer, frame, correction } = *query;
        let count = epochs.groups().len();
        let (states, delays) = (&mut states[..count], &mut delays[..count]);
        if correction == Correction::NONE {
            self.geometric::<N, G, VELOCITY>(processor, (target, observer), frame.into(), epochs, states)?;
            for (delay, state) in delays.iter_mut().zip(&*states) {
                delay.light_time_s = state.position.norm() / LIGHT_SPEED_KM_S;
            }
        } else if correction.light_time {
            processor.compiled(
                #[inline(always)]
                || self.corrected::<N, G, VELOCITY>(processor, query, epochs, states, delays),
            )?;
        } else {
            return None;
        }
        let mut zero_if_finite = Lanes::ZERO;
        for (state, delay) in states.iter().zip(delays) {
            zero_if_finite = zero_if_finite + (state.zero_if_finite() + delay.light_time_s * 0.0);
        }
        zero_if_finite.all(|sum| sum == 0.0).then_some(())
    }

    #[inline(always)]
    fn corrected<const N: usize, const G: usize, const VELOCITY: bool>(
        &self,
        processor: impl Processor,
        query: &Query,
        epochs: Epochs<N, G>,
        states: &mut [State<N>],
        delays: &mut [Delay<N>],
    ) -> Option<()> {
        let inertial = query.frame.is_inertial();
        let frame = if inertial { query.frame.into() } else { OutputFrame::J2000 };
        let observer_states = &mut epochs.repeat(State::ZERO);
        self.geometric::<N, G, true>(
            processor,
            (query.observer, BARYCENTER),
            frame,
            epochs,
            observer_states,
        )?;
        let observer = Observer { epochs, frame, correction: query.correction, states: observer_states };
        self.sight::<N, G, VELOCITY>(processor, &observer, query.target, states, delays)?;
        if query.correction.stellar {
            self.aberrate::<N, G, VELOCITY>(processor, &observer, query.observer, states)?;
        }
        if inertial {
            return Some(());
        }
        // A turning frame is taken as it stands when the light passes its centre.
        let center_delays = &mut epochs.repeat(Delay::NONE);
        let center_delays: &[Delay<N>] = match query.frame.center() {
            center if center == query.observer => center_delays,
            center if center == query.target => delays,
            center => {
                let unused = &mut epochs.repeat(State::ZERO);
                self.sight::<N, G, VELOCITY>(processor, &observer, center, unused, center_delays)?;
                center_delays
            }
        };
        for ((state, &et), delay) in states.iter_mut().zip(epochs.groups()).zip(center_delays) {
            let frame_et = et + query.correction.time_sign() * delay.light_time_s;
            frame_et.range()?;
            *state =
                transform::<N, VELOCITY>(state, (&J2000_FRAME, query.frame), frame_et, delay.clock_rate)?;
        }
        Some(())
    }

    /// Corrects states for the motion of the observer, whose id is `id`.
    #[inline(always)]
    fn aberrate<const N: usize, const G: usize, const VELOCITY: bool>(
        &self,
        processor: impl Processor,
        observer: &Observer<N, G>,
        id: i32,
        states: &mut [State<N>],
    ) -> Option<()> {
        let (epochs, toward_light) = (observer.epochs, -observer.correction.time_sign());
        if !VELOCITY {
            for (state, own) in states.iter_mut().zip(observer.states) {
                state.position = apparent_position(state.position, own.velocity * toward_light)?;
            }
            return Some(());
        }
        let (before, after) = (&mut epochs.repeat(State::ZERO), &mut epochs.repeat(State::ZERO));
        for (step_s, states) in [(-1.0, &mut *before), (1.0, &mut *after)] {
            let shifted = epochs.map(
                #[inline(always)]
                |et| et + step_s,
            );
            self.geometric::<N, G, true>(
                processor,
                (id, BARYCENTER),
                observer.frame,
                Epochs::new(&shifted),
                states,
            )?;
        }
        for (group, state) in states.iter_mut().enumerate() {
            let velocity = observer.states[group].velocity * toward_light;
            let acceleration =
                central_difference(before[group].velocity, after[group].velocity) * toward_light;
            *state = apparent_state(*state, &ObserverMotion { velocity, acceleration })?;
        }
        Some(())
    }

    /// Solves for the light time between the observer and `body`, and gives its states corrected for that.
    #[inline(always)]
    fn sight<const N: usize, const G: usize, const VELOCITY: bool>(
        &self,
        processor: impl Processor,
        observer: &Observer<N, G>,
        body: i32,
        states: &mut [State<N>],
        delays: &mut [Delay<N>],
    ) -> Option<()> {
        processor.compiled(
            #[inline(always)]
            || {
                let (groups, sign) = (observer.epochs.groups(), observer.correction.time_sign());
                let iterations = match (observer.correction.converged, VELOCITY) {
                    (false, _) => 1,
                    (true, true) => STATE_ITERATIONS,
                    (true, false) => POSITION_ITERATIONS,
                };
                let body_epochs = &mut observer.epochs.map(
                    #[inline(always)]
                    |et| et,
                );
                let distances = &mut observer.epochs.repeat(Lanes::ZERO);
                for pass in 0..iterations + 1 {
                    let epochs = Epochs::new(body_epochs);
                    self.geometric::<N, G, VELOCITY>(
                        processor,
                        (body, BARYCENTER),
                        observer.frame,
                        epochs,
                        states,
                    )?;
                    let mut has_converged = VELOCITY && pass > 0;
                    for (group, &et) in groups.iter().enumerate() {
                        distances[group] = (states[group].position - observer.states[group].position).norm();
                        let light_time_s = distances[group] / LIGHT_SPEED_KM_S;
                        let previous_s = std::mem::replace(&mut delays[group].light_time_s, light_time_s);
                        let (body_et, mut next_et) = (body_epochs[group], et + sign * light_time_s);
                        if VELOCITY && pass > 0 && pass < iterations {
                            let change = (light_time_s - previous_s).abs() / body_et.abs().max(Lanes::ONE);
                            has_converged &= change.all(|change| change <= CONVERGED_CHANGE);
                            // A lane that has converged keeps its epoch, and so its result.
                            next_et = change.if_above(Lanes::splat(CONVERGED_CHANGE), next_et, body_et);
                        }
                        body_epochs[group] = next_et;
                    }
                    if has_converged {
                        break;
                    }
                }
                for (group, state) in states[..groups.len()].iter_mut().enumerate() {
                    let (barycentric, own) = (*state, observer.states[group]);
                    *state = barycentric - own;
                    if VELOCITY {
                        let scale = 1.0 / (LIGHT_SPEED_KM_S * distances[group]);
                        let range_rate = sign * state.position.dot(barycentric.velocity) * scale;
                        // A distance of zero makes this NaN, and is declined too.
                        if !range_rate.all(|rate| rate <= GREATEST_RANGE_RATE) {
                            return None;
                        }
                        let closing = scale * state.position.dot(state.velocity);
                        let clock_rate = 1.0 + sign * (closing / (1.0 - range_rate));
                        state.velocity = barycentric.velocity * clock_rate - own.velocity;
                        delays[group].clock_rate = clock_rate;
                    }
                }
                Some(())
            },
        )
    }
}
