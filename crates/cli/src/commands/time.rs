//! `caraway time`

use crate::failure::Failure;
use crate::output::Output;
use crate::table::{Cell, Table};
use crate::times::{TIME_HELP, Time, utc};
use caraway::Spice;

const COLUMNS: [&str; 5] = ["utc", "day_of_year", "et", "tdb", "julian_date_tdb"];

#[derive(clap::Args)]
#[command(after_help = TIME_HELP)]
pub struct Arguments {
    /// The times to convert
    #[arg(value_name = "TIME", default_value = "now")]
    times: Vec<Time>,
    #[command(flatten)]
    output: Output,
}

pub fn run(spice: &Spice, arguments: &Arguments) -> Result<(), Failure> {
    let row = |time: &Time| {
        let et = time.et(spice)?;
        Ok::<_, Failure>(vec![
            utc(spice, et)?.into(),
            (spice.kit.et_to_utc(et, "ISOD", 3)? + "Z").into(),
            Cell::Number(et, 6),
            spice.raw.timout(et, "YYYY-MM-DD HR:MN:SC.### TDB ::TDB ::RND")?.into(),
            Cell::Number(spice.raw.unitim(et, "ET", "JDTDB")?, 8),
        ])
    };
    let rows = || arguments.times.iter().map(row).collect::<Result<_, _>>();
    arguments.output.write_table(|| Ok(Table { columns: &COLUMNS, rows: rows()? }))
}
