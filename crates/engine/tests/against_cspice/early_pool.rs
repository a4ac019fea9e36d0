//! The stand-in for rsspice's kernel pool: what it answers, when it gives way, and what it hands over.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use caraway_backend_contract::Value;
use caraway_fast_eval::ByteSource;
use caraway_kernel_files::text::{Purpose, TextKernel};
use caraway_kernel_files::{Kernel, recognise};

use crate::Random;
use crate::pair::{Invocation, Pair, starter_kernel};

macro_rules! empty_pair {
    () => {
        match Pair::empty() {
            Some(pair) => pair,
            None => return eprintln!("skipped: CSPICE is not installed"),
        }
    };
}

const PLANETS: [&str; 9] =
    ["MERCURY", "VENUS", "EARTH", "MARS", "JUPITER", "SATURN", "URANUS", "NEPTUNE", "PLUTO"];

fn lmpool(lines: &[impl ToString]) -> Invocation {
    call!(lmpool(Value::Texts(lines.iter().map(ToString::to_string).collect())))
}

/// Loads a text kernel as the facade does.
fn load_text(pair: &Pair, path: &Path) -> TextKernel {
    let source: Arc<dyn ByteSource> = Arc::new(std::fs::read(path).unwrap());
    let Ok(Kernel::Text(text)) = recognise(&source, Purpose::Pool) else { panic!("{path:?} is not text") };
    pair.apply(lmpool(&text.lines));
    text
}

fn load_starter_set(pair: &Pair) {
    for name in ["leap-seconds.tls", "body-constants.tpc", "gravity.tpc"] {
        load_text(pair, &starter_kernel(name));
    }
    pair.load_unlisted(starter_kernel("planets-2000-2050.bsp"));
}

/// Checks the variables to the bit, in the early pool and again in the real one.
#[track_caller]
fn check_and_hand_over(pair: &Pair, names: &[String]) {
    for is_early in [true, false] {
        for name in names {
            pair.declined(call!(dtpool(name.as_str())));
            pair.declined(call!(gdpool(name.as_str(), 0, 2)));
            pair.declined(call!(gdpool(name.as_str(), 0, 50_000)));
        }
        assert_eq!(pair.has_early_pool(), is_early);
        // The order of the names is SPICE's too.
        pair.declined(call!(gnpool("*", 0, 26_003)));
    }
}

#[test]
fn published_kernels_are_read_to_the_bit() {
    let pair = empty_pair!();
    let mut paths = ["leap-seconds.tls", "body-constants.tpc", "gravity.tpc"].map(starter_kernel).to_vec();
    if let Some(folder) = std::env::var_os("CARAWAY_TEST_KERNELS").map(PathBuf::from) {
        paths.extend(["generic/naif0012.tls", "generic/pck00011.tpc"].map(|name| folder.join(name)));
    }
    let variables = paths.iter().flat_map(|path| load_text(&pair, path).variables);
    check_and_hand_over(&pair, &variables.map(|variable| variable.name).collect::<Vec<_>>());
}

#[test]
fn any_run_of_assignments_and_deletions_leaves_cspices_pool() {
    let (pair, mut random) = (empty_pair!(), Random(11));
    // So many that dozens share a place in SPICE's hash table.
    let names: Vec<_> = (0..2000).map(|_| format!("V{:X}/+", random.below(1 << 40))).collect();
    for step in 0..6000 {
        let name = names[random.below(names.len())].as_str();
        let number = random.between(-1.0, 1.0) * 10_f64.powi(random.below(60) as i32 - 30);
        let digits = random.below(22);
        let month = random
            .pick(&["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"]);
        let date = format!("@{}-{month}-{}", 1000 + random.below(9000), 1 + random.below(28));
        let (operator, exponent) = (random.pick(&["=", "+="]), random.pick(&["e", "E", "d", "D"]));
        let first = format!("{name} {operator} ( {number:+.digits$}");
        let second = format!("{} {date} )", format!("{number:.digits$e}").replace('e', exponent));
        pair.apply(match random.below(5) {
            _ if step == 500 => call!(clpool()),
            0 => call!(dvpool(name)),
            _ => lmpool(&[first, second]),
        });
    }
    check_and_hand_over(&pair, &names);
}

#[test]
fn other_text_is_left_to_spice() {
    let long_mistake = format!("{}-1", "1".repeat(125));
    let long_line = format!("B = ( {}2 )", " ".repeat(124));
    let texts: [&[&str]; 17] = [
        &["B = 1"],
        &["B = ( 1, 2 )"],
        &["B = ( 'TEXT' )"],
        &["A += ( 'TEXT' )"],
        &["B = ( )"],
        &["B = ( 1 ) 2"],
        &["B = ( 1"],
        &["B = ( PI )"],
        &["B = ( 1.2.3 )"],
        &["B = ( 1D400 )"],
        &["B = (", &long_mistake, ")"],
        &[&long_line],
        &["B = ( @2001-FEB-29 )"],
        &["B = ( @0072-JAN-1 )"],
        &["B = ( @1972-JAN-1/12:00 )"],
        &["B = ( @1972-JAN-001 )"],
        &["B = ( 3 )", "A_NAME_OF_THIRTY_THREE_CHARACTERS = ( 1 )"],
    ];
    for text in texts {
        let pair = empty_pair!();
        pair.apply(lmpool(&["A = ( 1 2 )"]));
        assert!(pair.has_early_pool());
        pair.declined(lmpool(text));
        assert!(!pair.has_early_pool(), "{text:?}");
        pair.declined(call!(gdpool("A", 0, 9)));
        pair.declined(call!(gdpool("B", 0, 9)));
    }
}

