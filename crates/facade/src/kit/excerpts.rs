//! Cutting an SPK down to some bodies and a span of time.

use super::Kit;
use super::inspection::{file_of, name_of};
use crate::loader::refused;
use caraway_backend_contract::{FileRef, Result, SpiceError, Value};
use caraway_kernel_files::describe::Interval;
use caraway_kernel_files::excerpt::{PartialFile, Progress, Selection, excerpt};
use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;
use std::sync::Arc;

/// What an excerpt keeps. The default keeps everything.
#[derive(Debug, Clone, Copy, Default)]
pub struct ExcerptQuery<'a> {
    /// Names, or ids written as numbers. The centres of their segments come along, and theirs in turn.
    pub bodies: Option<&'a [&'a str]>,
    /// The first instant (ET).
    pub from: Option<f64>,
    /// The last instant (ET).
    pub to: Option<f64>,
}

impl Kit {
    /// The bytes of a new SPK that gives `kernel`'s states for some bodies and a span of time.
    pub fn excerpt(&self, kernel: impl Into<FileRef>, query: ExcerptQuery) -> Result<Vec<u8>> {
        self.operation("excerpt", || {
            let (file, selection) = (kernel.into(), self.selection(query)?);
            excerpt(&self.raw.0.file_source(&file)?, &selection)
                .map_err(|refusal| refused(&refusal, name_of(&file)))
        })
    }

    /// Like [`excerpt`](Self::excerpt), for a file that is costly to read, such as one behind HTTP
    /// range requests. It reads each needed range once, and little else. `name` is for messages.
    pub fn excerpt_from_reader(
        &self,
        name: &str,
        mut reader: impl Read + Seek,
        query: ExcerptQuery,
    ) -> Result<Vec<u8>> {
        self.operation("excerpt_from_reader", || {
            let selection = self.selection(query)?;
            let mut work = || {
                let file = PartialFile::new(reader.seek(SeekFrom::End(0))?);
                loop {
                    match file.excerpt(&selection)? {
                        Progress::Done(bytes) => return Ok(bytes),
                        Progress::Needs(ranges) => {
                            for range in ranges {
                                file.add(range.start, Arc::new(read_range(&mut reader, range)?));
                            }
                        }
                    }
                }
            };
            work().map_err(|refusal| refused(&refusal, name))
        })
    }

    fn selection(&self, ExcerptQuery { bodies, from, to }: ExcerptQuery) -> Result<Selection> {
        let span = Interval { start: from.unwrap_or(f64::NEG_INFINITY), end: to.unwrap_or(f64::INFINITY) };
        if [from, to].iter().flatten().any(|et| !et.is_finite()) {
            return Err(SpiceError::out_of_range("`from` and `to` must be finite"));
        }
        if span.start > span.end {
            return Err(SpiceError::out_of_range(format!(
                "`from` (ET {}) is after `to` (ET {})",
                span.start, span.end
            )));
        }
        if bodies.is_some_and(<[_]>::is_empty) {
            return Err(SpiceError::out_of_range("`bodies` is empty; leave it out to keep every body"));
        }
        let ids = bodies.map(|bodies| bodies.iter().map(|body| self.body_id(body)).collect());
        Ok(Selection { bodies: ids.transpose()?, span })
    }
}

fn read_range(reader: &mut (impl Read + Seek), range: Range<u64>) -> io::Result<Vec<u8>> {
    let length = usize::try_from(range.end - range.start).map_err(|_| io::ErrorKind::OutOfMemory)?;
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(length)?;
    bytes.resize(length, 0);
    reader.seek(SeekFrom::Start(range.start))?;
    reader.read_exact(&mut bytes)?;
    Ok(bytes)
}

pub fn dispatch(kit: &Kit, name: &str, arguments: &[Value]) -> Option<Result<Value<'static>>> {
    let ("excerpt" | "excerptUrl", [bodies, from, to, source @ ..]) = (name, arguments) else { return None };
    let answer = || {
        let names: Option<Vec<_>> = match bodies {
            Value::List(names) => Some(names.iter().map(Value::text).collect::<Result<_>>()?),
            _ => None,
        };
        let (from, to) = (limit(kit, "from", from)?, limit(kit, "to", to)?);
        let query = ExcerptQuery { bodies: names.as_deref(), from, to };
        match source {
            [file] => kit.excerpt(file_of(file)?, query).map(Value::from),
            [url, size, offsets, Value::List(parts)] => attempt(kit, query, url, size, offsets, parts),
            _ => Err(SpiceError::wrong_type("expected a file, or parts of one")),
        }
    };
    Some(answer())
}

fn limit(kit: &Kit, name: &str, time: &Value) -> Result<Option<f64>> {
    match time {
        Value::Null => Ok(None),
        Value::Text(utc) => kit.utc_to_et(utc).map(Some),
        Value::Int(_) | Value::Float(_) => time.float().map(Some),
        _ => Err(SpiceError::wrong_type(format!("argument `{name}` must be a number, a string or a Date"))),
    }
}

/// One round of JavaScript's `excerptUrl`: the excerpt, or the ends of the ranges still to be fetched.
fn attempt(
    kit: &Kit,
    query: ExcerptQuery,
    url: &Value,
    size: &Value,
    offsets: &Value,
    parts: &[Value],
) -> Result<Value<'static>> {
    let file = PartialFile::new(size.float()? as u64);
    for (&offset, part) in offsets.floats()?.iter().zip(parts) {
        let Value::Bytes(bytes) = part else { return Err(SpiceError::wrong_type("expected bytes")) };
        file.add(offset as u64, bytes.clone());
    }
    match file.excerpt(&kit.selection(query)?) {
        Ok(Progress::Done(bytes)) => Ok(bytes.into()),
        Ok(Progress::Needs(ranges)) => {
            let ends: Vec<_> =
                ranges.iter().flat_map(|range| [range.start as f64, range.end as f64]).collect();
            Ok(Value::Object(vec![("needs".into(), ends.into())]))
        }
        Err(refusal) => Err(refused(&refusal, url.text()?)),
    }
}
