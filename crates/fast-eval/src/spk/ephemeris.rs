//! The loaded SPK files, indexed by body.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, OnceLock};

use super::segment::Segment;
use super::timeline::Timeline;
use crate::daf::Daf;

/// The segments of one SPK file.
pub struct SpkFile {
    segments: Vec<Arc<Segment>>,
}

impl SpkFile {
    /// Reads the summaries. `None` if they are unreadable or not those of an SPK.
    pub fn new(daf: Arc<Daf>) -> Option<Self> {
        let summaries = daf.summaries().ok()?;
        let segments = summaries.iter().map(|summary| Segment::new(&daf, summary).map(Arc::new));
        Some(Self { segments: segments.collect::<Option<_>>()? })
    }
}

/// A segment, with the place of its centre among the bodies, which saves a search at each step.
pub(super) struct Link {
    pub segment: Arc<Segment>,
    pub center: usize,
}

#[derive(Default)]
struct Body {
    /// From the lowest priority to the highest.
    links: Vec<Link>,
    timeline: OnceLock<Timeline>,
}

/// Every loaded segment. Later files take priority, and within a file later segments do.
#[derive(Default)]
pub struct Ephemeris {
    /// The id of every target and centre, in ascending order.
    ids: Vec<i32>,
    bodies: Vec<Body>,
    frames: BTreeSet<i32>,
}

impl Ephemeris {
    /// Indexes `files`, given in the order they were loaded.
    pub fn new<'a>(files: impl IntoIterator<Item = &'a SpkFile>) -> Self {
        let segments: Vec<_> = files.into_iter().flat_map(|file| &file.segments).collect();
        let mut places: BTreeMap<i32, usize> =
            segments.iter().flat_map(|segment| [(segment.target, 0), (segment.center, 0)]).collect();
        let mut bodies = Vec::new();
        for place in places.values_mut() {
            *place = bodies.len();
            bodies.push(Body::default());
        }
        for &segment in &segments {
            bodies[places[&segment.target]]
                .links
                .push(Link { segment: Arc::clone(segment), center: places[&segment.center] });
        }
        Self {
            ids: places.into_keys().collect(),
            bodies,
            frames: segments.iter().map(|segment| segment.frame).collect(),
        }
    }

    /// The ids of the frames that the segments are in, in ascending order.
    pub fn frames(&self) -> impl Iterator<Item = i32> {
        self.frames.iter().copied()
    }

    /// The place of a body that is the target or centre of some segment.
    #[inline]
    pub(super) fn place(&self, id: i32) -> Option<usize> {
        self.ids.binary_search(&id).ok()
    }

    /// The body's segment over a span: `Some(None)` in a gap, `None` if it changes in the span.
    #[inline(always)]
    pub(super) fn link(&self, place: usize, span_et: (f64, f64)) -> Option<Option<&Link>> {
        let body = &self.bodies[place];
        match body.links.last() {
            Some(top)
                if top.segment.coverage.start_et <= span_et.0 && span_et.1 <= top.segment.coverage.end_et =>
            {
                Some(Some(top))
            }
            _ => body.link(span_et),
        }
    }
}

impl Body {
    #[inline(never)]
    fn link(&self, span_et: (f64, f64)) -> Option<Option<&Link>> {
        let timeline = self.timeline.get_or_init(|| {
            let spans = self.links.iter().map(|link| link.segment.coverage);
            Timeline::new(&spans.collect::<Vec<_>>())
        });
        let winner = timeline.winner(span_et.0, span_et.1)?;
        Some(winner.map(|index| &self.links[index]))
    }
}