#[test]
fn a_pool_that_fills_up_is_refused_as_in_spice() {
    let pair = empty_pair!();
    let mut lines = vec!["7 ".repeat(50).trim_end().to_owned(); 1200];
    lines.insert(0, "A += (".to_owned());
    lines.push(")".to_owned());
    for round in 0..7 {
        pair.declined(lmpool(&lines));
        pair.declined(call!(dtpool("A")));
        assert_eq!(pair.has_early_pool(), round == 0);
    }
}

#[test]
fn the_planets_need_no_real_pool() {
    let (pair, et) = (empty_pair!(), 9e8);
    load_starter_set(&pair);
    let barycenters = PLANETS.map(|planet| format!("{planet} BARYCENTER"));
    let others = ["SUN", "moon", "Earth", "SSB", "SOLAR SYSTEM BARYCENTER", "301", "+4"];
    for body in barycenters.iter().map(String::as_str).chain(others) {
        pair.tuned(call!(spkezr(body, et, "J2000", "NONE", "3")), 0.0);
    }
    for body in PLANETS.into_iter().chain(["SUN", "moon"]) {
        pair.tuned(call!(sxform("J2000", format!("IAU_{body}"), et)), 1e-15);
    }
    for id in 1..=21 {
        let name = pair.reference(call!(frmnam(id))).remove(0);
        pair.tuned(call!(spkezr("MOON", et, name, "LT", "EARTH")), 1e-12);
    }
    pair.tuned(call!(str2et("2016-12-31T23:59:60.5")), 0.0);
    pair.tuned(call!(subpnt("NEAR POINT/ELLIPSOID", "MOON", et, "IAU_MOON", "LT+S", "EARTH")), 1e-12);
    assert!(pair.has_early_pool());
}

#[test]
fn each_planet_has_spices_id() {
    let pair = empty_pair!();
    load_starter_set(&pair);
    // The starter set lacks the outer planets themselves, but a body is always at rest relative to itself.
    for body in PLANETS.into_iter().chain(["SUN", "MOON"]) {
        let id = pair.reference(call!(bodn2c(body)))[0].int().unwrap();
        pair.tuned(call!(spkezr(body, 0.0, "J2000", "NONE", id.to_string())), 0.0);
    }
    assert!(pair.has_early_pool());
}

#[test]
fn what_needs_the_real_pool_finds_it_filled() {
    let calls = [
        call!(str2et("2030 JAN 1 TDT")),
        call!(bodvrd("EARTH", "RADII", 3)),
        call!(pxform("J2000", "IAU_TITAN", 1e8)),
        call!(pxform("J2000", "DEFAULT", 1e8)),
        call!(spkezr("EARTH-MOON BARYCENTER", 1e8, "J2000", "NONE", "SUN")),
        call!(spkezr("MOON BARYCENTER", 1e8, "J2000", "NONE", "SUN")),
        call!(spkezr("MOON", 1e12, "J2000", "NONE", "SUN")),
        call!(gdpool("BODY399_RADII", 1, 3)),
        call!(dtpool("BODY399_RADII ")),
    ];
    for call in calls {
        let pair = empty_pair!();
        load_starter_set(&pair);
        pair.compare(&call, 1e-15);
        assert!(!pair.has_early_pool(), "{call:?}");
    }
}

#[test]
fn answers_follow_changes_to_the_early_pool() {
    let pair = empty_pair!();
    load_starter_set(&pair);
    let turn = || call!(pxform("J2000", "IAU_MARS", 1e8));
    let time = || call!(str2et("2030-01-01T00:00:00"));
    for change in ["BODY499_PM = ( 10 20 0 )", "DELTET/DELTA_AT += ( 38 @2029-JAN-1 )"] {
        let before = format!("{:?}", [pair.tuned(turn(), 1e-15), pair.tuned(time(), 0.0)]);
        pair.apply(lmpool(&[change]));
        assert_ne!(format!("{:?}", [pair.tuned(turn(), 1e-15), pair.tuned(time(), 0.0)]), before);
    }
    assert!(pair.has_early_pool());
    pair.apply(call!(dvpool("BODY499_PM")));
    pair.declined(turn());
}

#[test]
fn a_body_that_is_given_another_name_is_not_taken_for_the_planet() {
    let renamings = [
        call!(boddef("MOON", 10)),
        lmpool(&["NAIF_BODY_NAME = ( 'MOON' )", "NAIF_BODY_CODE = ( 10 )"]),
        lmpool(&["NAIF_BODY_CODE = ( 10 )"]),
    ];
    for renaming in renamings {
        let pair = empty_pair!();
        load_starter_set(&pair);
        let state = call!(spkezr("MOON", 1e8, "J2000", "NONE", "EARTH"));
        let before = pair.compare(&state, 0.0);
        pair.apply(renaming);
        assert_ne!(format!("{:?}", pair.compare(&state, 0.0)), format!("{before:?}"));
    }
}
