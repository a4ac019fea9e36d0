//! What a kernel holds, and when the loaded ones cover a body.

use super::options::intervals;
use super::{Body, Kit};
use crate::loader::refused;
use caraway_backend_contract::{FileRef, Result, SpiceError, Value};
use caraway_fast_eval::daf::Daf;
use caraway_kernel_files::describe::{self, Interval, Segment, daf_segments, merged};
use std::collections::BTreeMap;

/// What a kernel file holds.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct KernelDescription {
    /// `SPK`, `CK`, `PCK`, `DSK` or `EK`; for a text kernel what it says it is, such as `LSK`, or `TEXT`.
    pub kernel_type: String,
    /// `DAF`, `DAS`, or `KPL` for text.
    pub architecture: &'static str,
    /// The size of the file.
    pub size_bytes: u64,
    /// The name that the producer gave a binary kernel.
    pub internal_name: String,
    /// The comment area, or a text kernel's lines that are not data.
    pub comments: String,
    /// The pool variables that a text kernel assigns.
    pub variables: Vec<String>,
    /// The segments of an SPK, CK, binary PCK or DSK, from the lowest priority to the highest.
    pub segments: Vec<KernelSegment>,
    /// When the segments cover each id, in order of id.
    pub spans: Vec<KernelSpan>,
}

/// One segment of a binary kernel.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct KernelSegment {
    /// Its name; in a DSK, its surface.
    pub name: String,
    /// The body (SPK, DSK), the structure (CK) or the frame class (PCK) that it is about.
    pub id: i32,
    /// In an SPK, the body that its states are relative to.
    pub center: Option<i32>,
    /// The id of the frame that its data are relative to.
    pub frame: i32,
    /// The number of its representation, such as 2 for Chebyshev positions.
    pub data_type: i32,
    /// In ET. A CK has it only while its clock and the leap seconds are loaded.
    pub span: Option<Interval>,
    /// A CK's span in clock ticks.
    pub ticks: Option<Interval>,
}

/// When a kernel's segments cover one id.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct KernelSpan {
    /// As in [`KernelSegment::id`].
    pub id: i32,
    /// The body's or structure's name, if the instance knows one.
    pub name: Option<String>,
    /// In ET. A CK has them only while its clock and the leap seconds are loaded.
    pub intervals: Option<Vec<Interval>>,
    /// A CK's intervals in clock ticks.
    pub ticks: Option<Vec<Interval>>,
}

impl Kit {
    /// The intervals (ET) in which the loaded SPKs have a segment for a body.
    pub fn coverage(&self, body: impl Into<Body>) -> Result<Vec<Interval>> {
        self.operation("coverage", || {
            let (id, mut spans) = (self.body_id(&body.into().0)?, Vec::new());
            for source in self.raw.0.loaded_sources("SPK")? {
                let read = || daf_segments(&Daf::open(source)?);
                let (_, segments) = read()
                    .map_err(|refusal| SpiceError::spice(refusal.short, refusal.message("A loaded SPK")))?;
                spans.extend(segments.iter().filter(|segment| segment.id == id).map(|segment| segment.span));
            }
            Ok(merged(spans))
        })
    }

    /// Describes a kernel without loading it: a path, an `(id, bytes)` pair or a known virtual id.
    pub fn describe_kernel(&self, kernel: impl Into<FileRef>) -> Result<KernelDescription> {
        self.operation("describe_kernel", || {
            let file = kernel.into();
            let source = self.raw.0.file_source(&file)?;
            let contents =
                describe::describe(&source).map_err(|refusal| refused(&refusal, name_of(&file)))?;
            let is_in_ticks = contents.kind == "CK";
            let spans = self.spans_of(&contents.segments, &contents.kind)?;
            let segment = |Segment { name, id, center, frame, data_type, span }| {
                let (span, ticks) =
                    if is_in_ticks { (self.in_et(id, span), Some(span)) } else { (Some(span), None) };
                KernelSegment { name, id, center, frame, data_type, span, ticks }
            };
            Ok(KernelDescription {
                architecture: contents.architecture,
                size_bytes: source.len(),
                internal_name: contents.internal_name,
                comments: contents.comments.join("\n"),
                variables: contents.variables,
                segments: contents.segments.into_iter().map(segment).collect(),
                spans,
                kernel_type: contents.kind,
            })
        })
    }

