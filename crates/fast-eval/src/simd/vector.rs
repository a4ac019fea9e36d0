//! A three-dimensional vector for each of `N` epochs, rounded as SPICE's vector routines round.
//!
//! Where SPICE has a special case for a zero vector, the division here gives NaN instead, and the
//! result is declined at the end. Only [`Vector::norm`] handles zero.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::Lanes;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Vector<const N: usize>(pub [Lanes<N>; 3]);

impl<const N: usize> Vector<N> {
    pub const ZERO: Self = Self([Lanes::ZERO; 3]);

    /// The first three of `components`, in every lane.
    #[inline(always)]
    pub fn splat(components: &[f64]) -> Self {
        let (x, y, z) = (components[0], components[1], components[2]);
        Self([Lanes::splat(x), Lanes::splat(y), Lanes::splat(z)])
    }

    #[inline(always)]
    pub fn lane(&self, lane: usize) -> [f64; 3] {
        [self.0[0].0[lane], self.0[1].0[lane], self.0[2].0[lane]]
    }

    #[inline(always)]
    pub fn set_lane(&mut self, lane: usize, components: [f64; 3]) {
        for (axis, value) in self.0.iter_mut().zip(components) {
            axis.0[lane] = value;
        }
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> Lanes<N> {
        self.0[0] * other.0[0] + self.0[1] * other.0[1] + self.0[2] * other.0[2]
    }

    #[inline(always)]
    pub fn cross(self, other: Self) -> Self {
        let ([a, b, c], [x, y, z]) = (self.0, other.0);
        Self([b * z - c * y, c * x - a * z, a * y - b * x])
    }

    /// The product of a row-major matrix and this vector.
    #[inline(always)]
    pub fn rotated(self, matrix: &[[f64; 3]; 3]) -> Self {
        Self([
            Self::splat(&matrix[0]).dot(self),
            Self::splat(&matrix[1]).dot(self),
            Self::splat(&matrix[2]).dot(self),
        ])
    }

    /// Zero in the lanes whose components are all finite, and NaN in the rest.
    #[inline(always)]
    pub fn zero_if_finite(self) -> Lanes<N> {
        self.dot(Self::ZERO)
    }

    #[inline(always)]
    fn largest_magnitude(self) -> Lanes<N> {
        self.0[0].abs().max(self.0[1].abs()).max(self.0[2].abs())
    }

    /// The length, computed on components scaled to at most 1.
    #[inline(always)]
    pub fn norm(self) -> Lanes<N> {
        let largest = self.largest_magnitude();
        let scaled = self / largest.if_above(Lanes::ZERO, largest, Lanes::ONE);
        largest * scaled.dot(scaled).sqrt()
    }

    /// The part of this vector that lies along `axis`.
    #[inline(always)]
    pub fn along(self, axis: Self) -> Self {
        let largest = self.largest_magnitude();
        let axis = axis / axis.largest_magnitude();
        axis * ((self / largest).dot(axis) * largest / axis.dot(axis))
    }

    /// The part of this vector that is perpendicular to `axis`.
    #[inline(always)]
    pub fn across(self, axis: Self) -> Self {
        let largest = self.largest_magnitude();
        let scaled = self / largest.if_above(Lanes::ZERO, largest, Lanes::ONE);
        let axis = axis / axis.largest_magnitude();
        (scaled - axis * (scaled.dot(axis) / axis.dot(axis))) * largest
    }
}

macro_rules! with_vector {
    ($($name:ident $method:ident $operator:tt),*) => {$(
        impl<const N: usize> $name for Vector<N> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                let ([a, b, c], [x, y, z]) = (self.0, other.0);
                Self([a $operator x, b $operator y, c $operator z])
            }
        }
    )*};
}

macro_rules! with_scalar {
    ($($name:ident $method:ident $operator:tt $scalar:ty),*) => {$(
        impl<const N: usize> $name<$scalar> for Vector<N> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, scalar: $scalar) -> Self {
                let [x, y, z] = self.0;
                Self([x $operator scalar, y $operator scalar, z $operator scalar])
            }
        }
    )*};
}

with_vector!(Add add +, Sub sub -);
with_scalar!(Mul mul * Lanes<N>, Div div / Lanes<N>, Mul mul * f64, Div div / f64);

impl<const N: usize> Neg for Vector<N> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        let [x, y, z] = self.0;
        Self([-x, -y, -z])
    }
}
