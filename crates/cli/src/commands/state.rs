//! `caraway state`

use crate::failure::Failure;
use crate::output::Output;
use crate::progress;
use crate::table::{Cell, Table};
use crate::times::{TIME_HELP, Time, duration, utc};
use caraway::Spice;
use caraway::kit::StateQuery;

const COLUMNS: [&str; 9] =
    ["utc", "et", "x_km", "y_km", "z_km", "vx_km_s", "vy_km_s", "vz_km_s", "light_time_s"];
/// The answer is held in memory, so that a failure leaves no part of it behind.
const MOST_ROWS: f64 = 1e6;
/// ET runs ahead of UTC or behind it by up to 1.7 ms, so a whole number of UTC days may be this much short.
const SLACK_S: f64 = 0.004;

#[derive(clap::Args)]
#[command(after_help = TIME_HELP)]
pub struct Arguments {
    /// The body that is looked at: a name or a NAIF id
    #[arg(allow_negative_numbers = true)]
    target: String,
    /// The body that looks
    #[arg(long, value_name = "BODY", default_value = "EARTH", allow_negative_numbers = true)]
    observer: String,
    /// When; repeat it for several rows
    #[arg(long, value_name = "TIME", default_value = "now", conflicts_with_all = ["from", "to", "step"])]
    at: Vec<Time>,
    /// The first of evenly spaced times
    #[arg(long, value_name = "TIME", requires_all = ["to", "step"])]
    from: Option<Time>,
    /// Their limit, which is included
    #[arg(long, value_name = "TIME", requires = "from")]
    to: Option<Time>,
    /// Their spacing in ET
    #[arg(long, value_name = "DURATION", value_parser = duration, requires = "from")]
    step: Option<f64>,
    /// The frame of the answer
    #[arg(long, default_value = "J2000")]
    frame: String,
    /// The aberration correction: NONE, LT, LT+S, CN or CN+S, with X in front for transmission
    #[arg(long, value_name = "CORRECTION", default_value = "NONE")]
    aberration: String,
    #[command(flatten)]
    output: Output,
}

pub fn run(spice: &Spice, arguments: &Arguments) -> Result<(), Failure> {
    let Arguments { target, observer, frame, aberration, output, .. } = arguments;
    let query = StateQuery::new(target, observer).frame(frame).aberration(aberration);
    output.write_table(|| {
        let epochs = epochs(spice, arguments)?;
        let progress = progress::bar("states", epochs.len() as u64);
        let row = |et: f64| {
            let state = spice.kit.get_state(query, et)?;
            let mut row = vec![utc(spice, et)?.into(), Cell::Number(et, 3)];
            row.extend(state.position.map(|km| Cell::Number(km, 3)));
            row.extend(state.velocity.map(|km_s| Cell::Number(km_s, 6)));
            row.push(Cell::Number(state.light_time, 6));
            Ok::<_, Failure>(row)
        };
        Ok(Table {
            columns: &COLUMNS,
            rows: progress.wrap_iter(epochs.into_iter()).map(row).collect::<Result<_, _>>()?,
        })
    })
}

fn epochs(spice: &Spice, arguments: &Arguments) -> Result<Vec<f64>, Failure> {
    let (Some(from), Some(to), Some(step_s)) = (&arguments.from, &arguments.to, arguments.step) else {
        return arguments.at.iter().map(|time| Ok(time.et(spice)?)).collect();
    };
    let (from, to) = (from.et(spice)?, to.et(spice)?);
    let count = ((to - from + SLACK_S.min(step_s / 2.0)) / step_s).floor() + 1.0;
    if to < from {
        return Err(Failure::Usage("--from is after --to".to_owned()));
    }
    if count > MOST_ROWS {
        return Err(Failure::Usage(format!(
            "that is {count} rows, and the most is {MOST_ROWS}; take a longer --step"
        )));
    }
    Ok((0..count as u32).map(|index| (from + f64::from(index) * step_s).min(to)).collect())
}
