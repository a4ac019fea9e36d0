//! CSPICE takes a longitude from the scaled vector and the Fortran from the given one, which changes the last digit.

use std::f64::consts::TAU;

pub fn reclat(point: &[f64; 3], radius: &mut f64, longitude: &mut f64, latitude: &mut f64) {
    rsspice::raw::reclat(point, radius, longitude, latitude);
    let largest = super::vectors::largest_component(point);
    if largest > 0.0 {
        let (x, y) = (point[0] / largest, point[1] / largest);
        *longitude = if x == 0.0 && y == 0.0 { 0.0 } else { y.atan2(x) };
    }
}

pub fn recrad(point: &[f64; 3], range: &mut f64, right_ascension: &mut f64, declination: &mut f64) {
    reclat(point, range, right_ascension, declination);
    if *right_ascension < 0.0 {
        *right_ascension += TAU;
    }
}
