//! The main job from Rust, against SpiceyPy's answers in `expected.json`.

use caraway::kit::{EventSearch, OccultationSearch, Quantity, Relation, StateQuery};
use caraway::{Backend, Spice, create_spice};
use serde_json::Value;
use std::ops::ControlFlow;

fn with_starter_kernels() -> Spice {
    let spice = create_spice(Backend::Default).unwrap();
    for kernel in &caraway_kernels::ALL {
        spice.kit.load_kernel((kernel.name, kernel.bytes)).unwrap();
    }
    spice
}

fn expected(table: &str) -> Vec<Value> {
    let tables: Value = serde_json::from_str(include_str!("expected.json")).unwrap();
    tables[table].as_array().unwrap().clone()
}

fn question(row: &Value) -> (StateQuery<'_>, f64) {
    let text = |key: &str| row[key].as_str().unwrap();
    let query = StateQuery::new(text("target"), text("observer")).frame(text("frame"));
    (query.aberration(text("aberration")), row["at"].as_f64().unwrap())
}

fn assert_answers(spice: &Spice, row: &Value) {
    let (query, et) = question(row);
    let found = spice.kit.get_state(query, et).unwrap();
    let state: [f64; 6] = serde_json::from_value(row["state"].clone()).unwrap();
    let light_time = [row["lightTime"].as_f64().unwrap()];
    let parts: [(&[f64], &[f64]); 3] =
        [(&found.position, &state[..3]), (&found.velocity, &state[3..]), (&[found.light_time], &light_time)];
    for (ours, theirs) in parts {
        let allowed = row["tolerance"].as_f64().unwrap() * theirs.iter().map(|x| x * x).sum::<f64>().sqrt();
        assert!(ours.iter().zip(theirs).all(|(a, b)| (a - b).abs() <= allowed), "{ours:?} for {row}");
    }
}

#[test]
fn every_correction_in_inertial_and_body_fixed_frames() {
    let (spice, rows) = (with_starter_kernels(), expected("states"));
    assert_eq!(rows.len(), 36);
    rows.iter().for_each(|row| assert_answers(&spice, row));
}

#[test]
fn a_leap_second() {
    let kit = with_starter_kernels().kit;
    for row in expected("times") {
        let (utc, et) = (row["utc"].as_str().unwrap(), row["et"].as_f64().unwrap());
        assert_eq!(kit.utc_to_et(utc).unwrap(), et);
        assert_eq!(kit.et_to_utc(et, "ISOC", 1).unwrap(), utc);
    }
}

#[test]
fn each_error_is_followed_by_a_call_that_works() {
    let (spice, good) = (with_starter_kernels(), &expected("states")[0]);
    for row in expected("errors") {
        let (query, et) = question(&row);
        assert_eq!(spice.kit.get_state(query, et).unwrap_err().short, row["short"].as_str().unwrap());
        assert_answers(&spice, good);
    }
    assert_eq!(spice.raw.furnsh("missing.bsp").unwrap_err().short, "SPICE(NOSUCHFILE)");
    assert_answers(&spice, good);
}

#[test]
fn two_instances_do_not_see_each_others_kernels() {
    let (loaded, empty) = (with_starter_kernels(), create_spice(Backend::Default).unwrap());
    let good = &expected("states")[0];
    let (query, et) = question(good);
    assert_eq!(empty.kit.get_state(query, et).unwrap_err().short, "SPICE(NOLOADEDFILES)");
    empty.kit.kclear().unwrap();
    assert_answers(&loaded, good);
}

#[test]
fn published_events_of_2024() {
    let (kit, (from, to)) = (with_starter_kernels().kit, ("2024-01-01", "2025-01-01"));
    let perigees = EventSearch::new(Quantity::Distance, "MOON", "EARTH", Relation::LocalMin, from, to);
    let cancelled = kit.find_events_with_progress(&perigees, &mut |_| ControlFlow::Break(()));
    assert_eq!(cancelled.unwrap_err().short, "SPICE(CANCELLED)");
    assert_eq!(kit.find_events(&perigees).unwrap().len(), 13);

    let eclipse =
        kit.find_occultations(&OccultationSearch::new("MOON", "SUN", "EARTH", from, to)).unwrap()[0];
    let utc = [eclipse.start, eclipse.end].map(|et| kit.et_to_utc(et, "ISOC", 0).unwrap());
    assert_eq!(utc, ["2024-04-08T17:34:43", "2024-04-08T18:59:58"]);
}
