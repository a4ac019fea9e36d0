//! `caraway info`

use crate::failure::Failure;
use crate::output::Output;
use crate::table::{Cell, Format, Table, printable_lines};
use caraway::kit::{Interval, KernelDescription};
use caraway::{Result, Spice};

const SPAN_COLUMNS: [&str; 8] = ["file", "type", "id", "name", "start_tdb", "end_tdb", "start_et", "end_et"];
const SEGMENT_COLUMNS: [&str; 11] = [
    "file",
    "type",
    "id",
    "center",
    "frame",
    "data_type",
    "name",
    "start_tdb",
    "end_tdb",
    "start_et",
    "end_et",
];

#[derive(clap::Args)]
#[command(
    after_help = "A CK's times are shown only if its clock kernel is loaded: --starter --kernel CLOCK.tsc"
)]
pub struct Arguments {
    /// The kernels to describe, which are not loaded [default: those that are]
    #[arg(value_name = "FILE")]
    files: Vec<String>,
    /// List each segment, in place of each body's spans
    #[arg(long)]
    segments: bool,
    /// Show the comments
    #[arg(long, conflicts_with = "segments")]
    comments: bool,
    #[command(flatten)]
    output: Output,
}

pub fn run(spice: &Spice, arguments: &Arguments) -> std::result::Result<(), Failure> {
    let files = if arguments.files.is_empty() { loaded_files(spice)? } else { arguments.files.clone() };
    let describe = |file: String| spice.kit.describe_kernel(&file).map(|kernel| (file, kernel));
    let kernels = files.into_iter().map(describe).collect::<Result<Vec<_>>>()?;
    if arguments.comments {
        return arguments.output.write(|| Ok(comments(kernels, arguments.output.format())));
    }
    let columns: &[&str] = if arguments.segments { &SEGMENT_COLUMNS } else { &SPAN_COLUMNS };
    let mut rows = Vec::new();
    for (file, kernel) in kernels {
        let mut entries = if arguments.segments { segments(spice, &kernel)? } else { spans(spice, &kernel)? };
        // A kernel without segments still has a row.
        entries.resize_with(entries.len().max(1), Vec::new);
        for entry in entries {
            let mut row = vec![file.clone().into(), kernel.kernel_type.clone().into()];
            row.extend(entry);
            row.resize_with(columns.len(), || Cell::Empty);
            rows.push(row);
        }
    }
    arguments.output.write_table(|| Ok(Table { columns, rows }))
}

fn loaded_files(spice: &Spice) -> Result<Vec<String>> {
    let entries = (0..spice.raw.ktotal(None)?).filter_map(|index| spice.raw.kdata(index, None).transpose());
    entries.map(|entry| Ok(entry?.file)).collect()
}

fn comments(kernels: Vec<(String, KernelDescription)>, format: Format) -> Vec<u8> {
    if let Format::Table = format {
        let heading = |file| if kernels.len() > 1 { format!("==> {file} <==\n") } else { String::new() };
        let texts =
            kernels.iter().map(|(file, kernel)| printable_lines(&(heading(file) + &kernel.comments)) + "\n");
        return texts.collect::<String>().into_bytes();
    }
    let rows = kernels.into_iter().map(|(file, kernel)| vec![file.into(), kernel.comments.into()]).collect();
    Table { columns: &["file", "comments"], rows }.written_as(format)
}

fn spans(spice: &Spice, kernel: &KernelDescription) -> Result<Vec<Vec<Cell>>> {
    let mut rows = Vec::new();
    for span in &kernel.spans {
        let intervals =
            span.intervals.as_ref().map_or(vec![None], |all| all.iter().copied().map(Some).collect());
        for interval in intervals {
            rows.push(with_times(spice, vec![span.id.into(), span.name.clone().into()], interval)?);
        }
    }
    Ok(rows)
}

fn segments(spice: &Spice, kernel: &KernelDescription) -> Result<Vec<Vec<Cell>>> {
    let rows = kernel.segments.iter().map(|segment| {
        let numbers = [Some(segment.id), segment.center, Some(segment.frame), Some(segment.data_type)];
        let cells = numbers.into_iter().map(Cell::from).chain([segment.name.clone().into()]);
        with_times(spice, cells.collect(), segment.span)
    });
    rows.collect()
}

/// Dates are TDB, which takes no leap seconds to write and is what kernels are cut by.
fn with_times(spice: &Spice, mut row: Vec<Cell>, span: Option<Interval>) -> Result<Vec<Cell>> {
    if let Some(Interval { start, end }) = span {
        row.extend([spice.raw.etcal(start)?.into(), spice.raw.etcal(end)?.into()]);
        row.extend([Cell::Number(start, 3), Cell::Number(end, 3)]);
    }
    Ok(row)
}
