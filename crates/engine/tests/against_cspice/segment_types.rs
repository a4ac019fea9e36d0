//! SPK types 5, 10, 14, 15, 17, 18, 19 and 20: missions' files, and random orbits written here.

use std::f64::consts::{PI, TAU};
use std::path::Path;
use std::sync::Arc;

use caraway_backend_contract::{FileSource, Handle, Raw, SpiceBackend, Value};
use caraway_engine::{Engine, EngineOptions};
use caraway_fast_eval::daf::Daf;
use caraway_kernel_files::transfer;

use crate::pair::{EachVector, Pair};
use crate::{DAY_S, Random};

const EARTH: i32 = 399;
const GM: f64 = 398_600.4;
/// WGS 72, as NAIF's `geophysical.ker` has it.
const GEOPHYSICAL: [f64; 8] =
    [1.082616e-3, -2.53881e-6, -1.65597e-6, 7.43669161e-2, 120.0, 78.0, 6378.135, 1.0];

/// Compares each segment at its ends and at random epochs. Gives the share that was tuned.
fn check(pair: &Pair, kernel: Vec<u8>, epoch_count: usize) -> f64 {
    check_to(pair, kernel, epoch_count, 1e-12)
}

fn check_to(pair: &Pair, kernel: Vec<u8>, epoch_count: usize, tolerance: f64) -> f64 {
    let kernel = Arc::new(kernel);
    let (unload, mut random) = (pair.load(FileSource::Bytes(kernel.clone())), Random(7));
    let (mut tuned, mut answered) = (0, 0);
    for summary in Daf::open(kernel).unwrap().summaries().unwrap() {
        let (&[start, end], &[target, center, ..]) = (&summary.doubles[..], &summary.integers[..]) else {
            panic!()
        };
        let mut epochs: Vec<f64> = (0..epoch_count).map(|_| random.between(start, end)).collect();
        epochs.extend([start, start.next_up(), end.next_down(), end]);
        epochs.sort_by(f64::total_cmp);
        let state = |et: Value<'static>| call!(spkgeo(target, et, "J2000", center));
        let mut all_tuned = true;
        for &et in &epochs {
            let was_tuned = pair.compare(&state(et.into()), EachVector(tolerance)).is_some();
            (tuned, all_tuned) = (tuned + u32::from(was_tuned), all_tuned && was_tuned);
            answered += u32::from(was_tuned || pair.succeeds_in_cspice(&state(et.into())));
        }
        if all_tuned {
            pair.batch(state, &epochs, &[6, 1]);
        }
    }
    unload();
    assert!(answered > 0);
    f64::from(tuned) / f64::from(answered)
}

/// A kernel with a segment for each of `count` bodies.
fn write(count: i32, mut segment: impl FnMut(&Raw<&Engine>, Handle, i32)) -> Vec<u8> {
    let engine = Engine::new(EngineOptions { tuned: false });
    let (raw, name) = (Raw(&engine), engine.mount(FileSource::Output).unwrap());
    let handle = raw.spkopn(name.as_str(), "orbits", 0).unwrap();
    (1001..=1000 + count).for_each(|body| segment(&raw, handle, body));
    raw.spkcls(handle).unwrap();
    engine.read_output(&name).unwrap().unwrap()
}

fn vector(random: &mut Random, size: f64) -> [f64; 3] {
    [0; 3].map(|_| random.between(-size, size))
}

fn any_size(random: &mut Random, least_power: f64, greatest_power: f64) -> f64 {
    10_f64.powf(random.between(least_power, greatest_power))
}

