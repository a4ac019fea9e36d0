//! Searches that take closures, on every engine. Expected roots are those of the closures' own formulas.

use caraway::{Backend, ErrorKind, Raw, Result, SpiceError, Window, create_spice};
use std::cell::{Cell, RefCell};
use std::f64::consts::PI;
use std::rc::Rc;

/// Runs a test on the default engine with and without its tuned path.
fn on_each_engine(test: impl Fn(&Raw) -> Result<()>) -> Result<()> {
    for backend in [Backend::Default, Backend::Untuned] {
        let raw = create_spice(backend)?.raw;
        caraway_kernels::ALL.iter().try_for_each(|kernel| raw.furnsh((kernel.name, kernel.bytes)))?;
        test(&raw)?;
    }
    Ok(())
}

fn window(raw: &Raw, start: f64, end: f64) -> Result<Window> {
    let window = raw.new_window(100)?;
    raw.wninsd(start, end, window)?;
    Ok(window)
}

fn endpoints(raw: &Raw, window: Window) -> Result<Vec<f64>> {
    (0..raw.card(window)?).map(|index| raw.cell_getd(window, index)).collect()
}

fn assert_near(found: &[f64], expected: &[f64], tolerance: f64) {
    let is_near =
        found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| (a - b).abs() < tolerance);
    assert!(is_near, "{found:?} is not {expected:?}");
}

/// Where the sine is positive between 1 and 10.
fn search_sine(raw: &Raw, sine: impl Fn(f64) -> Result<f64> + 'static) -> Result<Vec<f64>> {
    let result = raw.new_window(100)?;
    raw.gfuds(sine, |t| Ok(t.cos() < 0.0), ">", 0.0, 0.0, 0.5, 100, window(raw, 1.0, 10.0)?, result)?;
    endpoints(raw, result)
}

fn assert_still_works(raw: &Raw) -> Result<()> {
    assert_near(&search_sine(raw, |t| Ok(t.sin()))?, &[1.0, PI, 2.0 * PI, 3.0 * PI], 1e-6);
    assert_eq!(raw.ktotal(None)?, 4);
    raw.spkpos("MOON", 1e8, "J2000", "NONE", "EARTH").map(drop)
}

/// The partial phase of the solar eclipse of 21 August 2017, with the given way to refine an event.
fn search_eclipse(
    raw: &Raw,
    refine: impl Fn(f64, f64, bool, bool) -> Result<f64> + 'static,
) -> Result<Vec<f64>> {
    let (day, result) = (window(raw, 556_570_000.0, 556_650_000.0)?, raw.new_window(100)?);
    #[rustfmt::skip]
    raw.gfocce(
        "ANY", "MOON", "ELLIPSOID", "IAU_MOON", "SUN", "ELLIPSOID", "IAU_SUN", "LT", "EARTH", 1e-6,
        Some(Box::new(|_| Ok(1200.0))), Some(Box::new(refine)),
        false, None, None, None, false, None, day, result,
    )?;
    endpoints(raw, result)
}

#[test]
fn closures_that_call_the_instance_find_what_the_built_in_search_finds() -> Result<()> {
    on_each_engine(|raw| {
        let (month, theirs, ours) = (window(raw, 1e8, 1.03e8)?, raw.new_window(100)?, raw.new_window(100)?);
        raw.gfdist("MOON", "NONE", "EARTH", "<", 380_000.0, 0.0, 2e5, 100, month, theirs)?;
        let (inner, outer) = (raw.clone(), raw.clone());
        let distance = move |et| inner.vnorm(&inner.spkpos("MOON", et, "J2000", "NONE", "EARTH")?.pos);
        let is_decreasing = {
            let distance = distance.clone();
            move |et| outer.uddc(distance.clone(), et, 10.0)
        };
        raw.gfuds(distance, is_decreasing, "<", 380_000.0, 0.0, 2e5, 100, month, ours)?;
        assert!(raw.wncard(theirs)? > 0);
        assert_near(&endpoints(raw, ours)?, &endpoints(raw, theirs)?, 1e-5);
        Ok(())
    })
}

#[test]
fn a_refining_closure_sees_and_changes_the_instance() -> Result<()> {
    on_each_engine(|raw| {
        let inner = raw.clone();
        let found = search_eclipse(raw, move |first, second, was, is| {
            assert_eq!(inner.bodvrd("MOON", "RADII")?.len(), 3);
            inner.boddef("REFINED", 77)?;
            inner.gfrefn(first, second, was, is)
        })?;
        assert_eq!(raw.bodn2c("REFINED")?, Some(77));
        assert_eq!(found.len(), 2);
        assert_near(&found, &search_eclipse(raw, |first, second, _, _| Ok(first.midpoint(second)))?, 1e-6);
        Ok(())
    })
}

#[test]
fn an_error_ends_the_search_at_once_and_reaches_the_caller() -> Result<()> {
    on_each_engine(|raw| {
        let calls = Rc::new(Cell::new(0));
        let counted = calls.clone();
        let failing = move |t: f64| match counted.replace(counted.get() + 1) {
            4 => Err(SpiceError::spice("MINE(STOP)", "Enough.")),
            _ => Ok(t.sin()),
        };
        let error = search_sine(raw, failing).unwrap_err();
        assert_eq!((&*error.short, &*error.operation, calls.get()), ("MINE(STOP)", "gfuds", 5));
        let error = search_eclipse(raw, |_, _, _, _| Err(SpiceError::spice("MINE(REFINE)", ""))).unwrap_err();
        assert_eq!(error.short, "MINE(REFINE)");
        assert_still_works(raw)
    })
}

#[test]
fn a_failure_that_a_closure_handles_does_not_end_the_search() -> Result<()> {
    on_each_engine(|raw| {
        let inner = raw.clone();
        let found = search_sine(raw, move |t| {
            assert_eq!(inner.bodvrd("NOBODY", "RADII").unwrap_err().short, "SPICE(NOTRANSLATION)");
            Ok(t.sin())
        })?;
        assert_near(&found, &[1.0, PI, 2.0 * PI, 3.0 * PI], 1e-6);
        Ok(())
    })
}

#[test]
fn a_panic_in_a_closure_leaves_the_instance_whole() -> Result<()> {
    on_each_engine(|raw| {
        let error = search_sine(raw, |_| panic!("my own bug")).unwrap_err();
        assert!(error.long.contains("my own bug"), "{error}");
        assert_still_works(raw)
    })
}

#[test]
fn a_value_that_is_not_finite_is_refused() -> Result<()> {
    on_each_engine(|raw| {
        let error = search_sine(raw, |t| Ok((5.0 - t).sqrt())).unwrap_err();
        assert_eq!(error.kind, ErrorKind::Range);
        assert!(error.long.contains("`udfuns` returned NaN"), "{error}");
        assert_still_works(raw)
    })
}

#[test]
fn a_search_inside_a_search_needs_another_instance() -> Result<()> {
    on_each_engine(|raw| {
        let inner = raw.clone();
        let error = search_sine(raw, move |_| Ok(search_sine(&inner, |t| Ok(t.sin()))?[0])).unwrap_err();
        assert_eq!(error.short, "SPICE(SEARCHINPROGRESS)");

        let (other, roots) = (create_spice(Backend::Default)?.raw, Rc::new(RefCell::new(Vec::new())));
        let noted = roots.clone();
        let found = search_sine(raw, move |t| {
            if noted.borrow().is_empty() {
                noted.replace(search_sine(&other, |t| Ok(t.sin()))?);
            }
            Ok(t.sin())
        })?;
        assert_eq!(found, *roots.borrow());
        assert_still_works(raw)
    })
}
