//! Stands in for rsspice's kernel pool until something needs the real one.
//!
//! rsspice fills some 30 MB of tables when its pool is first touched, which on WebAssembly takes
//! longer than all the rest of start-up. So a new engine keeps numeric variables here, where the
//! tuned path can read them. The first call that may need more hands them over, once and for all.

mod assignments;
mod names;

use std::collections::BTreeMap;

use caraway_backend_contract::{Outputs, Value, id};
use rsspice::raw;

use super::Model;
use crate::context::Context;
use assignments::is_name;

/// Well within the real pool's limits, so that it can always take everything over.
const MAX_VARIABLES: usize = 10_000;
const MAX_NUMBERS: usize = 100_000;

struct Variable {
    numbers: Vec<f64>,
    /// Its place in the order of first assignment, which shows in the order of `gnpool`'s names.
    rank: u64,
}

#[derive(Default)]
pub(super) struct EarlyPool {
    variables: BTreeMap<String, Variable>,
    number_count: usize,
    next_rank: u64,
}

impl EarlyPool {
    pub fn get(&self, name: &str) -> Option<&[f64]> {
        Some(&self.variables.get(name)?.numbers)
    }

    /// Runs all the assignments, or none of them.
    fn assign(&mut self, context: &mut Context, lines: &[String]) -> Option<()> {
        let assignments = assignments::read(context, lines)?;
        let added: usize = assignments.iter().map(|assignment| assignment.numbers.len()).sum();
        if self.variables.len() + assignments.len() > MAX_VARIABLES || self.number_count + added > MAX_NUMBERS
        {
            return None;
        }
        self.number_count += added;
        for assignment in assignments {
            self.next_rank += 1;
            let new = Variable { numbers: Vec::new(), rank: self.next_rank };
            let numbers = &mut self.variables.entry(assignment.name.to_owned()).or_insert(new).numbers;
            if !assignment.appends {
                self.number_count -= numbers.len();
                numbers.clear();
            }
            numbers.extend(assignment.numbers);
        }
        Some(())
    }

    /// The outputs of one of the routines with which the facade loads and unloads kernels.
    fn call(&mut self, context: &mut Context, routine: u16, arguments: &[Value]) -> Option<Outputs> {
        match (routine, arguments) {
            (id::LMPOOL, [Value::Texts(lines)]) => self.assign(context, lines)?,
            (id::CLPOOL, []) => *self = Self::default(),
            (id::DVPOOL, [Value::Text(name)]) if is_name(name) => {
                self.number_count -= self.variables.remove(&**name).map_or(0, |gone| gone.numbers.len());
            }
            (id::DTPOOL, [Value::Text(name)]) if is_name(name) => {
                let found = |numbers: &[f64]| vec![(numbers.len() as i32).into(), "N".to_owned().into()];
                return Some(self.get(name).map(found).unwrap_or_default());
            }
            (id::GDPOOL, [Value::Text(name), Value::Int(0), Value::Int(room)]) if is_name(name) => {
                let room = usize::try_from(*room).ok().filter(|&room| room > 0)?;
                let found = |numbers: &[f64]| vec![numbers[..room.min(numbers.len())].to_vec().into()];
                return Some(self.get(name).map(found).unwrap_or_default());
            }
            _ => return None,
        }
        Some(Outputs::new())
    }

    #[cold]
    fn hand_over(self, context: &mut Context) {
        let mut variables: Vec<_> = self.variables.iter().collect();
        variables.sort_unstable_by_key(|(_, variable)| variable.rank);
        for (name, Variable { numbers, .. }) in variables {
            // A panic loses the context, so no answer can come from a pool that is half filled.
            let stored = raw::pdpool(context, name, numbers.len() as i32, numbers);
            assert!(stored.is_ok(), "an empty kernel pool refused {name}");
        }
    }
}

impl Model<'_> {
    /// rsspice's context, with the whole pool in it.
    #[inline]
    pub(super) fn context(&mut self) -> &mut Context {
        if let Some(pool) = self.early_pool.take() {
            pool.hand_over(self.context_without_pool);
        }
        self.context_without_pool
    }

    /// Answers a call from the early pool, or else makes rsspice ready for it.
    pub(super) fn answer_early(&mut self, routine: u16, arguments: &[Value]) -> Option<Outputs> {
        let outputs = self.early_pool.as_mut()?.call(self.context_without_pool, routine, arguments);
        if outputs.is_none() && !matches!(routine, id::SPKLEF | id::SPKUEF) {
            self.context();
        }
        outputs
    }
}
