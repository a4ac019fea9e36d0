//! Who is looking: a body, or a site on one.

use super::terms::{finite, within};
use super::{Body, Kit};
use crate::Raw;
use caraway_backend_contract::{Result, SpiceError};

/// A place on a body, given on the spheroid with the body's equatorial and polar radii.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Site {
    /// Geodetic, as on maps; north is positive.
    pub latitude_deg: f64,
    /// East is positive.
    pub longitude_deg: f64,
    /// Above the spheroid.
    pub height_km: f64,
    /// The default is the Earth.
    pub body: Body,
    /// The frame that turns with the body. For the Earth the default is ITRF93 if a binary PCK
    /// covers the time, and else IAU_EARTH, which is a rough model.
    pub frame: Option<String>,
}

impl Site {
    /// A site on the Earth.
    pub fn new(latitude_deg: f64, longitude_deg: f64, height_km: f64) -> Self {
        Self { latitude_deg, longitude_deg, height_km, body: "EARTH".into(), frame: None }
    }
}

/// Who is looking. Names, ids and sites convert to it.
#[derive(Debug, Clone, PartialEq)]
pub enum Observer {
    /// A body's centre, a spacecraft, or a station that an SPK locates.
    Body(Body),
    /// A place on a body.
    Site(Site),
}

impl<B: Into<Body>> From<B> for Observer {
    fn from(body: B) -> Self {
        Self::Body(body.into())
    }
}

impl From<Site> for Observer {
    fn from(site: Site) -> Self {
        Self::Site(site)
    }
}

impl Observer {
    /// The observer itself, or the body that it stands on.
    pub(super) fn body(&self) -> &Body {
        match self {
            Self::Body(body) => body,
            Self::Site(site) => &site.body,
        }
    }
}

/// A site in its body's frame.
#[derive(Clone)]
struct Ground {
    position_km: [f64; 3],
    frame: String,
    /// The rotation to axes that point north, west and up, as a station's topocentric frame does.
    to_horizon: [f64; 9],
}

/// An observer with all that is needed to look from it.
#[derive(Clone)]
pub(super) struct Viewpoint {
    raw: Raw,
    body: String,
    ground: Option<Ground>,
    aberration: String,
}

impl Viewpoint {
    /// A target's state (km, km/s) in a frame, and the light time (s).
    pub fn state(&self, target: &str, et: f64, frame: &str) -> Result<([f64; 6], f64)> {
        let Self { raw, body, ground, aberration } = self;
        match ground {
            Some(site) => raw
                .spkcpo(target, et, frame, "OBSERVER", aberration, &site.position_km, body, &site.frame)
                .map(|seen| (seen.state, seen.lt)),
            None => raw.spkezr(target, et, frame, aberration, body).map(|seen| (seen.state, seen.lt)),
        }
    }

    /// The frame that the observer's horizon is fixed in.
    pub fn horizon_frame(&self) -> Result<String> {
        if let Some(site) = &self.ground {
            return Ok(site.frame.clone());
        }
        let name = self.raw.bods2c(&self.body)?.map_or(Ok(self.body.clone()), |id| self.raw.bodc2s(id))?;
        let frame = format!("{name}_TOPO");
        if self.raw.namfrm(&frame)? == 0 {
            let problem = format!("The observer {name} has no horizon: no frame {frame} is defined.");
            let remedy = "Give a site by its latitude and longitude, or load the station's frame kernel.";
            return Err(SpiceError::spice("SPICE(NOHORIZON)", problem).with_hint(remedy));
        }
        Ok(frame)
    }

    /// The same as [`state`](Self::state), along north, west and up. `frame` is the horizon's.
    pub fn horizon_state(&self, target: &str, et: f64, frame: &str) -> Result<([f64; 6], f64)> {
        let (mut state, light_time) = self.state(target, et, frame)?;
        if let Some(site) = &self.ground {
            for half in state.as_chunks_mut().0 {
                *half = self.raw.mxv(&site.to_horizon, half)?;
            }
        }
        Ok((state, light_time))
    }
}

/// The position in a state.
pub(super) fn position(state: &[f64; 6]) -> [f64; 3] {
    [state[0], state[1], state[2]]
}

impl Kit {
    /// Readies an observer for use at epochs from the least to the greatest of those given.
    pub(super) fn viewpoint(
        &self,
        observer: &Observer,
        aberration: &str,
        epochs: &[f64],
    ) -> Result<Viewpoint> {
        let ground = match observer {
            Observer::Site(site) => Some(self.ground(site, epochs)?),
            Observer::Body(_) => None,
        };
        let (body, aberration) = (observer.body().0.clone(), aberration.to_owned());
        Ok(Viewpoint { raw: self.raw.clone(), body, ground, aberration })
    }

    /// The position (km) at a geodetic latitude and longitude, and a height above the body's spheroid.
    pub(super) fn geodetic_position(
        &self,
        radii: [f64; 3],
        degrees: [f64; 2],
        height_km: f64,
    ) -> Result<[f64; 3]> {
        let latitude = within("latitudeDeg", degrees[0], -90.0, 90.0)?.to_radians();
        let longitude = within("longitudeDeg", degrees[1], -360.0, 360.0)?.to_radians();
        let flattening = (radii[0] - radii[2]) / radii[0];
        self.raw.georec(longitude, latitude, finite("heightKm", height_km)?, radii[0], flattening)
    }

    fn ground(&self, site: &Site, epochs: &[f64]) -> Result<Ground> {
        let radii = self.radii(self.body_id(&site.body.0)?)?;
        let position_km =
            self.geodetic_position(radii, [site.latitude_deg, site.longitude_deg], site.height_km)?;
        let frame = self.fixed_frame(&site.body, site.frame.as_deref(), epochs)?;
        let (sin_lat, cos_lat) = site.latitude_deg.to_radians().sin_cos();
        let (sin_lon, cos_lon) = site.longitude_deg.to_radians().sin_cos();
        #[rustfmt::skip]
        let to_horizon = [
            -sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat,
            sin_lon, -cos_lon, 0.0,
            cos_lat * cos_lon, cos_lat * sin_lon, sin_lat,
        ];
        Ok(Ground { position_km, frame, to_horizon })
    }
}
