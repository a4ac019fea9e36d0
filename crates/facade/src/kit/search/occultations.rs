//! When one body hides another.

use super::passes::{INTERVALS_PER_PASS as ROOM, Progress, in_passes, unwatched};
use crate::kit::{Body, Interval, Kit, Time};
use caraway_backend_contract::Result;

/// Where the spheres around the bodies overlap, the default step cuts that time into this many parts.
const STEPS_PER_OVERLAP: f64 = 256.0;
const SHORTEST_STEP_S: f64 = 0.01;
const LONGEST_STEP_S: f64 = 60.0;
/// Widens the overlap, so that the limbs' first contact lies well inside it.
const MARGIN_RAD: f64 = 1e-8;

/// A search for the times at which one body hides another from an observer.
///
/// A body is its ellipsoid; a spacecraft, a barycentre or a small body without radii is a point.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct OccultationSearch {
    /// The nearer body.
    pub front: Body,
    /// The body that is hidden.
    pub back: Body,
    /// The body that looks.
    pub observer: Body,
    /// The start of the span.
    pub from: Time,
    /// Its end.
    pub to: Time,
    /// `"ANY"` (the default), `"FULL"`, `"ANNULAR"` or `"PARTIAL"`.
    pub kind: String,
    /// In seconds; an event or a gap that is shorter may be missed. By default the search first finds
    /// when the spheres around the bodies overlap, and steps through each such time in 256 parts of
    /// from 0.01 to 60 seconds.
    pub step: Option<f64>,
    /// The default is `"LT"`. Stellar aberration does not change what hides what, and is ignored.
    pub aberration: String,
    /// The frame that turns with the front body; the default is as for a [`Site`](crate::kit::Site).
    pub front_frame: Option<String>,
    /// The same for the back body.
    pub back_frame: Option<String>,
}

impl OccultationSearch {
    /// A search with the defaults.
    pub fn new(
        front: impl Into<Body>,
        back: impl Into<Body>,
        observer: impl Into<Body>,
        from: impl Into<Time>,
        to: impl Into<Time>,
    ) -> Self {
        let (front, back, observer, from, to) =
            (front.into(), back.into(), observer.into(), from.into(), to.into());
        let (kind, aberration) = ("ANY".to_owned(), "LT".to_owned());
        Self {
            front,
            back,
            observer,
            from,
            to,
            kind,
            step: None,
            aberration,
            front_frame: None,
            back_frame: None,
        }
    }
}

/// A body as SPICE's searches take it.
struct Figure {
    shape: &'static str,
    /// The shape of what encloses it.
    round: &'static str,
    frame: String,
}

struct Scene<'s> {
    kit: &'s Kit,
    search: &'s OccultationSearch,
    front: Figure,
    back: Figure,
}

impl Scene<'_> {
    fn hidden(&self, span: Interval, step: f64) -> Result<Vec<Interval>> {
        let (Self { kit, front: near, back: far, .. }, search) = (self, self.search);
        let OccultationSearch { kind, front, back, aberration, observer, .. } = search;
        kit.in_windows(span, |within, result| {
            kit.raw.gfoclt(
                kind,
                &front.0,
                near.shape,
                &near.frame,
                &back.0,
                far.shape,
                &far.frame,
                aberration,
                &observer.0,
                step,
                within,
                result,
            )
        })
    }

    /// When the spheres around the bodies overlap. A search on an angle finds events of any length.
    fn overlaps(&self, span: Interval, step: f64) -> Result<Vec<Interval>> {
        let OccultationSearch { front, back, aberration, observer, .. } = self.search;
        let light_time = aberration.split('+').next().unwrap_or_default();
        let found = self.kit.in_windows(span, |within, result| {
            self.kit.raw.gfsep(
                &front.0,
                self.front.round,
                "NULL",
                &back.0,
                self.back.round,
                "NULL",
                light_time,
                &observer.0,
                "<",
                MARGIN_RAD,
                0.0,
                step,
                ROOM,
                within,
                result,
            )
        });
        match found {
            // An observer can be inside the sphere and still outside a flattened body.
            Err(error) if matches!(&*error.short, "SPICE(INSIDEBODY)" | "SPICE(BADGEOMETRY)") => {
                Ok(vec![span])
            }
            other => other,
        }
    }

    fn hidden_in_overlaps(&self, span: Interval, coarse_step: f64) -> Result<Vec<Interval>> {
        let mut found = Vec::new();
        for overlap in self.overlaps(span, coarse_step)? {
            let step =
                ((overlap.end - overlap.start) / STEPS_PER_OVERLAP).clamp(SHORTEST_STEP_S, LONGEST_STEP_S);
            found.extend(in_passes(overlap, step, &mut unwatched, |part| self.hidden(part, step))?);
        }
        Ok(found)
    }
}

impl Kit {
    /// The intervals (ET) in which one body hides all or part of another.
    pub fn find_occultations(&self, search: &OccultationSearch) -> Result<Vec<Interval>> {
        self.find_occultations_with_progress(search, &mut unwatched)
    }

    /// The same, with reports of progress that can cancel it.
    pub fn find_occultations_with_progress(
        &self,
        search: &OccultationSearch,
        progress: Progress,
    ) -> Result<Vec<Interval>> {
        self.operation("find_occultations", || {
            let span = self.span(&search.from, &search.to)?;
            let front = self.figure(&search.front, search.front_frame.as_deref(), span)?;
            let back = self.figure(&search.back, search.back_frame.as_deref(), span)?;
            let scene = Scene { kit: self, search, front, back };
            if let Some(step) = search.step {
                return in_passes(span, step, progress, |part| scene.hidden(part, step));
            }
            // A wrong option must be refused even if the bodies never come near each other.
            scene.hidden(Interval { start: span.start, end: span.start }, LONGEST_STEP_S)?;
            let step = self.usual_step([&search.front, &search.back, &search.observer])?;
            in_passes(span, step, progress, |part| scene.hidden_in_overlaps(part, step))
        })
    }

    fn figure(&self, body: &Body, frame: Option<&str>, span: Interval) -> Result<Figure> {
        Ok(match self.sizes(body)? {
            Some(_) => {
                let frame = self.fixed_frame(body, frame, &[span.start, span.end])?;
                Figure { shape: "ELLIPSOID", round: "SPHERE", frame }
            }
            None => Figure { shape: "POINT", round: "POINT", frame: " ".to_owned() },
        })
    }
}
