//! Sums Chebyshev series by Clenshaw's recurrence, with SPICE's order of operations.

use crate::simd::Lanes;

/// A series' value, and with `SLOPE` its derivative by `x`. `term` gives a degree's coefficients.
#[inline(always)]
pub(super) fn sum<const N: usize, const SLOPE: bool>(
    term: impl Fn(usize) -> Lanes<N>,
    term_count: usize,
    x: Lanes<N>,
) -> (Lanes<N>, Lanes<N>) {
    let twice_x = 2.0 * x;
    let [mut sum, mut last_sum, mut slope, mut last_slope] = [Lanes::ZERO; 4];
    for degree in (1..term_count).rev() {
        if SLOPE {
            (slope, last_slope) = (sum * 2.0 + slope * twice_x - last_slope, slope);
        }
        (sum, last_sum) = (term(degree) + (sum * twice_x - last_sum), sum);
    }
    (term(0) + (sum * x - last_sum), if SLOPE { sum + slope * x - last_slope } else { Lanes::ZERO })
}
