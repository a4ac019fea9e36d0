//! Points on a body's ellipsoid: under the observer, under the Sun, and how one is lit.

use super::options::{OptionValue, Options, numbers, object};
use super::{Body, Kit, Time};
use caraway_backend_contract::{Result, Value};

const NEAREST: &str = "NEAR POINT/ELLIPSOID";

/// Whose surface is looked at, by whom and when.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct SurfaceQuery {
    /// The body whose surface it is.
    pub target: Body,
    /// The body that looks.
    pub observer: Body,
    /// When it looks.
    pub at: Time,
    /// The default is `"LT+S"`: the surface as it appears.
    pub aberration: String,
    /// The frame that turns with the target; the default is as for a [`Site`](super::Site).
    pub frame: Option<String>,
}

impl SurfaceQuery {
    /// A query with the defaults.
    pub fn new(target: impl Into<Body>, observer: impl Into<Body>, at: impl Into<Time>) -> Self {
        let (target, observer, at) = (target.into(), observer.into(), at.into());
        Self { target, observer, at, aberration: "LT+S".to_owned(), frame: None }
    }

    fn read(options: &mut Options) -> Result<Self> {
        let (target, observer): (Body, Body) = (options.required("target")?, options.required("observer")?);
        let mut query = Self::new(target, observer, options.required::<Time>("at")?);
        options.fill("aberration", &mut query.aberration)?;
        query.frame = options.optional("frame")?;
        Ok(query)
    }
}

/// A point on a body's ellipsoid.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct SurfacePoint {
    /// In km from the body's centre, in `frame`.
    pub position: [f64; 3],
    /// Geodetic, on the spheroid with the body's first and third radii.
    pub latitude_deg: f64,
    /// The angle at the body's centre between the point and the equator.
    pub planetocentric_latitude_deg: f64,
    /// East is positive; from -180 to 180.
    pub longitude_deg: f64,
    /// In km from the observer.
    pub distance: f64,
    /// The frame that turns with the body.
    pub frame: String,
}

impl From<SurfacePoint> for Value<'static> {
    fn from(point: SurfacePoint) -> Self {
        object([
            ("position", numbers(&point.position)),
            ("latitudeDeg", point.latitude_deg.into()),
            ("planetocentricLatitudeDeg", point.planetocentric_latitude_deg.into()),
            ("longitudeDeg", point.longitude_deg.into()),
            ("distance", point.distance.into()),
            ("frame", point.frame.into()),
        ])
    }
}

/// How a point on a surface is given.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum SurfaceLocation {
    /// In km from the body's centre, in the frame that turns with it.
    Position([f64; 3]),
    /// On the ellipsoid, by the coordinates that a [`SurfacePoint`] has.
    Geodetic {
        /// North is positive.
        latitude_deg: f64,
        /// East is positive.
        longitude_deg: f64,
    },
}

impl OptionValue for SurfaceLocation {
    const EXPECTED: &str = "a position [x, y, z] in km, or { latitudeDeg, longitudeDeg }";

    fn read(value: &Value) -> Result<Option<Self>> {
        let Value::Object(_) = value else { return Ok(OptionValue::read(value)?.map(Self::Position)) };
        Options::read(value, |options| {
            let latitude_deg = options.required("latitudeDeg")?;
            Ok(Some(Self::Geodetic { latitude_deg, longitude_deg: options.required("longitudeDeg")? }))
        })
    }
}

/// How the Sun lights a point, as an observer sees it.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Illumination {
    /// At the point, between the Sun and the observer.
    pub phase_deg: f64,
    /// Between the surface's normal and the Sun.
    pub incidence_deg: f64,
    /// Between the surface's normal and the observer.
    pub emission_deg: f64,
    /// Whether the Sun's centre is above the point's horizon. Other bodies' shadows do not count.
    pub lit: bool,
    /// Whether the observer is above the point's horizon.
    pub visible: bool,
}

impl Kit {
    /// The point on the target that is nearest to the observer.
    pub fn sub_observer_point(&self, query: &SurfaceQuery) -> Result<SurfacePoint> {
        self.operation("sub_observer_point", || {
            let (SurfaceQuery { target, observer, aberration, .. }, (et, frame)) =
                (query, self.setting(query)?);
            let found = self.raw.subpnt(NEAREST, &target.0, et, &frame, aberration, &observer.0)?;
            self.surface_point(target, &frame, found.spoint, found.srfvec)
        })
    }

