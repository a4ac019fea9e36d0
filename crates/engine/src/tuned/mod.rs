//! Answers the routines and cases that `caraway-fast-eval` knows, from the state that rsspice holds.
//!
//! A handler reads what it needs through a [`Model`], and returns `None` for anything it does not
//! know, errors included; rsspice then runs the call as if nothing had been tried. So a handler
//! must change no SPICE state. Whatever was derived from that state is dropped after every routine
//! that the catalog marks as mutating.

mod arithmetic;
mod bodies;
mod early;
mod ephemeris;
mod files;
mod frames;
mod geometry;
mod names;
mod pool;
mod search;
mod sweep;
mod text_pck;
mod time;

use std::cell::Cell;
use std::num::NonZeroUsize;
use std::sync::LazyLock;

use caraway_backend_contract::model::{Effect, Shape};
use caraway_backend_contract::{Give, Outputs, ROUTINES, Routine, Value};

use crate::context::{Context, ContextHome};
use crate::vfs::Vfs;
use early::EarlyPool;
use files::LoadedFiles;
use sweep::Sweep;

/// Answers one call, given the routine's inputs.
type Handler = fn(&mut Model, &[Value]) -> Option<Outputs>;

/// Answers one call in the form of `SpiceBackend::call_directly`, where allocating would show.
type DirectHandler = fn(&mut Model, &[Value], Give) -> Option<()>;

/// Answers a batch, in the form of `SpiceBackend::sweep`.
type Sweeper = fn(&mut Model, &[Value], Sweep) -> Option<()>;

/// Each module lists its routines by name.
const HANDLERS: &[&[(&str, Handler)]] =
    &[frames::HANDLERS, geometry::HANDLERS, search::HANDLERS, time::HANDLERS];
const DIRECT_HANDLERS: &[&[(&str, DirectHandler)]] = &[ephemeris::HANDLERS];
const SWEEPERS: &[&[(&str, Sweeper)]] = &[ephemeris::SWEEPERS, frames::SWEEPERS, geometry::SWEEPERS];

fn by_routine_id<F: Copy>(modules: &[&[(&str, F)]]) -> Vec<Option<F>> {
    let find = |routine: &Routine| modules.iter().copied().flatten().find(|(name, _)| *name == routine.name);
    ROUTINES.iter().map(|routine| find(routine).map(|&(_, function)| function)).collect()
}

/// What has been derived from the kernel pool, the definitions and the files.
#[derive(Default)]
struct Cache {
    bodies: names::NameCache<i32>,
    frames: frames::FrameCache,
    shapes: geometry::ShapeCache,
    time: time::TimeCache,
    tolerance: search::Tolerance,
    segment_frames: Option<Vec<caraway_fast_eval::frames::Frame>>,
}

/// A handler's view of the engine's state. Each part is read when it is first needed.
struct Model<'a> {
    /// For the routines that never read the pool. All others take [`Model::context`].
    context_without_pool: &'a mut Context,
    early_pool: &'a mut Option<EarlyPool>,
    files: &'a mut LoadedFiles,
    cache: &'a mut Cache,
}

impl Model<'_> {
    /// Drops what was derived before a mutating routine ran.
    fn forget(&mut self, routine: &Routine, arguments: &[Value], succeeded: bool) {
        let tolerance = self.cache.tolerance.after(routine.name, arguments, succeeded);
        *self.cache = Cache { tolerance, ..Cache::default() };
    }
}

/// What the tuned path keeps between calls.
struct State {
    early_pool: Option<EarlyPool>,
    files: LoadedFiles,
    cache: Cache,
}

/// The tuned path of one engine.
pub struct Tuned {
    vfs: Vfs,
    /// Taken out during a call, like the context, so that a panic loses both.
    state: Cell<Option<Box<State>>>,
    answer_count: Cell<u64>,
}

impl Tuned {
    pub fn new(vfs: Vfs) -> Self {
        let tuned = Self { vfs, state: Cell::new(None), answer_count: Cell::new(0) };
        tuned.restart();
        tuned
    }

    /// Matches a new context, which has nothing loaded.
    pub fn restart(&self) {
        let (early_pool, files) = (Some(EarlyPool::default()), LoadedFiles::new(self.vfs.clone()));
        self.state.set(Some(Box::new(State { early_pool, files, cache: Cache::default() })));
    }

