//! Cutting an SPK down to some bodies and a span of time.

use super::inspection::{file_of, name_of};
use super::options::{OptionValue, Options};
use super::{Body, Interval, Kit, Time};
use crate::loader::refused;
use caraway_backend_contract::{FileRef, Result, SpiceError, Value};
use caraway_kernel_files::excerpt::{PartialFile, Progress, Selection, excerpt};
use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;
use std::sync::Arc;

/// What an excerpt keeps. The default keeps everything.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct ExcerptQuery {
    /// The centres of their segments come along, and theirs in turn.
    pub bodies: Option<Vec<Body>>,
    /// The first instant.
    pub from: Option<Time>,
    /// The last instant.
    pub to: Option<Time>,
}

impl ExcerptQuery {
    /// Keeps these bodies over this span.
    pub fn new(
        bodies: impl IntoIterator<Item: Into<Body>>,
        from: impl Into<Time>,
        to: impl Into<Time>,
    ) -> Self {
        let bodies = bodies.into_iter().map(Into::into).collect();
        Self { bodies: Some(bodies), from: Some(from.into()), to: Some(to.into()) }
    }
}

impl Kit {
    /// The bytes of a new SPK that gives `kernel`'s states for some bodies and a span of time.
    pub fn excerpt(&self, kernel: impl Into<FileRef>, query: &ExcerptQuery) -> Result<Vec<u8>> {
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
        query: &ExcerptQuery,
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

    fn selection(&self, ExcerptQuery { bodies, from, to }: &ExcerptQuery) -> Result<Selection> {
        let limit =
            |name, time: &Option<Time>, open| time.as_ref().map_or(Ok(open), |time| self.et_of(name, time));
        let span =
            Interval { start: limit("from", from, f64::NEG_INFINITY)?, end: limit("to", to, f64::INFINITY)? };
        if span.start > span.end {
            return Err(SpiceError::out_of_range(format!(
                "`from` (ET {}) is after `to` (ET {})",
                span.start, span.end
            )));
        }
        if bodies.as_ref().is_some_and(Vec::is_empty) {
            return Err(SpiceError::out_of_range("`bodies` is empty; leave it out to keep every body"));
        }
        let ids = bodies.as_ref().map(|bodies| bodies.iter().map(|body| self.body_id(&body.0)).collect());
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

impl OptionValue for Vec<Body> {
    const EXPECTED: &str = "an array of bodies' names or integer ids";

    fn read(value: &Value) -> Result<Option<Self>> {
        let Value::List(items) = value else { return Ok(None) };
        items.iter().map(Body::read).collect()
    }
}

pub fn dispatch(kit: &Kit, name: &str, arguments: &[Value]) -> Option<Result<Value<'static>>> {
    let ("excerpt" | "excerptUrl", [selection, source @ ..]) = (name, arguments) else { return None };
    let query = Options::read(selection, |options| {
        let (bodies, from, to) =
            (options.optional("bodies")?, options.optional("from")?, options.optional("to")?);
        Ok(ExcerptQuery { bodies, from, to })
    });
    Some(query.and_then(|query| match source {
        [file] => kit.excerpt(file_of(file)?, &query).map(Value::from),
        [url, size, offsets, Value::List(parts)] => attempt(kit, &query, url, size, offsets, parts),
        _ => Err(SpiceError::wrong_type("expected a file, or parts of one")),
    }))
}

/// One round of JavaScript's `excerptUrl`: the excerpt, or the ends of the ranges still to be fetched.
fn attempt(
    kit: &Kit,
    query: &ExcerptQuery,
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
