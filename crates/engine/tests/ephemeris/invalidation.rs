//! No answer survives a change that should alter it.

use std::sync::Arc;

use caraway_backend_contract::{FileSource, SpiceBackend, Value};
use caraway_fast_eval::daf::Daf;
use proptest::prelude::*;

use crate::{EVERY_TYPE, Twins};

/// An epoch in the first record of the Sun's segment.
const EARLY_ET: f64 = -20_000.0;

/// The test kernel, with the Sun moved along X at [`EARLY_ET`].
fn with_sun_moved(distance_km: f64) -> Vec<u8> {
    let summaries = Daf::open(Arc::new(EVERY_TYPE)).unwrap().summaries().unwrap();
    let constant_term = summaries[0].integers[4] as usize + 1;
    let mut bytes = EVERY_TYPE.to_vec();
    let word = &mut bytes.as_chunks_mut::<8>().0[constant_term];
    *word = (f64::from_le_bytes(*word) + distance_km).to_le_bytes();
    bytes
}

#[test]
fn the_latest_file_wins_until_it_is_unloaded() {
    let twins = Twins::new();
    let sun_x = || twins.state("SUN", "SSB", EARLY_ET).unwrap()[0];
    let first = twins.load(EVERY_TYPE);
    let original = sun_x();
    let moved = twins.load(&with_sun_moved(1000.0));
    assert!((sun_x() - original - 1000.0).abs() < 1e-6);
    twins.call("unload", &[moved.into()]).unwrap();
    assert_eq!(sun_x(), original);
    twins.call("unload", &[first.into()]).unwrap();
    twins.state("SUN", "SSB", EARLY_ET).unwrap_err();
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(24))]

    #[test]
    fn any_mix_of_loaders_keeps_the_priorities_of_spice(steps in prop::collection::vec((0..11, 0..5_usize), 1..30)) {
        let twins = Twins::new();
        let mut files = [1.0, 2.0, 3.0].map(|distance_km| twins.mount(&with_sun_moved(distance_km))).to_vec();
        // The second meta-kernel fails after it has loaded one file.
        for (first, second) in [(files[2].clone(), files[0].clone()), (files[1].clone(), "missing".to_owned())] {
            let text = format!("KPL/MK\n\\begindata\nKERNELS_TO_LOAD = ( '{first}' '{second}' )\n\\begintext\n");
            files.push(twins.mount(text.as_bytes()));
        }
        for (action, number) in steps {
            let file = [Value::from(files[number].as_str())];
            let _ = match action {
                0..4 => twins.call("furnsh", &file),
                4..7 => twins.call("unload", &file),
                7..9 => twins.call("spklef", &file),
                9 => twins.call("spkuef", &[Value::Int(number as i32 + 1)]),
                _ => twins.call("spkuef", &[Value::Handle(number as i64 + 1)]),
            };
            let _ = twins.state("SUN", "SSB", EARLY_ET);
        }
    }
}

#[test]
fn names_follow_their_definitions() {
    let twins = Twins::new();
    twins.load(EVERY_TYPE);
    let assert_probe_is = |id: &str| {
        assert_eq!(twins.state("PROBE", "SUN", 0.0).unwrap(), twins.state(id, "SUN", 0.0).unwrap());
    };
    twins.state("PROBE", "SUN", 0.0).unwrap_err();
    for id in [1002, 1003] {
        twins.call("boddef", &["PROBE".into(), id.into()]).unwrap();
        assert_probe_is(&id.to_string());
    }
    let names = twins.load(b"KPL/FK\n\\begindata\nNAIF_BODY_NAME = 'PROBE'\nNAIF_BODY_CODE = 1008\n");
    assert_probe_is("1008");
    twins.call("pipool", &["NAIF_BODY_CODE".into(), vec![1009].into()]).unwrap();
    assert_probe_is("1009");
    twins.call("lmpool", &[vec!["NAIF_BODY_CODE = 1012".to_owned()].into()]).unwrap();
    assert_probe_is("1012");
    twins.call("dvpool", &["NAIF_BODY_CODE".into()]).unwrap();
    twins.state("PROBE", "SUN", 0.0).unwrap_err();
    twins.call("unload", &[names.into()]).unwrap();
    assert_probe_is("1003");
}

#[test]
fn a_redefined_frame_takes_effect() {
    let twins = Twins::new();
    twins.load(EVERY_TYPE);
    twins.load(
        b"KPL/FK\n\\begindata\nFRAME_DISH = 1400001\nFRAME_1400001_NAME = 'DISH'\nFRAME_1400001_CLASS = 4\n\
          FRAME_1400001_CLASS_ID = 1400001\nFRAME_1400001_CENTER = 10\nTKFRAME_1400001_RELATIVE = 'J2000'\n\
          TKFRAME_1400001_SPEC = 'MATRIX'\nTKFRAME_1400001_MATRIX = ( 1 0 0 0 1 0 0 0 1 )\n",
    );
    let arguments = ["1002".into(), 0.0.into(), "DISH".into(), "NONE".into(), "SUN".into()];
    let before = twins.tuned("spkpos", &arguments).unwrap();
    let half_turn = vec![-1.0, 0.0, 0.0, 0.0, -1.0, 0.0, 0.0, 0.0, 1.0];
    twins.call("pdpool", &["TKFRAME_1400001_MATRIX".into(), half_turn.into()]).unwrap();
    assert_eq!(twins.tuned("spkpos", &arguments).unwrap(), [-before[0], -before[1], before[2], before[3]]);
}

#[test]
fn a_restart_forgets_the_loaded_files() {
    let twins = Twins::new();
    let name = twins.load(EVERY_TYPE);
    assert!(!twins.0[0].restart());
    twins.state("SUN", "SSB", 0.0).unwrap();

    // A file that changes under a read costs the engine its state.
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, EVERY_TYPE).unwrap();
    let [on_disk, _] =
        twins.0.each_ref().map(|engine| engine.mount(FileSource::Disk(file.path().into())).unwrap());
    twins.call("spklef", &[on_disk.into()]).unwrap();
    file.as_file().set_len(2048).unwrap();
    assert_eq!(twins.state("SUN", "SSB", 0.0).unwrap_err().short, "SPICE(FILECHANGED)");
    assert!(twins.0.iter().all(SpiceBackend::restart));

    assert_eq!(twins.state("SUN", "SSB", 0.0).unwrap_err().short, "SPICE(NOLOADEDFILES)");
    twins.call("spklef", &[name.into()]).unwrap();
    twins.state("SUN", "SSB", 0.0).unwrap();
}