    /// The point on the target where the Sun is overhead, as the observer sees it.
    pub fn sub_solar_point(&self, query: &SurfaceQuery) -> Result<SurfacePoint> {
        self.operation("sub_solar_point", || {
            let (SurfaceQuery { target, observer, aberration, .. }, (et, frame)) =
                (query, self.setting(query)?);
            let found = self.raw.subslr(NEAREST, &target.0, et, &frame, aberration, &observer.0)?;
            self.surface_point(target, &frame, found.spoint, found.srfvec)
        })
    }

    /// The angles of sunlight at a point on the target.
    pub fn illumination(&self, query: &SurfaceQuery, point: SurfaceLocation) -> Result<Illumination> {
        self.operation("illumination", || {
            let (SurfaceQuery { target, observer, aberration, .. }, (et, frame)) =
                (query, self.setting(query)?);
            let position = match point {
                SurfaceLocation::Position(position) => position,
                SurfaceLocation::Geodetic { latitude_deg, longitude_deg } => {
                    let [a, b, c] = self.radii(self.body_id(&target.0)?)?;
                    self.raw.edpnt(
                        &self.geodetic_position([a, b, c], [latitude_deg, longitude_deg], 0.0)?,
                        a,
                        b,
                        c,
                    )?
                }
            };
            let seen =
                self.raw.ilumin("ELLIPSOID", &target.0, et, &frame, aberration, &observer.0, &position)?;
            let [phase_deg, incidence_deg, emission_deg] =
                [seen.phase, seen.incdnc, seen.emissn].map(f64::to_degrees);
            let (lit, visible) = (incidence_deg < 90.0, emission_deg < 90.0);
            Ok(Illumination { phase_deg, incidence_deg, emission_deg, lit, visible })
        })
    }

    /// A query's epoch and frame.
    fn setting(&self, query: &SurfaceQuery) -> Result<(f64, String)> {
        let et = self.et_of("at", &query.at)?;
        Ok((et, self.fixed_frame(&query.target, query.frame.as_deref(), &[et])?))
    }

    pub(super) fn surface_point(
        &self,
        body: &Body,
        frame: &str,
        position: [f64; 3],
        from_observer: [f64; 3],
    ) -> Result<SurfacePoint> {
        let ([equatorial, _, polar], [x, y, z]) = (self.radii(self.body_id(&body.0)?)?, position);
        let centric = self.raw.reclat(&position)?;
        Ok(SurfacePoint {
            position,
            latitude_deg: (z * (equatorial / polar).powi(2)).atan2(x.hypot(y)).to_degrees(),
            planetocentric_latitude_deg: centric.lat.to_degrees(),
            longitude_deg: centric.lon.to_degrees(),
            distance: self.raw.vnorm(&from_observer)?,
            frame: frame.to_owned(),
        })
    }
}

fn illumination(kit: &Kit, query: &Value) -> Result<Value<'static>> {
    let (query, point) =
        Options::read(query, |options| Ok((SurfaceQuery::read(options)?, options.required("point")?)))?;
    let seen = kit.illumination(&query, point)?;
    Ok(object([
        ("phaseDeg", seen.phase_deg.into()),
        ("incidenceDeg", seen.incidence_deg.into()),
        ("emissionDeg", seen.emission_deg.into()),
        ("lit", seen.lit.into()),
        ("visible", seen.visible.into()),
    ]))
}

pub fn dispatch(kit: &Kit, name: &str, arguments: &[Value]) -> Option<Result<Value<'static>>> {
    let find = match (name, arguments) {
        ("illumination", [query]) => return Some(illumination(kit, query)),
        ("subObserverPoint", [_]) => Kit::sub_observer_point,
        ("subSolarPoint", [_]) => Kit::sub_solar_point,
        _ => return None,
    };
    Some(
        Options::read(&arguments[0], SurfaceQuery::read).and_then(|query| find(kit, &query)).map(Value::from),
    )
}