    /// Whether rsspice has yet to set up its pool.
    pub fn has_early_pool(&self, home: &ContextHome) -> bool {
        self.with_model(home, |model| model.early_pool.as_ref().map(drop)).is_some()
    }

    /// How many calls and sweeps have been answered here.
    pub fn answer_count(&self) -> u64 {
        self.answer_count.get()
    }

    /// The routine's outputs, if this is a case that the tuned path knows.
    #[inline]
    pub fn call(&self, home: &ContextHome, routine: &Routine, arguments: &[Value]) -> Option<Outputs> {
        static TABLE: LazyLock<Vec<Option<Handler>>> = LazyLock::new(|| by_routine_id(HANDLERS));
        if let Some(handler) = TABLE[usize::from(routine.id)] {
            return self.answer(home, |model| handler(model, arguments));
        }
        let (mut outputs, mut params) = (Vec::new(), routine.outputs());
        self.call_directly(home, routine, arguments, &mut |numbers| match (numbers, params.next()) {
            (&[number], Some(param)) if param.shape == Shape::Scalar => outputs.push(number.into()),
            _ => outputs.push(numbers.to_vec().into()),
        })?;
        Some(outputs)
    }

    /// The same without allocating, for the routines that have a handler in that form.
    #[inline]
    pub fn call_directly(
        &self,
        home: &ContextHome,
        routine: &Routine,
        arguments: &[Value],
        give: Give,
    ) -> Option<()> {
        static TABLE: LazyLock<Vec<Option<DirectHandler>>> = LazyLock::new(|| by_routine_id(DIRECT_HANDLERS));
        if let Some(thunk) = arithmetic::thunk(routine) {
            return home.with(|context| thunk(context, arguments, give).transpose()).ok()?;
        }
        let handler = TABLE[usize::from(routine.id)]?;
        self.answer(home, |model| handler(model, arguments, give))
    }

    /// The same for a batch.
    pub fn sweep(
        &self,
        home: &ContextHome,
        routine: &Routine,
        arguments: &[Value],
        threads: Option<NonZeroUsize>,
        outputs: &mut [&mut [f64]],
    ) -> Option<()> {
        static TABLE: LazyLock<Vec<Option<Sweeper>>> = LazyLock::new(|| by_routine_id(SWEEPERS));
        let sweep = Sweep { outputs, threads };
        match TABLE[usize::from(routine.id)] {
            Some(sweeper) => self.answer(home, |model| sweeper(model, arguments, sweep)),
            None => arithmetic::sweep(routine, arguments, sweep),
        }
    }

    /// Must precede any call of rsspice's. Gives the outputs if that call is not needed after all.
    #[inline]
    pub fn before_rsspice(
        &self,
        home: &ContextHome,
        routine: &Routine,
        arguments: &[Value],
    ) -> Option<Outputs> {
        self.with_model(home, |model| {
            let outputs = model.answer_early(routine.id, arguments)?;
            if routine.effect == Effect::Mutates {
                model.forget(routine, arguments, true);
            }
            Some(outputs)
        })
    }

    /// Follows a mutating routine that rsspice has run. One that failed, and so has no `outputs`,
    /// may still have changed the state.
    pub fn after_mutation(
        &self,
        home: &ContextHome,
        routine: &Routine,
        arguments: &[Value],
        outputs: Option<&[Value]>,
    ) {
        let followed = self.with_model(home, |model| {
            model.forget(routine, arguments, outputs.is_some());
            model.files.follow(model.context_without_pool, routine.name, arguments, outputs);
            Some(())
        });
        if followed.is_none() {
            // The context was lost. Having missed a change, decline everything until the restart.
            self.state.set(None);
        }
    }

    #[inline]
    fn answer<T>(&self, home: &ContextHome, work: impl FnOnce(&mut Model) -> Option<T>) -> Option<T> {
        let answer = self.with_model(home, work)?;
        self.answer_count.set(self.answer_count.get() + 1);
        Some(answer)
    }

    #[inline]
    fn with_model<T>(&self, home: &ContextHome, work: impl FnOnce(&mut Model) -> Option<T>) -> Option<T> {
        let mut state = self.state.take()?;
        let State { early_pool, files, cache } = &mut *state;
        let answer = home
            .with(|context| Ok(work(&mut Model { context_without_pool: context, early_pool, files, cache })));
        self.state.set(Some(state));
        answer.ok()?
    }
}
