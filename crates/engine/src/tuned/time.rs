//! ISO 8601 strings, to and from ephemeris time.

use caraway_backend_contract::{Outputs, Value};
use caraway_fast_eval::time::{TimeConstants, TimeScales, UtcFormat};
use rsspice::raw;

use super::{Handler, Model};

pub(super) const HANDLERS: &[(&str, Handler)] =
    &[("str2et", parse_with_defaults), ("utc2et", parse), ("et2utc", format)];

/// Each part is `None` until it has been read.
#[derive(Default)]
pub(super) struct TimeCache {
    scales: Option<Option<TimeScales>>,
    /// Whether `timdef` has left unlabelled strings to be read as UTC on the Gregorian calendar.
    has_usual_defaults: Option<bool>,
}

impl Model<'_> {
    #[inline]
    fn time_scales(&mut self) -> Option<&TimeScales> {
        if self.cache.time.scales.is_none() {
            self.cache.time.scales = Some(self.read_time_scales());
        }
        self.cache.time.scales.as_ref()?.as_ref()
    }

    #[cold]
    fn read_time_scales(&mut self) -> Option<TimeScales> {
        TimeScales::new(&TimeConstants {
            tt_minus_tai_s: self.exactly::<1>("DELTET/DELTA_T_A")?[0],
            amplitude_s: self.exactly::<1>("DELTET/K")?[0],
            eccentricity: self.exactly::<1>("DELTET/EB")?[0],
            mean_anomaly: self.exactly("DELTET/M")?,
            leap_seconds: self.numbers("DELTET/DELTA_AT")?,
        })
    }

    #[inline]
    fn has_usual_time_defaults(&mut self) -> bool {
        *self.cache.time.has_usual_defaults.get_or_insert_with(|| {
            [("SYSTEM", "UTC"), ("ZONE", ""), ("CALENDAR", "GREGORIAN")].into_iter().all(|(item, usual)| {
                let mut value = " ".repeat(16);
                raw::timdef(self.context_without_pool, "GET", item, &mut value).is_ok()
                    && value.trim() == usual
            })
        })
    }
}

fn parse_with_defaults(model: &mut Model, arguments: &[Value]) -> Option<Outputs> {
    if model.has_usual_time_defaults() { parse(model, arguments) } else { None }
}

fn parse(model: &mut Model, arguments: &[Value]) -> Option<Outputs> {
    let [Value::Text(text)] = arguments else { return None };
    Some(vec![model.time_scales()?.parse_utc(text)?.into()])
}

fn format(model: &mut Model, arguments: &[Value]) -> Option<Outputs> {
    let [et, Value::Text(format), Value::Int(decimals)] = arguments else { return None };
    let (format, decimals) = (UtcFormat::from_name(format)?, u32::try_from(*decimals).ok()?);
    Some(vec![model.time_scales()?.format_utc(et.float().ok()?, format, decimals)?.into()])
}
