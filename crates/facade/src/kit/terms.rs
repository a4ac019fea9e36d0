//! The terms that questions are put in: bodies and moments.

use super::Kit;
use caraway_backend_contract::{Result, SpiceError, id, routine};
use std::fmt;

/// A body, by name or by NAIF id. Strings and integers convert to it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Body(pub(super) String);

impl From<&str> for Body {
    fn from(name: &str) -> Self {
        Self(name.to_owned())
    }
}

impl From<String> for Body {
    fn from(name: String) -> Self {
        Self(name)
    }
}

impl From<i32> for Body {
    fn from(id: i32) -> Self {
        Self(id.to_string())
    }
}

impl fmt::Display for Body {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

/// A moment. Numbers and strings convert to it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Time {
    /// TDB seconds past J2000.
    Et(f64),
    /// A string as [`Kit::utc_to_et`] reads it.
    Utc(String),
}

impl From<f64> for Time {
    fn from(et: f64) -> Self {
        Self::Et(et)
    }
}

impl From<&str> for Time {
    fn from(utc: &str) -> Self {
        Self::Utc(utc.to_owned())
    }
}

impl From<String> for Time {
    fn from(utc: String) -> Self {
        Self::Utc(utc)
    }
}

/// The number, unless it is not finite.
pub(super) fn finite(name: &str, number: f64) -> Result<f64> {
    let refusal = || SpiceError::out_of_range(format!("`{name}` must be a finite number, not {number}"));
    number.is_finite().then_some(number).ok_or_else(refusal)
}

/// The number, unless it lies outside the limits.
pub(super) fn within(name: &str, number: f64, least: f64, most: f64) -> Result<f64> {
    let refusal =
        || SpiceError::out_of_range(format!("`{name}` must be from {least} to {most}, not {number}"));
    (least..=most).contains(&number).then_some(number).ok_or_else(refusal)
}

impl Kit {
    pub(super) fn et_of(&self, name: &str, time: &Time) -> Result<f64> {
        match time {
            Time::Et(et) => finite(name, *et),
            Time::Utc(utc) => self.utc_to_et(utc),
        }
    }

    /// A body's NAIF id.
    pub(super) fn body_id(&self, name: &str) -> Result<i32> {
        self.raw.bods2c(name)?.ok_or_else(|| {
            let problem = format!("The body, '{name}', is not a recognized name for an ephemeris object.");
            let error = SpiceError::spice("SPICE(IDCODENOTFOUND)", problem);
            self.raw.0.with_argument_hint(routine(id::BODS2C), &[name.into()], error)
        })
    }

    /// A body's three radii (km).
    pub(super) fn radii(&self, id: i32) -> Result<[f64; 3]> {
        let refusal =
            |_| SpiceError::spice("SPICE(INVALIDCOUNT)", format!("BODY{id}_RADII must have three values."));
        self.raw.bodvcd(id, "RADII")?.try_into().map_err(refusal)
    }

    /// A body's radii (km), or none if it counts as a point. The Sun, a planet or a moon never does,
    /// so that a kernel that was left out cannot shrink it unnoticed.
    pub(super) fn sizes(&self, body: &Body) -> Result<Option<[f64; 3]>> {
        let id = self.body_id(&body.0)?;
        let has_size = (10..1000).contains(&id) || self.raw.bodfnd(id, "RADII")?;
        has_size.then(|| self.radii(id)).transpose()
    }

    /// The frame that was asked for, or else the one that turns with the body. For the Earth that is
    /// ITRF93 if a binary PCK covers the epochs, since IAU_EARTH is only a rough model.
    pub(super) fn fixed_frame(&self, body: &Body, chosen: Option<&str>, epochs: &[f64]) -> Result<String> {
        if let Some(frame) = chosen {
            return Ok(frame.to_owned());
        }
        let usual = self.raw.cidfrm(self.body_id(&body.0)?)?.map(|frame| frame.frname).ok_or_else(|| {
            let error =
                SpiceError::spice("SPICE(NOFRAME)", format!("No frame is known to turn with {body}."));
            error.with_hint("Name the frame, or load a frame kernel that defines one.")
        })?;
        let is_covered = |&et: &f64| self.raw.pxform("J2000", "ITRF93", et).is_ok();
        Ok(if usual == "IAU_EARTH" && epochs.iter().all(is_covered) { "ITRF93".to_owned() } else { usual })
    }
}
