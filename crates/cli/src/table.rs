//! An answer as rows, and its three written forms.

use serde_json::{Map, Value};

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Format {
    /// Aligned columns, rounded for reading
    Table,
    /// A header line and every digit
    Csv,
    /// An array of objects with every digit
    Json,
}

pub enum Cell {
    Empty,
    Text(String),
    Integer(i64),
    /// With the decimal places that the table form shows.
    Number(f64, u8),
}

impl<Content: Into<Cell>> From<Option<Content>> for Cell {
    fn from(content: Option<Content>) -> Self {
        content.map_or(Self::Empty, Into::into)
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<i32> for Cell {
    fn from(number: i32) -> Self {
        Self::Integer(number.into())
    }
}

pub struct Table {
    /// Each name carries its unit.
    pub columns: &'static [&'static str],
    pub rows: Vec<Vec<Cell>>,
}

impl Table {
    pub fn written_as(&self, format: Format) -> Vec<u8> {
        match format {
            Format::Table => self.aligned().into_bytes(),
            Format::Csv => self.csv().expect("writing to memory cannot fail"),
            Format::Json => self.json().into_bytes(),
        }
    }

    fn aligned(&self) -> String {
        let shown = |cell: &Cell| match cell {
            Cell::Text(text) => printable(text),
            &Cell::Number(number, decimals) => format!("{number:.*}", usize::from(decimals)),
            other => exact(other),
        };
        // Each column's width, and whether it holds numbers, which stand at its right.
        let mut layout: Vec<_> = self.columns.iter().map(|name| (name.len(), false)).collect();
        for row in &self.rows {
            for (cell, (width, is_numeric)) in row.iter().zip(&mut layout) {
                *width = shown(cell).chars().count().max(*width);
                *is_numeric |= matches!(cell, Cell::Integer(_) | Cell::Number(..));
            }
        }
        let line = |texts: Vec<String>| {
            let padded = texts.iter().zip(&layout).map(|(text, &(width, is_numeric))| {
                let padding = " ".repeat(width - text.chars().count());
                if is_numeric { padding + text } else { format!("{text}{padding}") }
            });
            padded.collect::<Vec<_>>().join("  ").trim_end().to_owned() + "\n"
        };
        let header = self.columns.iter().map(|&name| name.to_owned()).collect();
        [header]
            .into_iter()
            .chain(self.rows.iter().map(|row| row.iter().map(shown).collect()))
            .map(line)
            .collect()
    }

    fn csv(&self) -> csv::Result<Vec<u8>> {
        let field = |cell: &Cell| match cell {
            // A spreadsheet would run such a text, which a kernel may hold, as a formula.
            Cell::Text(text) if text.starts_with(['=', '+', '-', '@', '\t', '\r']) => format!("'{text}"),
            other => exact(other),
        };
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.write_record(self.columns)?;
        for row in &self.rows {
            writer.write_record(row.iter().map(field))?;
        }
        writer.into_inner().map_err(|error| error.into_error().into())
    }

    /// One row a line, so that line tools still work on it.
    fn json(&self) -> String {
        let value = |cell: &Cell| match cell {
            Cell::Empty => Value::Null,
            Cell::Text(text) => text.as_str().into(),
            &Cell::Integer(number) => number.into(),
            &Cell::Number(number, _) => number.into(),
        };
        let mut text = String::from("[");
        for (index, row) in self.rows.iter().enumerate() {
            let fields: Map<_, _> =
                self.columns.iter().map(|&name| name.to_owned()).zip(row.iter().map(value)).collect();
            text += if index == 0 { "\n  " } else { ",\n  " };
            text += &Value::Object(fields).to_string();
        }
        text + "\n]\n"
    }
}

fn exact(cell: &Cell) -> String {
    match cell {
        Cell::Empty => String::new(),
        Cell::Text(text) => text.clone(),
        Cell::Integer(number) => number.to_string(),
        Cell::Number(number, _) => format!("{number:?}"),
    }
}

/// Text from a file or a server, without the control characters that a terminal would obey.
fn printable(text: &str) -> String {
    text.replace('\t', " ").replace(char::is_control, "\u{fffd}")
}

pub fn printable_lines(text: &str) -> String {
    text.lines().map(printable).collect::<Vec<_>>().join("\n")
}
