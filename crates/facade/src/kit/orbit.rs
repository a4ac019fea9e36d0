//! A body's osculating orbit about another.

use super::options::{Options, object};
use super::{Body, Kit, Time};
use caraway_backend_contract::{Result, SpiceError, Value};

const SOLAR_SYSTEM_BARYCENTRE: i32 = 0;
const SUN: i32 = 10;

/// Whose orbit is wanted, about what, and when.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct OrbitQuery {
    /// The body that orbits.
    pub target: Body,
    /// The body that it orbits.
    pub center: Body,
    /// The epoch of the elements.
    pub at: Time,
    /// A frame that does not turn. The default is ECLIPJ2000 about the Sun or the solar system's
    /// barycentre, and J2000 about anything else.
    pub frame: Option<String>,
    /// In km³/s². The default is the centre's GM from the kernel pool, plus the target's if that is
    /// known and the centre is not a barycentre.
    pub gm: Option<f64>,
}

impl OrbitQuery {
    /// A query with the defaults.
    pub fn new(target: impl Into<Body>, center: impl Into<Body>, at: impl Into<Time>) -> Self {
        Self { target: target.into(), center: center.into(), at: at.into(), frame: None, gm: None }
    }

    fn read(options: &mut Options) -> Result<Self> {
        let (target, center): (Body, Body) = (options.required("target")?, options.required("center")?);
        let query = Self::new(target, center, options.required::<Time>("at")?);
        Ok(Self { frame: options.optional("frame")?, gm: options.optional("gm")?, ..query })
    }
}

/// The conic that a body would follow from here if only the centre pulled on it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct OrbitalElements {
    /// In km; negative for a hyperbola, and none for a parabola.
    pub semi_major_axis: Option<f64>,
    /// In km from the centre.
    pub periapsis_distance: f64,
    /// Below 1 for an ellipse.
    pub eccentricity: f64,
    /// From the frame's equator.
    pub inclination_deg: f64,
    /// The longitude of the ascending node.
    pub ascending_node_deg: f64,
    /// From the ascending node.
    pub argument_of_periapsis_deg: f64,
    /// At the epoch.
    pub mean_anomaly_deg: f64,
    /// At the epoch.
    pub true_anomaly_deg: f64,
    /// In seconds; none unless the orbit is an ellipse.
    pub period: Option<f64>,
    /// The epoch (ET).
    pub et: f64,
    /// The GM (km³/s²) that was used.
    pub gm: f64,
    /// The frame that was used.
    pub frame: String,
}

impl Kit {
    /// A body's osculating elements, from its geometric state.
    pub fn orbital_elements(&self, query: &OrbitQuery) -> Result<OrbitalElements> {
        self.operation("orbital_elements", || {
            let (target, center) = (self.body_id(&query.target.0)?, self.body_id(&query.center.0)?);
            let et = self.et_of("at", &query.at)?;
            let usual = if matches!(center, SUN | SOLAR_SYSTEM_BARYCENTRE) { "ECLIPJ2000" } else { "J2000" };
            let frame = query.frame.as_deref().unwrap_or(usual);
            // The lower left block of a state transformation is the rotation's rate.
            if self.raw.sxform("J2000", frame, et)?.chunks(6).skip(3).any(|row| row[..3] != [0.0; 3]) {
                let problem = format!("The frame {frame} turns, so a state in it gives no orbit.");
                return Err(
                    SpiceError::spice("SPICE(BADFRAME)", problem).with_hint("Use J2000 or ECLIPJ2000.")
                );
            }
            let gm = query.gm.map_or_else(|| self.attraction(target, center), Ok)?;
            let state = self.raw.spkezr(&query.target.0, et, frame, "NONE", &query.center.0)?.state;
            let elements = self.raw.oscltx(&state, et, gm)?;
            let unless_zero = |index: usize| Some(elements[index]).filter(|&number| number != 0.0);
            Ok(OrbitalElements {
                semi_major_axis: unless_zero(9),
                periapsis_distance: elements[0],
                eccentricity: elements[1],
                inclination_deg: elements[2].to_degrees(),
                ascending_node_deg: elements[3].to_degrees(),
                argument_of_periapsis_deg: elements[4].to_degrees(),
                mean_anomaly_deg: elements[5].to_degrees(),
                true_anomaly_deg: elements[8].to_degrees(),
                period: unless_zero(10),
                et,
                gm,
                frame: frame.to_owned(),
            })
        })
    }

    fn attraction(&self, target: i32, center: i32) -> Result<f64> {
        let gm = |body| self.raw.bodvcd(body, "GM").map(|values| values[0]);
        let central =
            gm(center).map_err(|error| error.with_hint("Load a kernel with this GM, or give `gm`."))?;
        let adds_its_own = !(0..SUN).contains(&center) && self.raw.bodfnd(target, "GM")?;
        Ok(if adds_its_own { central + gm(target)? } else { central })
    }
}

fn orbital_elements(kit: &Kit, query: &Value) -> Result<Value<'static>> {
    let orbit = kit.orbital_elements(&Options::read(query, OrbitQuery::read)?)?;
    Ok(object([
        ("semiMajorAxis", orbit.semi_major_axis.map(Value::from).unwrap_or_default()),
        ("periapsisDistance", orbit.periapsis_distance.into()),
        ("eccentricity", orbit.eccentricity.into()),
        ("inclinationDeg", orbit.inclination_deg.into()),
        ("ascendingNodeDeg", orbit.ascending_node_deg.into()),
        ("argumentOfPeriapsisDeg", orbit.argument_of_periapsis_deg.into()),
        ("meanAnomalyDeg", orbit.mean_anomaly_deg.into()),
        ("trueAnomalyDeg", orbit.true_anomaly_deg.into()),
        ("period", orbit.period.map(Value::from).unwrap_or_default()),
        ("et", orbit.et.into()),
        ("gm", orbit.gm.into()),
        ("frame", orbit.frame.into()),
    ]))
}

pub fn dispatch(kit: &Kit, name: &str, arguments: &[Value]) -> Option<Result<Value<'static>>> {
    match (name, arguments) {
        ("orbitalElements", [query]) => Some(orbital_elements(kit, query)),
        _ => None,
    }
}
