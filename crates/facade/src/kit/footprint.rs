//! What an instrument sees of a body's surface.

use super::options::{Options, object};
use super::terms::within;
use super::{Body, Kit, SurfacePoint, Time};
use caraway_backend_contract::structures::GetfovOutput;
use caraway_backend_contract::{Result, SpiceError, Value};
use std::f64::consts::TAU;

const MAX_SAMPLES: f64 = 100_000.0;

/// Which instrument looks at which body, and when.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct FootprintQuery {
    /// An instrument whose field of view a loaded kernel defines.
    pub instrument: Body,
    /// The body that it looks at.
    pub target: Body,
    /// When it looks.
    pub at: Time,
    /// The body that carries it; the default is the centre of the instrument's frame.
    pub observer: Option<Body>,
    /// The default is `"LT+S"`.
    pub aberration: String,
    /// The frame that turns with the target; the default is as for a [`Site`](super::Site).
    pub frame: Option<String>,
    /// How many rays go round the edge; the default is 64. A polygon's sides each get a like share, rounded up.
    pub samples: usize,
}

impl FootprintQuery {
    /// A query with the defaults.
    pub fn new(instrument: impl Into<Body>, target: impl Into<Body>, at: impl Into<Time>) -> Self {
        let (instrument, target, at) = (instrument.into(), target.into(), at.into());
        Self {
            instrument,
            target,
            at,
            observer: None,
            aberration: "LT+S".to_owned(),
            frame: None,
            samples: 64,
        }
    }

    fn read(options: &mut Options) -> Result<Self> {
        let (instrument, target): (Body, Body) =
            (options.required("instrument")?, options.required("target")?);
        let mut query = Self::new(instrument, target, options.required::<Time>("at")?);
        (query.observer, query.frame) = (options.optional("observer")?, options.optional("frame")?);
        options.fill("aberration", &mut query.aberration)?;
        options.fill("samples", &mut query.samples)?;
        Ok(query)
    }
}

/// Where a field of view meets a body's ellipsoid. A ray that misses it gives `None`.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Footprint {
    /// Where the instrument points.
    pub boresight: Option<SurfacePoint>,
    /// Round the edge of the field, from its first boundary vector.
    pub boundary: Vec<Option<SurfacePoint>>,
}

impl Kit {
    /// An instrument's footprint on a body.
    pub fn footprint(&self, query: &FootprintQuery) -> Result<Footprint> {
        self.operation("footprint", || {
            within("samples", query.samples as f64, 1.0, MAX_SAMPLES)?;
            let (target, et) = (&query.target, self.et_of("at", &query.at)?);
            let frame = self.fixed_frame(target, query.frame.as_deref(), &[et])?;
            let field = self.raw.getfov(self.body_id(&query.instrument.0)?)?;
            let observer = query.observer.clone().map_or_else(|| self.centre_of(&field.frame), Ok)?;
            let intercept = |ray: &[f64; 3]| {
                let (aberration, axes) = (&query.aberration, &field.frame);
                let hit = self.raw.sincpt(
                    "ELLIPSOID",
                    &target.0,
                    et,
                    &frame,
                    aberration,
                    &observer.0,
                    axes,
                    ray,
                )?;
                hit.map(|hit| self.surface_point(target, &frame, hit.spoint, hit.srfvec)).transpose()
            };
            let boundary =
                self.edge_rays(&field, query.samples)?.iter().map(intercept).collect::<Result<_>>()?;
            Ok(Footprint { boresight: intercept(&field.bsight)?, boundary })
        })
    }

    fn centre_of(&self, frame: &str) -> Result<Body> {
        let unknown = || {
            let error =
                SpiceError::spice("SPICE(UNKNOWNFRAME)", format!("The frame {frame} is not defined."));
            error.with_hint("Load the mission's frame kernel.")
        };
        Ok(self.raw.frinfo(self.raw.namfrm(frame)?)?.ok_or_else(unknown)?.center.into())
    }

    fn edge_rays(&self, field: &GetfovOutput, samples: usize) -> Result<Vec<[f64; 3]>> {
        let raw = &self.raw;
        let turns = (0..samples).map(|index| TAU * index as f64 / samples as f64);
        match (field.shape.as_str(), field.bounds.as_chunks().0) {
            ("CIRCLE", [edge]) => turns.map(|angle| raw.vrotv(edge, &field.bsight, angle)).collect(),
            ("ELLIPSE", [major, minor]) => {
                // The ellipse lies in a plane square to the boresight.
                let centre = raw.vhat(&field.bsight)?;
                let semi_axis = |end| raw.vlcom(1.0 / raw.vdot(end, &centre)?, end, -1.0, &centre);
                let (major, minor) = (semi_axis(major)?, semi_axis(minor)?);
                turns
                    .map(|angle| raw.vlcom3(1.0, &centre, angle.cos(), &major, angle.sin(), &minor))
                    .collect()
            }
            (_, corners) => {
                let per_side = samples.div_ceil(corners.len().max(1));
                let ray = |index: usize| {
                    let (side, along) = (index / per_side, (index % per_side) as f64 / per_side as f64);
                    let (from, to) =
                        (raw.vhat(&corners[side])?, raw.vhat(&corners[(side + 1) % corners.len()])?);
                    raw.vlcom(1.0 - along, &from, along, &to)
                };
                (0..per_side * corners.len()).map(ray).collect()
            }
        }
    }
}

fn footprint(kit: &Kit, query: &Value) -> Result<Value<'static>> {
    let found = kit.footprint(&Options::read(query, FootprintQuery::read)?)?;
    let point = |hit: Option<SurfacePoint>| hit.map(Value::from).unwrap_or_default();
    let boundary = Value::List(found.boundary.into_iter().map(point).collect());
    Ok(object([("boresight", point(found.boresight)), ("boundary", boundary)]))
}

pub fn dispatch(kit: &Kit, name: &str, arguments: &[Value]) -> Option<Result<Value<'static>>> {
    match (name, arguments) {
        ("footprint", [query]) => Some(footprint(kit, query)),
        _ => None,
    }
}
