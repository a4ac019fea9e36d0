//! Chebyshev series of each length that the evaluator treats apart, and sums to zeros of either sign.

use std::ops::Range;
use std::sync::Arc;

use caraway_backend_contract::{FileSource, Raw, SpiceBackend, Value};
use caraway_engine::{Engine, EngineOptions};
use caraway_fast_eval::spk::{BatchOptions, Correction, Ephemeris, Evaluator, Query, SpkFile};
use caraway_fast_eval::{InstructionSet, daf::Daf, frames::Frame};

use crate::Random;
use crate::pair::Invocation;

const RECORDS: usize = 40;
const INTERVAL_S: f64 = 10.0;
const END_ET: f64 = RECORDS as f64 * INTERVAL_S;
const BODIES: Range<i32> = 1001..1033;

/// The first ten bodies are a chain, each the centre of the next. The evaluator follows no longer one.
fn center(body: i32) -> i32 {
    if body <= 1010 { body - 1 } else { 1000 }
}

/// A segment for each body: types 2 and 3 of degrees 0 to 15.
fn series(random: &mut Random) -> Vec<u8> {
    let engine = Engine::new(EngineOptions { tuned: false });
    let (raw, name) = (Raw(&engine), engine.mount(FileSource::Output).unwrap());
    let handle = raw.spkopn(name.as_str(), "series", 0).unwrap();
    for (index, body) in (0..).zip(BODIES) {
        let (degree, has_velocity) = (index / 2, index % 2 == 1);
        let count = RECORDS * (degree as usize + 1) * if has_velocity { 6 } else { 3 };
        let terms: Vec<f64> = (0..count).map(|_| random.pick(&[0.0, -0.0, -0.0, -0.0, 0.1, -7.3])).collect();
        let write = if has_velocity { Raw::spkw03 } else { Raw::spkw02 };
        write(
            &raw,
            handle,
            body,
            center(body),
            "J2000",
            0.0,
            END_ET,
            "S",
            INTERVAL_S,
            RECORDS as i32,
            degree,
            &terms,
            0.0,
        )
        .unwrap();
    }
    raw.spkcls(handle).unwrap();
    engine.read_output(&name).unwrap().unwrap()
}

/// These include each record's middle and ends.
fn epochs() -> Vec<f64> {
    (0..=20 * RECORDS).map(|step| step as f64 * INTERVAL_S / 20.0).collect()
}

#[test]
fn every_length_and_zero_keeps_cspices_bits() {
    let (pair, epochs) = (pair!(), epochs());
    let _ = pair.load(FileSource::Bytes(Arc::new(series(&mut Random(12)))));
    let neighbours = BODIES.flat_map(|body| [(body, center(body)), (center(body), body)]);
    for (target, observer) in neighbours.chain([(1002, 1000), (1001, 1010)]) {
        let state = |et: Value<'static>| -> Invocation { call!(spkgeo(target, et, "J2000", observer)) };
        epochs.iter().for_each(|&et| pair.identical(state(et.into())));
        pair.batch(state, &epochs, &[6, 1]);
    }
}

/// The single calls are those that the test above holds to CSPICE.
#[test]
fn every_length_has_the_single_calls_bits_on_every_instruction_set() {
    let daf = Daf::open(Arc::new(series(&mut Random(12)))).unwrap();
    let ephemeris = Ephemeris::new([&SpkFile::new(Arc::new(daf)).unwrap()]);
    let (evaluator, frame, epochs) = (Evaluator::new(&ephemeris, &[]), &Frame::j2000(), epochs());
    let (mut states, mut positions) = (vec![[0.0; 6]; epochs.len()], vec![[0.0; 3]; epochs.len()]);
    let light_times_s = &mut vec![0.0; epochs.len()];
    for instruction_set in InstructionSet::available().map(Some) {
        let options = BatchOptions { instruction_set, threads: None };
        for target in BODIES {
            let query = &Query { target, observer: center(target), frame, correction: Correction::NONE };
            evaluator.states(query, &epochs, &mut states, light_times_s, options);
            evaluator.positions(query, &epochs, &mut positions, light_times_s, options);
            for ((&et, state), position) in epochs.iter().zip(&states).zip(&positions) {
                let expected = evaluator.state(query, et).unwrap().0.map(f64::to_bits);
                assert_eq!(state.map(f64::to_bits), expected, "{target} at {et} with {options:?}");
                assert_eq!(position.map(f64::to_bits), expected[..3], "{target} at {et} with {options:?}");
            }
        }
    }
}
