//! The searches as JavaScript calls them: an object of options, and a function that follows progress.

use super::{EventSearch, OccultationSearch, Progress, Quantity, Relation, RiseSearch};
use crate::kit::options::{Options, intervals, numbers, object};
use crate::kit::{Body, Kit, Observer, Time};
use caraway_backend_contract::{Result, SpiceError, Value};
use std::ops::ControlFlow;

fn span(options: &mut Options) -> Result<(Time, Time)> {
    Ok((options.required("from")?, options.required("to")?))
}

fn quantity(options: &mut Options) -> Result<Quantity> {
    let name: String = options.required("quantity")?;
    Ok(match name.replace([' ', '-', '_'], "").to_ascii_lowercase().as_str() {
        "distance" => Quantity::Distance,
        "rangerate" => Quantity::RangeRate,
        "separation" => Quantity::Separation(options.required("secondTarget")?),
        "phaseangle" => Quantity::PhaseAngle(options.optional("illuminator")?.unwrap_or("SUN".into())),
        "elevation" => Quantity::Elevation,
        _ => {
            let choices = "distance, rangeRate, separation, phaseAngle and elevation";
            return Err(SpiceError::wrong_type(format!("the quantity {name:?} is not one of {choices}")));
        }
    })
}

fn relation(options: &mut Options, quantity: &Quantity) -> Result<Relation> {
    let is_angle = !matches!(quantity, Quantity::Distance | Quantity::RangeRate);
    let (name, value): (String, _) = (options.required("relation")?, options.optional("value")?);
    let degrees: Option<f64> = if is_angle { options.optional("valueDeg")? } else { None };
    if value.and(degrees).is_some() {
        return Err(SpiceError::wrong_type("give `value` or `valueDeg`, not both"));
    }
    Relation::named(&name, value.or(degrees.map(f64::to_radians)))
}

fn events(kit: &Kit, query: &Value, progress: Progress) -> Result<Value<'static>> {
    let search = Options::read(query, |options| {
        let quantity = quantity(options)?;
        let (target, observer): (Body, Observer) =
            (options.required("target")?, options.required("observer")?);
        let (relation, (from, to)) = (relation(options, &quantity)?, span(options)?);
        let search = EventSearch::new(quantity, target, observer, relation, from, to);
        Ok(EventSearch {
            step: options.optional("step")?,
            aberration: options.optional("aberration")?,
            ..search
        })
    })?;
    Ok(intervals(&kit.find_events_with_progress(&search, progress)?))
}

fn occultations(kit: &Kit, query: &Value, progress: Progress) -> Result<Value<'static>> {
    let search = Options::read(query, |options| {
        let (front, back): (Body, Body) = (options.required("front")?, options.required("back")?);
        let (observer, (from, to)): (Body, _) = (options.required("observer")?, span(options)?);
        let mut search = OccultationSearch::new(front, back, observer, from, to);
        options.fill("type", &mut search.kind)?;
        options.fill("aberration", &mut search.aberration)?;
        search.step = options.optional("step")?;
        (search.front_frame, search.back_frame) =
            (options.optional("frontFrame")?, options.optional("backFrame")?);
        Ok(search)
    })?;
    Ok(intervals(&kit.find_occultations_with_progress(&search, progress)?))
}

fn rise_and_set(kit: &Kit, query: &Value, progress: Progress) -> Result<Value<'static>> {
    let search = Options::read(query, |options| {
        let (target, observer): (Body, Observer) =
            (options.required("target")?, options.required("observer")?);
        let (from, to) = span(options)?;
        let mut search = RiseSearch::new(target, observer, from, to);
        (search.horizon_deg, search.step) = (options.optional("horizonDeg")?, options.optional("step")?);
        options.fill("aberration", &mut search.aberration)?;
        Ok(search)
    })?;
    let found = kit.rise_and_set_with_progress(&search, progress)?;
    Ok(object([
        ("rises", numbers(&found.rises)),
        ("sets", numbers(&found.sets)),
        ("up", intervals(&found.up)),
    ]))
}

pub fn dispatch(kit: &Kit, name: &str, arguments: &[Value]) -> Option<Result<Value<'static>>> {
    let search = match name {
        "findEvents" => events,
        "findOccultations" => occultations,
        "riseAndSet" => rise_and_set,
        _ => return None,
    };
    let [query, report] = arguments else { return None };
    // JavaScript cancels by throwing, and gets its own exception back.
    Some(search(kit, query, &mut |fraction| match report {
        Value::Callback(report) if report.call(vec![fraction.into()]).is_err() => ControlFlow::Break(()),
        _ => ControlFlow::Continue(()),
    }))
}
