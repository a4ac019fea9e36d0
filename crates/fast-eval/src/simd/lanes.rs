//! One number for each of `N` epochs, with element-wise arithmetic that the compiler vectorises.

use std::ops::{Add, Div, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Lanes<const N: usize>(pub [f64; N]);

impl<const N: usize> Lanes<N> {
    pub const ZERO: Self = Self([0.0; N]);
    pub const ONE: Self = Self([1.0; N]);

    #[inline(always)]
    pub fn splat(value: f64) -> Self {
        Self([value; N])
    }

    #[inline(always)]
    pub fn from_fn(mut value: impl FnMut(usize) -> f64) -> Self {
        let mut lanes = [0.0; N];
        let mut lane = 0;
        while lane < N {
            lanes[lane] = value(lane);
            lane += 1;
        }
        Self(lanes)
    }

    /// The `W` lanes from `start` on.
    #[inline(always)]
    pub fn part<const W: usize>(&self, start: usize) -> Lanes<W> {
        Lanes::from_fn(|lane| self.0[start + lane])
    }

    /// Adds to the `W` lanes from `start` on.
    #[inline(always)]
    pub fn add_part<const W: usize>(&mut self, start: usize, part: Lanes<W>) {
        let sum = self.part(start) + part;
        self.0[start..][..W].copy_from_slice(&sum.0);
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        Self::from_fn(|lane| self.0[lane].abs())
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self::from_fn(|lane| self.0[lane].sqrt())
    }

    /// The greater of each pair; `other` where either is NaN.
    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        self.if_above(other, self, other)
    }

    /// `above` in the lanes that exceed `limit`, and `otherwise` in the rest.
    #[inline(always)]
    pub fn if_above(self, limit: Self, above: Self, otherwise: Self) -> Self {
        Self::from_fn(|lane| {
            let (above, otherwise) = (above.0[lane], otherwise.0[lane]);
            if self.0[lane] > limit.0[lane] { above } else { otherwise }
        })
    }

    #[inline(always)]
    pub fn all(self, test: impl Fn(f64) -> bool) -> bool {
        let mut all = true;
        for value in self.0 {
            all &= test(value);
        }
        all
    }

    /// The least and the greatest lane, if every lane is finite.
    #[inline(always)]
    pub fn range(self) -> Option<(f64, f64)> {
        let (mut least, mut greatest) = (self.0[0], self.0[0]);
        for &value in &self.0[1..] {
            least = if value < least { value } else { least };
            greatest = if value > greatest { value } else { greatest };
        }
        self.all(f64::is_finite).then_some((least, greatest))
    }
}

macro_rules! element_wise {
    ($($name:ident $method:ident $operator:tt),*) => {$(
        impl<const N: usize> $name for Lanes<N> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self::from_fn(|lane| self.0[lane] $operator other.0[lane])
            }
        }

        impl<const N: usize> $name<f64> for Lanes<N> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: f64) -> Self {
                self $operator Self::splat(other)
            }
        }

        impl<const N: usize> $name<Lanes<N>> for f64 {
            type Output = Lanes<N>;
            #[inline(always)]
            fn $method(self, other: Lanes<N>) -> Lanes<N> {
                Lanes::splat(self) $operator other
            }
        }
    )*};
}

element_wise!(Add add +, Sub sub -, Mul mul *, Div div /);

impl<const N: usize> Neg for Lanes<N> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self::from_fn(|lane| -self.0[lane])
    }
}
