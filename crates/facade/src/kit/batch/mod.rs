//! One routine on many items at once.
//!
//! ```
//! let spice = caraway::create_spice(caraway::Backend::Default)?;
//! let lengths = spice.kit.batch().vnorm(&[[3.0, 4.0, 0.0], [0.0, 0.0, 2.0]])?;
//! assert_eq!(lengths, [5.0, 2.0]);
//! # Ok::<(), caraway::SpiceError>(())
//! ```

mod arguments;
mod each;
mod results;
mod run;

pub use each::Each;
pub use methods::*;

use super::{Kit, StateQuery};
use caraway_backend_contract::{Result, SpiceError, Value, Values, id, routine, routine_named};

/// The most items in one batch.
pub const MAX_ITEMS: usize = 10_000_000;

/// Every routine with fixed-size numeric results, on many items at once.
///
/// An item's result is exactly what `raw` gives for it. The first item that fails ends the batch,
/// and the error's `index` names it.
#[derive(Clone, Copy)]
pub struct Batch<'k> {
    kit: &'k Kit,
    threads: Option<usize>,
}

/// A target's states at many epochs.
#[derive(Debug, Clone, PartialEq)]
pub struct States {
    /// Position (km) and velocity (km/s).
    pub states: Vec<[f64; 6]>,
    /// One way, in seconds.
    pub light_times: Vec<f64>,
}

impl Kit {
    /// The routines, on many items at once.
    pub fn batch(&self) -> Batch<'_> {
        Batch { kit: self, threads: None }
    }

    /// A target's state at each epoch (ET). A large batch uses every core: see [`Batch::threads`].
    pub fn get_states(&self, query: StateQuery, epochs: &[f64]) -> Result<States> {
        self.batch().get_states(query, epochs)
    }
}

impl Batch<'_> {
    /// Uses at most this many threads, which must be 1 or more. No result depends on it.
    pub fn threads(self, count: usize) -> Self {
        Self { threads: Some(count), ..self }
    }

    /// The same as [`Kit::get_states`].
    pub fn get_states(&self, query: StateQuery, epochs: &[f64]) -> Result<States> {
        self.kit.operation("get_states", || {
            let answer = self.spkezr(query.target, epochs, query.frame, query.aberration, query.observer)?;
            Ok(States { states: answer.state, light_times: answer.lt })
        })
    }

    fn invoke(&self, id: u16, arguments: &[Value]) -> Result<Values> {
        let routine = routine(id);
        let run = || run::run(&self.kit.raw.0, routine, arguments, self.threads);
        self.kit.operation(routine.name, run).map(Values::from)
    }
}

/// A flat list as one array for each item, in place where its allocation allows.
fn rows<T: bytemuck::Pod, const WIDTH: usize>(flat: Vec<T>) -> Vec<[T; WIDTH]> {
    bytemuck::try_cast_vec(flat).unwrap_or_else(|(_, flat)| flat.as_chunks().0.to_vec())
}

#[allow(unused_imports, clippy::all, reason = "generated, with CSPICE's signatures")]
mod methods {
    use super::{Batch, Each, rows};
    use caraway_backend_contract::{structures::*, *};
    include!(concat!(env!("OUT_DIR"), "/batch.rs"));
}

/// Answers `batch.<routine>` and `getStates`, which takes the arguments of `spkezr`. The limit on
/// threads follows the routine's arguments, and the answer is a list of the flat results.
pub(super) fn dispatch(kit: &Kit, name: &str, arguments: &[Value]) -> Option<Result<Value<'static>>> {
    let routine = match name {
        "getStates" => routine(id::SPKEZR),
        _ => routine_named(name.strip_prefix("batch.")?).filter(|routine| routine.is_batchable())?,
    };
    let (threads, arguments) = match arguments.split_last()? {
        (Value::Null, arguments) => (None, arguments),
        (&Value::Int(count), arguments) => (Some(count.max(0) as usize), arguments),
        _ => return Some(Err(SpiceError::wrong_type("`threads` must be an integer"))),
    };
    Some(run::run(&kit.raw.0, routine, arguments, threads).map(Value::List))
}