    fn spans_of(&self, segments: &[Segment], kernel_type: &str) -> Result<Vec<KernelSpan>> {
        let mut by_id = BTreeMap::<i32, Vec<Interval>>::new();
        for segment in segments {
            by_id.entry(segment.id).or_default().push(segment.span);
        }
        let span = |(id, spans): (i32, Vec<Interval>)| {
            // A PCK's ids are frame classes, not bodies.
            let name = if kernel_type == "PCK" { None } else { self.raw.bodc2n(id)? };
            let spans = merged(spans);
            let (intervals, ticks) = match kernel_type {
                "CK" => (spans.iter().map(|&ticks| self.in_et(id, ticks)).collect(), Some(spans)),
                _ => (Some(spans), None),
            };
            Ok(KernelSpan { id, name, intervals, ticks })
        };
        by_id.into_iter().map(span).collect()
    }

    /// `None` if the structure's clock cannot be read.
    fn in_et(&self, structure: i32, ticks: Interval) -> Option<Interval> {
        let clock = self.raw.ckmeta(structure, "SCLK").ok()?;
        let et = |ticks| self.raw.sct2e(clock, ticks).ok();
        Some(Interval { start: et(ticks.start)?, end: et(ticks.end)? })
    }
}

pub(super) fn name_of(file: &FileRef) -> &str {
    let (FileRef::Path(path) | FileRef::Bytes { path, .. } | FileRef::Output(path)) = file;
    path
}

pub(super) fn file_of(value: &Value) -> Result<FileRef> {
    match value {
        Value::File(file) => Ok(file.clone()),
        other => other.text().map(FileRef::from),
    }
}

pub fn dispatch(kit: &Kit, name: &str, arguments: &[Value]) -> Option<Result<Value<'static>>> {
    Some(match (name, arguments) {
        ("coverage", [Value::Text(body)]) => kit.coverage(body.as_ref()).map(|spans| intervals(&spans)),
        ("describeKernel", [file]) => {
            file_of(file).and_then(|file| kit.describe_kernel(file)).map(description_value)
        }
        _ => return None,
    })
}

/// An object of the fields that have a value.
fn object<const N: usize>(fields: [(&'static str, Option<Value<'static>>); N]) -> Value<'static> {
    Value::Object(fields.into_iter().filter_map(|(name, value)| Some((name.into(), value?))).collect())
}

fn interval_value(interval: Interval) -> Value<'static> {
    object([("start", Some(interval.start.into())), ("end", Some(interval.end.into()))])
}

fn description_value(description: KernelDescription) -> Value<'static> {
    let segment = |segment: KernelSegment| {
        object([
            ("name", Some(segment.name.into())),
            ("id", Some(segment.id.into())),
            ("center", segment.center.map(Value::from)),
            ("frame", Some(segment.frame.into())),
            ("dataType", Some(segment.data_type.into())),
            ("start", segment.span.map(|span| span.start.into())),
            ("end", segment.span.map(|span| span.end.into())),
            ("ticks", segment.ticks.map(interval_value)),
        ])
    };
    let span = |span: KernelSpan| {
        object([
            ("id", Some(span.id.into())),
            ("name", span.name.map(Value::from)),
            ("intervals", span.intervals.as_deref().map(intervals)),
            ("ticks", span.ticks.as_deref().map(intervals)),
        ])
    };
    object([
        ("type", Some(description.kernel_type.into())),
        ("architecture", Some(description.architecture.into())),
        ("sizeBytes", Some((description.size_bytes as f64).into())),
        ("internalName", Some(description.internal_name.into())),
        ("comments", Some(description.comments.into())),
        ("variables", Some(description.variables.into())),
        ("segments", Some(Value::List(description.segments.into_iter().map(segment).collect()))),
        ("spans", Some(Value::List(description.spans.into_iter().map(span).collect()))),
    ])
}
