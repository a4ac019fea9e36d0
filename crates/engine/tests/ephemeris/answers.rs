//! Every routine that is tuned, against CSPICE's answers; and the cases left to rsspice.

use caraway_backend_contract::Value;

use crate::{EVERY_TYPE, Twins};

#[test]
fn each_routine_gives_the_bits_of_cspice() {
    let twins = Twins::new();
    twins.load(EVERY_TYPE);
    for line in include_str!("../../../fast-eval/tests/spk/fixtures/expected.jsonl").lines() {
        let row: serde_json::Value = serde_json::from_str(line).unwrap();
        let numbers = |index: usize| serde_json::from_value::<Vec<f64>>(row[index].clone()).ok();
        let state = numbers(4).unwrap();
        let position = numbers(5).unwrap_or_else(|| [&state[..3], &state[6..]].concat());
        let [target, observer] = [0, 1].map(|index| row[index].as_i64().unwrap() as i32);
        let (correction, et) = (row[2].as_str().unwrap(), row[3].as_f64().unwrap());

        let by_id = [target.into(), et.into(), "J2000".into(), correction.into(), observer.into()];
        let mut by_name: [Value; 5] = by_id.clone();
        (by_name[0], by_name[4]) = (target.to_string().into(), observer.to_string().into());
        let geometric = [&by_id[..3], &by_id[4..]].concat();
        let mut calls = vec![
            ("spkezr", &by_name[..], &state[..]),
            ("spkpos", &by_name, &position),
            ("spkez", &by_id, &state),
            ("spkezp", &by_id, &position),
        ];
        if correction == "NONE" {
            calls.extend([("spkgeo", &geometric[..], &state[..]), ("spkgps", &geometric, &position)]);
            calls.extend((observer == 0).then_some(("spkssb", &by_id[..3], &state[..6])));
        }
        for (name, arguments, expected) in calls {
            assert_eq!(twins.tuned(name, arguments).unwrap(), expected, "{name} {line}");
        }
    }
}

#[test]
fn errors_are_those_of_rsspice_and_the_next_call_works() {
    let twins = Twins::new();
    assert_eq!(twins.state("SUN", "SSB", 0.0).unwrap_err().short, "SPICE(NOLOADEDFILES)");
    twins.load(EVERY_TYPE);
    for (target, et, frame, correction, short) in [
        ("NOWHERE", 0.0, "J2000", "NONE", "SPICE(IDCODENOTFOUND)"),
        ("", 0.0, "J2000", "NONE", "SPICE(EMPTYSTRING)"),
        ("SUN", 0.0, "", "NONE", "SPICE(EMPTYSTRING)"),
        ("SUN", 0.0, "ASKEW", "NONE", "SPICE(UNKNOWNFRAME)"),
        ("SUN", 0.0, "J2000", "S", "SPICE(INVALIDOPTION)"),
        ("SUN", 1e6, "J2000", "NONE", "SPICE(SPKINSUFFDATA)"),
        ("SUN", -30_000.0, "J2000", "LT", "SPICE(SPKINSUFFDATA)"),
        ("MARS", 0.0, "J2000", "NONE", "SPICE(SPKINSUFFDATA)"),
    ] {
        let arguments = [target.into(), et.into(), frame.into(), correction.into(), "SSB".into()];
        assert_eq!(twins.call("spkezr", &arguments).unwrap_err().short, short, "{arguments:?}");
        twins.state("SUN", "SSB", 0.0).unwrap();
    }
}

#[test]
fn other_spellings_are_answered_alike() {
    let twins = Twins::new();
    twins.load(EVERY_TYPE);
    for (target, frame, correction) in
        [(" sun ", "j2000", "lt+s"), ("10", " J2000", " L T + S "), ("+10", "J2000", "none")]
    {
        twins
            .call("spkezr", &[target.into(), 5.0.into(), frame.into(), correction.into(), "1002".into()])
            .unwrap();
    }
}