#[test]
fn missions_files_are_tuned() {
    let pair = pair!("missions/tgo/pck00010.tpc");
    let folder = Path::new(&std::env::var_os("CARAWAY_TEST_KERNELS").unwrap()).join("missions");
    for name in [
        "single/maxq_unit_test_spk.bsp",
        "single/ctim_v01.tle.spk.20230420.bsp",
        "single/m0126888978f7_2p_isis_0.xsp",
        "single/sat080.bsp",
        "mex/H0010_0023_SR2.IMG_0.xsp",
        "tgo/CAS-MCO-2016-11-26T22.32.14.582-RED-01000-B1.xsp",
        "bepi/bc_mpo_fcp_Venus1SwingbyMTP_v01.bsp",
    ] {
        let bytes = std::fs::read(folder.join(name)).unwrap();
        let kernel = transfer::read_as_binary(&bytes).unwrap().unwrap_or(bytes);
        assert_eq!(check(&pair, kernel, 500), 1.0, "{name}");
    }
}

#[test]
fn the_fixtures_segments_are_tuned_throughout() {
    let kernel = include_bytes!("../../../fast-eval/tests/spk/fixtures/spacecraft.bsp");
    assert_eq!(check(&pair!(), kernel.to_vec(), 200), 1.0);
}

#[test]
fn two_body_motion_on_every_conic_near_and_far() {
    let mut random = Random(5);
    let kernel = write(200, |raw, handle, body| {
        let (span_s, speed) = (any_size(&mut random, 0.0, 9.0), any_size(&mut random, -0.5, 1.5));
        let states = [0; 3].map(|_| [vector(&mut random, 2e4), vector(&mut random, speed)]);
        let (states, epochs) = (states.as_flattened().as_flattened(), [-0.8 * span_s, 0.0, 0.5 * span_s]);
        raw.spkw05(handle, body, EARTH, "J2000", -span_s, span_s, "S", GM, states, &epochs).unwrap();
    });
    assert_eq!(check_to(&pair!(), kernel, 20, 0.0), 1.0);
}

#[test]
fn precessing_conics() {
    let mut random = Random(15);
    let kernel = write(200, |raw, handle, body| {
        let (span_s, pole) = (any_size(&mut random, 3.0, 9.0), vector(&mut random, 1.0));
        let (periapsis, body_pole) =
            (raw.vcrss(&pole, &vector(&mut random, 1.0)).unwrap(), vector(&mut random, 1.0));
        let (semi_latus_km, flag) = (random.between(6e3, 5e4), random.pick(&[0.0, 1.0, 2.0, 3.0, 4.0]));
        let eccentricity = random.pick(&[0.0, 1e-4, 0.1, 0.7, 0.999, 1.0, 1.3, 9.0]);
        let (first, last) = (-span_s, span_s);
        raw.spkw15(
            handle,
            body,
            EARTH,
            "J2000",
            first,
            last,
            "S",
            100.0,
            &pole,
            &periapsis,
            semi_latus_km,
            eccentricity,
            flag,
            &body_pole,
            GM,
            1.08e-3,
            6378.0,
        )
        .unwrap();
    });
    assert_eq!(check_to(&pair!(), kernel, 20, 0.0), 1.0);
}

#[test]
fn equinoctial_elements() {
    let mut random = Random(17);
    let kernel = write(200, |raw, handle, body| {
        let (span_s, size) = (any_size(&mut random, 3.0, 9.5), random.pick(&[0.0, 1e-3, 0.2, 0.63]));
        let ([h, k, _], [p, q, longitude]) = (vector(&mut random, size), vector(&mut random, 3.0));
        let ([periapsis_rate, node_rate, _], rate) =
            (vector(&mut random, 1e-6), any_size(&mut random, -5.0, -3.0));
        let elements = [1e5, h, k, 2.0 * longitude, p, q, periapsis_rate, rate, node_rate];
        raw.spkw17(handle, body, EARTH, "J2000", -span_s, span_s, "S", 1e6, &elements, 0.7, -1.2).unwrap();
    });
    assert_eq!(check_to(&pair!(), kernel, 20, 0.0), 1.0);
}

