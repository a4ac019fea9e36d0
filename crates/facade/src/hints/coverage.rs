//! Says which body lacks ephemeris data, and what the loaded SPKs have instead.

use crate::Session;
use crate::loader::Kind;
use caraway_kernel_files::Segment;

const SOLAR_SYSTEM_BARYCENTER: i32 = 0;
/// SPICE follows no longer a chain of centres either.
const CHAIN_LIMIT: usize = 100;
const SPANS_SHOWN: usize = 3;

/// `message` reads `... of 499 (MARS) relative to 399 (EARTH) at the ephemeris epoch 2030 JAN 01 ...`.
pub fn explain_gap(session: &Session, message: &str) -> Option<String> {
    let id_after = |words| message.split_once(words)?.1.split(' ').next()?.parse::<i32>().ok();
    let bodies = [id_after(" of ")?, id_after(" relative to ")?];
    let epoch = message.rsplit_once(" epoch ")?.1.trim_end_matches(['.', ' ']);
    let et = session.backend().tparse(epoch).ok()?;
    let segments: Vec<Segment> = {
        let record = session.record();
        let spks = record.active.iter().filter(|active| active.kind == Kind::Spk);
        spks.flat_map(|spk| spk.segments.iter().copied()).collect()
    };
    let mut gaps: Vec<_> = bodies.into_iter().filter_map(|body| first_gap(&segments, body, et)).collect();
    gaps.dedup();
    Some(gaps.into_iter().map(|body| describe_gap(session, &segments, body)).collect::<Vec<_>>().join(" "))
}

/// The first body on the way to the barycentre that has no data at an epoch.
fn first_gap(segments: &[Segment], mut body: i32, et: f64) -> Option<i32> {
    for _ in 0..CHAIN_LIMIT {
        if body == SOLAR_SYSTEM_BARYCENTER {
            break;
        }
        let covers = |segment: &&Segment| segment.body == body && (segment.start..=segment.end).contains(&et);
        match segments.iter().rfind(covers) {
            Some(segment) => body = segment.center,
            None => return Some(body),
        }
    }
    None
}

fn describe_gap(session: &Session, segments: &[Segment], body: i32) -> String {
    let name_of =
        |id: i32| session.backend().bodc2n(id).ok().flatten().unwrap_or_else(|| format!("body {id}"));
    let (name, spans) = (name_of(body), spans_of(segments, body));
    let barycenter = body / 100;
    let is_planet = (199..=999).contains(&body) && body % 100 == 99;
    match spans[..] {
        [] if is_planet && !spans_of(segments, barycenter).is_empty() => format!(
            "{name} has no data but {} has. Ask for that, or load an SPK of the planet's satellites.",
            name_of(barycenter)
        ),
        [] => format!("No loaded SPK has data for {name}."),
        [(start, _), .., (_, end)] if spans.len() > SPANS_SHOWN => {
            let (span, gaps) = (describe_span(session, start, end), spans.len() - 1);
            format!("{name} is covered only {span}, with {gaps} gaps.")
        }
        _ => {
            let spans: Vec<_> =
                spans.iter().map(|&(start, end)| describe_span(session, start, end)).collect();
            format!("{name} is covered only {}.", spans.join(" and "))
        }
    }
}

/// A body's coverage, as disjoint spans in order.
fn spans_of(segments: &[Segment], body: i32) -> Vec<(f64, f64)> {
    let of_body = segments.iter().filter(|segment| segment.body == body);
    let mut spans: Vec<_> = of_body.map(|segment| (segment.start, segment.end)).collect();
    spans.sort_by(|a, b| a.0.total_cmp(&b.0));
    spans.dedup_by(|later, earlier| {
        let touches = later.0 <= earlier.1;
        if touches {
            earlier.1 = earlier.1.max(later.1);
        }
        touches
    });
    spans
}

/// In TDB, as the epoch in SPICE's message is.
fn describe_span(session: &Session, start: f64, end: f64) -> String {
    let date = |et: f64| {
        let written = et.is_finite().then(|| session.backend().etcal(et).ok());
        written.flatten().unwrap_or_else(|| format!("ET {et}"))
    };
    format!("from {} to {} TDB", date(start), date(end))
}
