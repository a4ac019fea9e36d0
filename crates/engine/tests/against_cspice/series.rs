//! Chebyshev segments whose series are too short for the evaluator's loop, or sum to zeros of either sign.

use std::sync::Arc;

use caraway_backend_contract::{FileSource, Raw, SpiceBackend, Value};
use caraway_engine::{Engine, EngineOptions};

use crate::Random;
use crate::pair::Invocation;

const RECORDS: usize = 40;
const INTERVAL_S: f64 = 10.0;
const END_ET: f64 = RECORDS as f64 * INTERVAL_S;

/// A chain of bodies from 1000 up, each the centre of the next: types 2 and 3 of degrees 0 to 4.
fn short_series(random: &mut Random) -> Vec<u8> {
    let engine = Engine::new(EngineOptions { tuned: false });
    let (raw, name) = (Raw(&engine), engine.mount(FileSource::Output).unwrap());
    let handle = raw.spkopn(name.as_str(), "short series", 0).unwrap();
    for index in 0..10 {
        let (body, degree, has_velocity) = (1001 + index, index / 2, index % 2 == 1);
        let count = RECORDS * (degree as usize + 1) * if has_velocity { 6 } else { 3 };
        let terms: Vec<f64> = (0..count).map(|_| random.pick(&[0.0, -0.0, -0.0, -0.0, 0.1, -7.3])).collect();
        let write = if has_velocity { Raw::spkw03 } else { Raw::spkw02 };
        write(
            &raw,
            handle,
            body,
            body - 1,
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

#[test]
fn short_series_and_zeros_keep_cspices_bits() {
    let (pair, mut random) = (pair!(), Random(12));
    let _ = pair.load(FileSource::Bytes(Arc::new(short_series(&mut random))));
    // These include each record's middle and ends.
    let epochs: Vec<f64> = (0..=20 * RECORDS).map(|step| step as f64 * INTERVAL_S / 20.0).collect();
    let neighbours = (1000..1010).flat_map(|body| [(body + 1, body), (body, body + 1)]);
    for (target, observer) in neighbours.chain([(1002, 1000), (1001, 1010)]) {
        let state = |et: Value<'static>| -> Invocation { call!(spkgeo(target, et, "J2000", observer)) };
        epochs.iter().for_each(|&et| pair.identical(state(et.into())));
        pair.batch(state, &epochs, &[6, 1]);
    }
}
