//! Where a target is in an observer's sky.

use super::observer::position;
use super::options::{Options, object};
use super::{Body, Kit, Observer, Time};
use caraway_backend_contract::{Result, Value};

/// Whose place in the sky is wanted.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct SkyQuery {
    /// The body that is looked at.
    pub target: Body,
    /// Who is looking.
    pub observer: Observer,
    /// When.
    pub at: Time,
    /// The default is `"LT+S"`: where the target appears to be.
    pub aberration: String,
}

impl SkyQuery {
    /// A query with the defaults.
    pub fn new(target: impl Into<Body>, observer: impl Into<Observer>, at: impl Into<Time>) -> Self {
        Self {
            target: target.into(),
            observer: observer.into(),
            at: at.into(),
            aberration: "LT+S".to_owned(),
        }
    }

    fn read(options: &mut Options) -> Result<Self> {
        let (target, observer): (Body, Observer) =
            (options.required("target")?, options.required("observer")?);
        let mut query = Self::new(target, observer, options.required::<Time>("at")?);
        options.fill("aberration", &mut query.aberration)?;
        Ok(query)
    }
}

/// A direction against the stars, from the equator and equinox of J2000.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct SkyPosition {
    /// From 0 to 360.
    pub right_ascension_deg: f64,
    /// From -90 to 90.
    pub declination_deg: f64,
    /// In km.
    pub distance: f64,
    /// One way, in seconds.
    pub light_time: f64,
}

/// A direction from an observer's horizon, without refraction.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct HorizonPosition {
    /// From north through east, from 0 to 360.
    pub azimuth_deg: f64,
    /// Above the horizon.
    pub elevation_deg: f64,
    /// In km.
    pub distance: f64,
    /// One way, in seconds.
    pub light_time: f64,
    /// The frame that gave the horizon's orientation.
    pub frame: String,
}

impl Kit {
    /// A target's right ascension and declination.
    pub fn sky_position(&self, query: &SkyQuery) -> Result<SkyPosition> {
        self.operation("sky_position", || {
            let et = self.et_of("at", &query.at)?;
            let viewpoint = self.viewpoint(&query.observer, &query.aberration, &[et])?;
            let (state, light_time) = viewpoint.state(&query.target.0, et, "J2000")?;
            let seen = self.raw.recrad(&position(&state))?;
            let (right_ascension_deg, declination_deg) = (seen.ra.to_degrees(), seen.dec.to_degrees());
            Ok(SkyPosition { right_ascension_deg, declination_deg, distance: seen.range, light_time })
        })
    }

    /// A target's azimuth and elevation from a site, or from a station that has a frame `NAME_TOPO`.
    pub fn azimuth_elevation(&self, query: &SkyQuery) -> Result<HorizonPosition> {
        self.operation("azimuth_elevation", || {
            let et = self.et_of("at", &query.at)?;
            let viewpoint = self.viewpoint(&query.observer, &query.aberration, &[et])?;
            let frame = viewpoint.horizon_frame()?;
            let (state, light_time) = viewpoint.horizon_state(&query.target.0, et, &frame)?;
            let seen = self.raw.recazl(&position(&state), false, true)?;
            let (azimuth_deg, elevation_deg) = (seen.az.to_degrees(), seen.el.to_degrees());
            Ok(HorizonPosition { azimuth_deg, elevation_deg, distance: seen.range, light_time, frame })
        })
    }
}

fn sky_position(kit: &Kit, query: &Value) -> Result<Value<'static>> {
    let seen = kit.sky_position(&Options::read(query, SkyQuery::read)?)?;
    Ok(object([
        ("rightAscensionDeg", seen.right_ascension_deg.into()),
        ("declinationDeg", seen.declination_deg.into()),
        ("distance", seen.distance.into()),
        ("lightTime", seen.light_time.into()),
    ]))
}

fn azimuth_elevation(kit: &Kit, query: &Value) -> Result<Value<'static>> {
    let seen = kit.azimuth_elevation(&Options::read(query, SkyQuery::read)?)?;
    Ok(object([
        ("azimuthDeg", seen.azimuth_deg.into()),
        ("elevationDeg", seen.elevation_deg.into()),
        ("distance", seen.distance.into()),
        ("lightTime", seen.light_time.into()),
        ("frame", seen.frame.into()),
    ]))
}

pub fn dispatch(kit: &Kit, name: &str, arguments: &[Value]) -> Option<Result<Value<'static>>> {
    match (name, arguments) {
        ("skyPosition", [query]) => Some(sky_position(kit, query)),
        ("azimuthElevation", [query]) => Some(azimuth_elevation(kit, query)),
        _ => None,
    }
}