#[test]
fn velocity_series_in_other_units() {
    let mut random = Random(20);
    let kernel = write(51, |raw, handle, body| {
        let (degree, days, fraction) = (body - 1001, random.between(0.1, 30.0), random.between(-0.9, 0.9));
        let term = |index| if index > degree { 50.0 } else { 0.7_f64.powi(index) };
        let terms: Vec<f64> = (0..3 * 7)
            .flat_map(|_| 0..degree + 2)
            .map(|index| random.between(-1.0, 1.0) * term(index))
            .collect();
        let (first, date) = ((7000.0 + fraction) * DAY_S + 1e-3, 2_458_545.0);
        let last = first + 7.0 * days * DAY_S - 2e-3;
        raw.spkw20(
            handle, body, 10, "J2000", first, last, "S", days, 7, degree, &terms, 1.5e6, DAY_S, date,
            fraction,
        )
        .unwrap();
    });
    assert_eq!(check(&pair!(), kernel, 20), 1.0);
}

/// Three sets for each body, `gap_s` apart, on orbits from the lowest to beyond the geostationary.
fn two_line_elements(gap_s: f64, constants: &[f64; 8]) -> Vec<u8> {
    let mut random = Random(10);
    write(300, |raw, handle, body| {
        let (turns_a_day, eccentricity) = random.pick(&[
            (16.2, 1e-3),
            (15.5, 5e-5),
            (14.2, 0.01),
            (11.0, 0.15),
            (6.3, 0.3),
            (2.0056, 0.01),
            (2.006, 0.6),
            (2.006, 0.73),
            (2.25, 0.72),
            (1.0027, 3e-4),
            (1.0027, 0.07),
            (0.3, 0.8),
        ]);
        let start_et = random.between(-6e8, 9e8);
        let inclination =
            random.pick(&[0.001, 0.1, 0.21, 0.9, 1.107, 1.72, 3.0]) * random.between(0.99, 1.01);
        let epochs = [start_et, start_et + gap_s, start_et + 2.0 * gap_s];
        let [node, perigee, anomaly] = vector(&mut random, PI).map(|angle| angle + PI);
        let sets = epochs.map(|et| {
            let (drag, rate) = (random.between(-1e-5, 1e-4), turns_a_day * TAU / 1440.0);
            let anomaly = (anomaly + rate * (et - start_et) / 60.0) % TAU;
            [0.0, 0.0, drag, inclination, node, eccentricity, perigee, anomaly, rate, et]
        });
        let (first, last) = (start_et - gap_s, start_et + 3.0 * gap_s);
        raw.spkw10(handle, body, EARTH, "J2000", first, last, "S", constants, sets.as_flattened(), &epochs)
            .unwrap();
    })
}

#[test]
fn two_line_elements_near_the_earth_and_in_deep_space() {
    let pair = pair!();
    for gap_s in [6e3, DAY_S, 7.0 * DAY_S] {
        assert!(check(&pair, two_line_elements(gap_s, &GEOPHYSICAL), 10) > 0.85, "{gap_s} s apart");
    }
    for gap_s in [1.0, 60.0, 600.0, 25.0 * DAY_S, 2000.0 * DAY_S] {
        check(&pair, two_line_elements(gap_s, &GEOPHYSICAL), 4);
    }
    let mut other_atmosphere = GEOPHYSICAL;
    other_atmosphere[4] = 130.0;
    assert_eq!(check(&pair, two_line_elements(DAY_S, &other_atmosphere), 0), 0.0);
}

#[test]
fn two_line_elements_follow_the_leap_seconds() {
    let pair = pair!();
    let kernel = two_line_elements(DAY_S, &GEOPHYSICAL);
    let summaries = Daf::open(Arc::new(kernel.clone())).unwrap().summaries().unwrap();
    let states = || {
        summaries.iter().map(|summary| call!(spkgeo(summary.integers[0], summary.doubles[1], "J2000", EARTH)))
    };
    let _ = pair.load(FileSource::Bytes(Arc::new(kernel)));
    let tuned_count = || states().filter_map(|state| pair.compare(&state, EachVector(1e-12))).count();
    assert!(tuned_count() > 230);
    pair.apply(call!(pdpool("DELTET/DELTA_T_A", vec![500.0])));
    assert!(tuned_count() > 230);
    pair.apply(call!(dvpool("DELTET/DELTA_AT")));
    assert_eq!(tuned_count(), 0);
}
