//! Sums Chebyshev series by Clenshaw's recurrence, with SPICE's order of operations.

use crate::simd::{Lanes, Vector};

/// The words of one record that all lanes share, or of a record for each lane.
pub(super) trait Words<const N: usize>: Copy {
    fn get(&self, index: usize) -> Lanes<N>;
    fn part(self, offset: usize, count: usize) -> Self;
}

impl<const N: usize> Words<N> for &[f64] {
    #[inline(always)]
    fn get(&self, index: usize) -> Lanes<N> {
        Lanes::splat(self[index])
    }

    #[inline(always)]
    fn part(self, offset: usize, count: usize) -> Self {
        &self[offset..][..count]
    }
}

impl<const N: usize> Words<N> for [&[f64]; N] {
    #[inline(always)]
    fn get(&self, index: usize) -> Lanes<N> {
        Lanes::from_fn(|lane| self[lane][index])
    }

    #[inline(always)]
    fn part(mut self, offset: usize, count: usize) -> Self {
        for words in &mut self {
            *words = &words[offset..][..count];
        }
        self
    }
}

/// Two records in a row. Lanes whose `lead` on the boundary is negative have the earlier.
#[derive(Clone, Copy)]
pub(super) struct Neighbours<'a, const N: usize> {
    pub earlier: &'a [f64],
    pub later: &'a [f64],
    pub lead: Lanes<N>,
}

impl<const N: usize> Words<N> for Neighbours<'_, N> {
    #[inline(always)]
    fn get(&self, index: usize) -> Lanes<N> {
        Lanes::ZERO.if_above(self.lead, Lanes::splat(self.earlier[index]), Lanes::splat(self.later[index]))
    }

    #[inline(always)]
    fn part(self, offset: usize, count: usize) -> Self {
        Self { earlier: &self.earlier[offset..][..count], later: &self.later[offset..][..count], ..self }
    }
}

/// One series part of the way down from its highest degree.
#[derive(Clone, Copy)]
struct Recurrence<const N: usize> {
    sum: Lanes<N>,
    last_sum: Lanes<N>,
    slope: Lanes<N>,
    last_slope: Lanes<N>,
}

impl<const N: usize> Recurrence<N> {
    const START: Self =
        Self { sum: Lanes::ZERO, last_sum: Lanes::ZERO, slope: Lanes::ZERO, last_slope: Lanes::ZERO };

    #[inline(always)]
    fn step(&mut self, term: Lanes<N>, twice_x: Lanes<N>) {
        let Self { sum, last_sum, slope, last_slope } = *self;
        (self.slope, self.last_slope) = (sum * 2.0 + slope * twice_x - last_slope, slope);
        (self.sum, self.last_sum) = (term + (sum * twice_x - last_sum), sum);
    }

    #[inline(always)]
    fn finish(self, term: Lanes<N>, x: Lanes<N>) -> (Lanes<N>, Lanes<N>) {
        (term + (self.sum * x - self.last_sum), self.sum + self.slope * x - self.last_slope)
    }
}

/// Calls `step` with each degree from the highest down to 1.
#[inline(always)]
fn descend(term_count: usize, mut step: impl FnMut(usize)) {
    let mut degrees = 1..term_count;
    // Apart from the loop, the first two steps lose most of their work on the zeros that they start from.
    if term_count > 2 {
        step(term_count - 1);
        step(term_count - 2);
        degrees.end -= 2;
    }
    for degree in degrees.rev() {
        // This spares the bounds checks. V8 moves the work before a loop into it if it has several exits.
        step(degree.min(term_count - 1));
    }
}

/// Calls `body` with `term_count`: as a constant, so that its loops unroll, if JPL's planetary
/// ephemerides have series of about that length.
#[inline(always)]
pub(super) fn with_constant_count<R>(term_count: usize, body: impl Fn(usize) -> R) -> R {
    match term_count {
        6 => body(6),
        7 => body(7),
        8 => body(8),
        9 => body(9),
        10 => body(10),
        11 => body(11),
        12 => body(12),
        13 => body(13),
        14 => body(14),
        other => body(other),
    }
}

/// The values of three series that lie one after another, and their derivatives by `x`. The
/// compiler drops the work on those if they go unused.
#[inline(always)]
pub(super) fn sum_three<const N: usize>(
    words: impl Words<N>,
    term_count: usize,
    x: Lanes<N>,
) -> (Vector<N>, Vector<N>) {
    assert!(term_count > 0);
    let (a, b, c) = (
        words.part(0, term_count),
        words.part(term_count, term_count),
        words.part(2 * term_count, term_count),
    );
    if N == 1 {
        // With one epoch, the components take the lanes.
        let terms = |degree| Lanes([a.get(degree).0[0], b.get(degree).0[0], c.get(degree).0[0]]);
        let (mut all, x) = (Recurrence::START, Lanes::splat(x.0[0]));
        for degree in (1..term_count).rev() {
            all.step(terms(degree), 2.0 * x);
        }
        let (value, slope) = all.finish(terms(0), x);
        return (Vector::splat(&value.0), Vector::splat(&slope.0));
    }
    // Three recurrences side by side keep the adders busy, and just fit in sixteen registers.
    let [mut p, mut q, mut r] = [Recurrence::START; 3];
    descend(
        term_count,
        #[inline(always)]
        |degree| {
            p.step(a.get(degree), 2.0 * x);
            q.step(b.get(degree), 2.0 * x);
            r.step(c.get(degree), 2.0 * x);
        },
    );
    let (p, q, r) = (p.finish(a.get(0), x), q.finish(b.get(0), x), r.finish(c.get(0), x));
    (Vector([p.0, q.0, r.0]), Vector([p.1, q.1, r.1]))
}
