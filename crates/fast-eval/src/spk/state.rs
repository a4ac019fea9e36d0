//! A position and velocity for each of `N` epochs.

use std::ops::{Add, Sub};

use crate::simd::Vector;

/// Where only positions are asked for, the velocity means nothing.
#[derive(Clone, Copy, Debug)]
pub(super) struct State<const N: usize> {
    pub position: Vector<N>,
    pub velocity: Vector<N>,
}

impl<const N: usize> State<N> {
    pub const ZERO: Self = Self { position: Vector::ZERO, velocity: Vector::ZERO };

    /// Six numbers, position first, in every lane.
    #[inline(always)]
    pub fn splat(components: &[f64]) -> Self {
        Self { position: Vector::splat(components), velocity: Vector::splat(&components[3..]) }
    }

    #[inline(always)]
    pub fn lane(&self, lane: usize) -> [f64; 6] {
        let ([x, y, z], [u, v, w]) = (self.position.lane(lane), self.velocity.lane(lane));
        [x, y, z, u, v, w]
    }

    /// Works out each lane by itself.
    #[inline(always)]
    pub fn by_lane(mut evaluate: impl FnMut(usize) -> Option<State<1>>) -> Option<Self> {
        let mut state = Self::ZERO;
        for lane in 0..N {
            let one = evaluate(lane)?;
            state.position.set_lane(lane, one.position.lane(0));
            state.velocity.set_lane(lane, one.velocity.lane(0));
        }
        Some(state)
    }

    #[inline(always)]
    pub fn is_finite(&self) -> bool {
        (self.position.zero_if_finite() + self.velocity.zero_if_finite()).all(|sum| sum == 0.0)
    }
}

impl<const N: usize> Add for State<N> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { position: self.position + other.position, velocity: self.velocity + other.velocity }
    }
}

impl<const N: usize> Sub for State<N> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { position: self.position - other.position, velocity: self.velocity - other.velocity }
    }
}
