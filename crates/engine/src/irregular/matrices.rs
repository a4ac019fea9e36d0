//! Matrix routines that only CSPICE has.

pub fn xpose6(matrix: &[f64], transpose: &mut [f64]) {
    rsspice::raw::xposeg(matrix, 6, 6, transpose);
}
