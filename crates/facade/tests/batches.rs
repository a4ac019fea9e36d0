//! The typed batches, and the engine's quick paths under them, against single calls on rsspice.

use caraway::kit::StateQuery;
use caraway::{Backend, ErrorKind, Spice, create_spice};
use caraway_backend_contract::model::{Element, Shape};
use caraway_backend_contract::{Call, ROUTINES, Value, id, routine};

fn loaded(backend: Backend) -> Spice {
    let spice = create_spice(backend).unwrap();
    for kernel in caraway_kernels::ALL {
        spice.kit.load_kernel((kernel.name, kernel.bytes)).unwrap();
    }
    spice
}

#[test]
fn states_are_those_of_rsspice_on_any_count_of_threads() {
    let (spice, untuned) = (loaded(Backend::Default), loaded(Backend::Untuned));
    let query = StateQuery::new("MARS BARYCENTER", "EARTH");
    let epochs: Vec<f64> = (0..17_003).map(|index| 1e6 + 7e4 * f64::from(index * 7919 % 17_003)).collect();
    let expected = untuned.kit.get_states(query, &epochs).unwrap();
    assert_eq!(expected.states[9], untuned.raw.spkezr("4", epochs[9], "J2000", "NONE", "399").unwrap().state);
    for threads in [1, 2, 5] {
        assert_eq!(spice.kit.batch().threads(threads).get_states(query, &epochs).unwrap(), expected);
    }
}

#[test]
fn the_tuned_path_still_answers_after_kernels_come_and_go() {
    let spice = loaded(Backend::Default);
    let planets = (caraway_kernels::PLANETS.name, caraway_kernels::PLANETS.bytes);
    let is_tuned = || {
        let arguments = ["MOON".into(), 1e6.into(), "J2000".into(), "NONE".into(), "EARTH".into()];
        spice.raw.0.call_directly(routine(id::SPKEZR), &arguments, &mut |_| {})
    };
    assert!(is_tuned());
    spice.kit.unload_kernel(planets.0).unwrap();
    assert!(!is_tuned());
    spice.kit.load_kernel(planets).unwrap();
    assert!(is_tuned());
    spice.kit.kclear().unwrap();
    assert!(!is_tuned());
    let handle = spice.raw.spklef(planets).unwrap();
    assert!(is_tuned());
    spice.raw.spkuef(handle).unwrap();
    assert!(!is_tuned());
}

#[test]
fn arguments_are_given_once_or_for_each_item() {
    let spice = loaded(Backend::Default);
    let batch = spice.kit.batch();
    let ids = batch.bodn2c(&["MARS", "NOWHERE"]).unwrap();
    assert_eq!((ids.code, ids.found), (vec![499, 0], vec![true, false]));
    assert_eq!(batch.vscl(&[2.0, -1.0], &[1.0, 2.0, 3.0]).unwrap(), [[2.0, 4.0, 6.0], [-1.0, -2.0, -3.0]]);
    assert_eq!(
        batch.vscl(2.0, &[[1.0, 2.0, 3.0], [0.0, 1.0, 0.0]]).unwrap(),
        [[2.0, 4.0, 6.0], [0.0, 2.0, 0.0]]
    );
    assert_eq!(batch.latrec(&[1.0, 2.0], &[0.0], 0.0).unwrap_err().kind, ErrorKind::Range);
    assert_eq!(batch.threads(0).vnorm(&[1.0, 2.0, 3.0]).unwrap_err().kind, ErrorKind::Range);
}

#[test]
fn an_error_names_its_item() {
    let spice = loaded(Backend::Default);
    let error = spice.kit.get_states(StateQuery::new("MOON", "EARTH"), &[1e6, 5e9, f64::NAN]).unwrap_err();
    assert_eq!(error.index, Some(1));
    assert!(error.to_string().starts_with("get_states failed: item 1: SPICE(SPKINSUFFDATA)"), "{error}");
}

#[test]
fn every_routine_of_doubles_answers_as_it_does_through_a_call_frame() {
    let (spice, untuned) = (loaded(Backend::Default), loaded(Backend::Untuned));
    let of_doubles = ROUTINES.iter().filter(|routine| {
        routine.is_batchable()
            && routine.inputs().all(|param| param.element == Element::Float && param.batch_width().is_some())
    });
    let mut answered = 0;
    for routine in of_doubles {
        let mut numbers = (1..).map(|index| 0.5 + 0.45 * f64::from(index).sin());
        let mut take = |count: usize| numbers.by_ref().take(count).collect::<Vec<_>>();
        let lists: Vec<Value> =
            routine.inputs().map(|param| take(3 * param.batch_width().unwrap()).into()).collect();
        let first = routine.inputs().map(|param| match param.shape {
            Shape::Scalar => Value::Float(take(1)[0]),
            _ => take(param.batch_width().unwrap()).into(),
        });
        let first: Vec<Value> = first.collect();
        let [tuned, expected] = [&spice, &untuned].map(|spice| {
            let batch = spice.kit.run_batch(routine.name, routine, &lists, None, Vec::new());
            answered += usize::from(batch.is_ok());
            // The debug form of a double is exact.
            format!("{batch:?} {:?}", spice.raw.0.call(routine, &first))
        });
        assert_eq!(tuned, expected, "{}", routine.name);
    }
    assert!(answered > 150, "only {answered} batches were answered");
}
