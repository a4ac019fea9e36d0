//! CSPICE's limits are the machine's own, where the Fortran rounds them to 15 digits.

pub fn dpmax() -> f64 {
    f64::MAX
}

pub fn dpmin() -> f64 {
    f64::MIN
}
