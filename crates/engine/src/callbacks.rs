//! Answers rsspice's callbacks with the caller's functions.
//!
//! rsspice takes plain function pointers, so the functions of the running call wait in a
//! thread-local. While one runs, the context is lent back to its home, where a nested call finds it.

use crate::context::{Context, ContextHome};
use caraway_backend_contract::{
    CONTROL_AREA, CallFrame, Callback, CellData, Result, Slot, SpiceError, Value,
};
use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::ptr::NonNull;
use std::rc::Rc;

/// The context as rsspice hands it to a callback.
type Inner<'a> = f2rust_std::Context<'a>;
type Done = f2rust_std::Result<()>;

/// A quantity or a step. No routine takes both.
pub type Scalar = fn(&mut f64, &mut f64, &mut Inner) -> Done;
pub type Predicate = fn(Scalar, &mut f64, &mut bool, &mut Inner) -> Done;
pub type Refine = fn(f64, f64, bool, bool, &mut f64);
pub type ReportStart = fn(&[f64], &[u8], &[u8], &mut Inner) -> Done;
pub type ReportUpdate = fn(f64, f64, f64, &mut Inner) -> Done;
pub type ReportFinish = fn(&mut Inner) -> Done;
pub type Interrupt = fn() -> bool;

/// A step past any window's end, which lets a loop that does not test for errors finish.
const LAST_STEP_S: f64 = 1e30;

/// The call whose callbacks rsspice is making.
struct Running {
    home: Rc<ContextHome>,
    functions: Vec<(&'static str, Callback)>,
    /// Stands in for the context while that is on loan.
    spare: Cell<Option<Box<Context>>>,
    /// What the latest callback was handed, for the two kinds that are handed nothing.
    context: Cell<Option<NonNull<Context>>>,
    /// The error or panic that ended the call.
    failure: RefCell<Option<std::thread::Result<SpiceError>>>,
}

thread_local! {
    static INNERMOST: RefCell<Option<Rc<Running>>> = const { RefCell::new(None) };
}

/// Makes the outer call the innermost again, however the inner one ends.
struct Outer(Option<Rc<Running>>);

impl Drop for Outer {
    fn drop(&mut self) {
        INNERMOST.replace(self.0.take());
    }
}

/// Runs a call with its frame's callbacks in place. A callback's error becomes the call's.
pub fn around(
    home: &Rc<ContextHome>,
    frame: &mut CallFrame,
    call: impl FnOnce(&mut CallFrame) -> Result<()>,
) -> Result<()> {
    let functions: Vec<_> = (frame.routine.params.iter().zip(&frame.slots))
        .filter_map(|(param, slot)| match slot {
            Slot::Callback(function) => Some((param.name, function.clone())),
            _ => None,
        })
        .collect();
    if functions.is_empty() {
        return call(frame);
    }
    let (context, failure) = Default::default();
    let running = Rc::new(Running {
        home: home.clone(),
        functions,
        spare: Cell::new(Some(home.blank())),
        context,
        failure,
    });
    let outer = Outer(INNERMOST.replace(Some(running.clone())));
    let outcome = call(frame);
    drop(outer);
    if running.spare.take().is_none() {
        // The real context never came back from its loan, so the home now has the stand-in.
        home.discard();
    }
    match running.failure.take() {
        None => outcome,
        Some(Ok(error)) => Err(error),
        Some(Err(payload)) => panic::resume_unwind(payload),
    }
}

/// The answer of the function that was given for one of these parameters, or `None` once the call is failing.
#[allow(unsafe_code, reason = "rsspice gives callbacks no context that its public functions accept")]
fn ask<T>(
    handed: Option<&mut Inner>,
    parameters: &[&str],
    arguments: Vec<Value<'static>>,
    read: impl FnOnce(&Value) -> Result<T>,
) -> Option<T> {
    const { assert!(size_of::<Context>() == size_of::<Inner>() && align_of::<Context>() == align_of::<Inner>()) };
    let running = INNERMOST.with_borrow(Clone::clone)?;
    if let Some(inner) = handed {
        running.context.set(Some(NonNull::from(inner).cast()));
    }
    let context = running.context.get()?;
    // SAFETY: a `SpiceContext` has one field, this inner context, and the same size, so both have one
    // address and layout; and it is the engine's own, whose lifetime is `'static`. The pointer was handed to
    // a callback of the call that is still running, whose `ContextHome::with` keeps the context in place.
    // rsspice is suspended in this callback, so nothing else uses the context until it returns.
    let inner = || unsafe { context.cast::<Inner>().as_mut() };
    // A function that ran now could call the engine, and so take and reset the pending error.
    if inner().get_spice_failed() {
        return None;
    }
    let (_, function) = running.functions.iter().find(|(name, _)| parameters.contains(name))?;
    let work = || panic::catch_unwind(AssertUnwindSafe(|| read(&function.call(arguments)?)));
    // SAFETY: as above.
    let lent = running.home.lend(unsafe { { context }.as_mut() }, running.spare.take()?, work);
    let failure = match lent.map(|(outcome, spare)| (outcome, running.spare.set(Some(spare))).0) {
        Ok(Ok(Ok(answer))) => return Some(answer),
        Ok(Ok(Err(error))) | Err(error) => Ok(error),
        Ok(Err(payload)) => Err(payload),
    };
    running.failure.replace(Some(failure));
    // SPICE's routines then return one by one, as after an error of their own, and leave their state whole.
    inner().set_spice_failed(true);
    None
}

pub const SCALAR: Scalar = |epoch, value, context| {
    let parameters = ["udfuns", "udfunc", "udstep"];
    *value = ask(Some(context), &parameters, vec![(*epoch).into()], |answer| answer.float())
        .unwrap_or(LAST_STEP_S);
    Ok(())
};

pub const PREDICATE: Predicate = |_, epoch, holds, context| {
    let parameters = ["udqdec", "udfunb"];
    *holds = ask(Some(context), &parameters, vec![(*epoch).into()], |answer| answer.bool()).unwrap_or(false);
    Ok(())
};

pub const REFINE: Refine = |first, second, first_state, second_state, epoch| {
    let arguments = vec![first.into(), second.into(), first_state.into(), second_state.into()];
    *epoch = ask(None, &["udrefn"], arguments, |answer| answer.float()).unwrap_or(first.midpoint(second));
};

pub const REPORT_START: ReportStart = |window, prefix, suffix, context| {
    let (control, endpoints) = window.split_at(CONTROL_AREA);
    let window = CellData::window(&endpoints[..control[CONTROL_AREA - 1] as usize], 0).shared();
    let [prefix, suffix] =
        [prefix, suffix].map(|text| String::from_utf8_lossy(text.trim_ascii_end()).into_owned().into());
    ask(Some(context), &["udrepi"], vec![Value::Cell(window), prefix, suffix], |_| Ok(()));
    Ok(())
};

pub const REPORT_UPDATE: ReportUpdate = |start, end, epoch, context| {
    ask(Some(context), &["udrepu"], vec![start.into(), end.into(), epoch.into()], |_| Ok(()));
    Ok(())
};

pub const REPORT_FINISH: ReportFinish = |context| {
    ask(Some(context), &["udrepf"], Vec::new(), |_| Ok(()));
    Ok(())
};

pub const INTERRUPT: Interrupt =
    || ask(None, &["udbail"], Vec::new(), |answer| answer.bool()).unwrap_or(false);
