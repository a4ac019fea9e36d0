//! Converting between UTC and ET.

use super::Kit;
use caraway_backend_contract::{Result, Value};

impl Kit {
    /// The version of the SPICE toolkit whose answers the backend gives.
    pub fn toolkit_version(&self) -> Result<String> {
        self.raw.spice_version()
    }

    /// ET (TDB seconds past J2000) for a UTC string.
    pub fn utc_to_et(&self, utc: &str) -> Result<f64> {
        self.operation("utc_to_et", || self.raw.str2et(utc))
    }

    /// A UTC string for ET, in one of `et2utc`'s formats, such as `"ISOC"`.
    pub fn et_to_utc(&self, et: f64, format: &str, decimals: i32) -> Result<String> {
        self.operation("et_to_utc", || self.raw.et2utc(et, format, decimals))
    }
}

pub fn dispatch(kit: &Kit, name: &str, arguments: &[Value]) -> Option<Result<Value<'static>>> {
    match (name, arguments) {
        ("utcToEt", [Value::Text(utc)]) => Some(kit.utc_to_et(utc).map(Value::from)),
        _ => None,
    }
}
