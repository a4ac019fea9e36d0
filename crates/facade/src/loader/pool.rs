//! Changes the kernel pool so that a failure leaves it as it was, and keeps a copy of it.

use crate::{Result, Session, SpiceError};
use caraway_kernel_files::text::TextKernel;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

pub enum PoolValues {
    Numbers(Vec<f64>),
    Strings(Vec<String>),
}

#[derive(Clone)]
struct Variable {
    values: Arc<PoolValues>,
    /// Whether a listed kernel set it last, and not the caller.
    is_from_kernel: bool,
}

/// What the backend's pool holds. Every routine that changes the pool goes through a [`PoolEdit`].
#[derive(Default)]
pub struct PoolCopy(BTreeMap<String, Variable>);

impl PoolCopy {
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    pub fn get(&self, name: &str) -> Option<Arc<PoolValues>> {
        Some(self.0.get(name)?.values.clone())
    }

    /// A variable's strings; none if it is absent or numeric.
    pub fn strings(&self, name: &str) -> Vec<String> {
        match self.get(name).as_deref() {
            Some(PoolValues::Strings(strings)) => strings.clone(),
            _ => Vec::new(),
        }
    }

    fn select(&self, wanted: impl Fn(&Variable) -> bool) -> Vec<(String, Arc<PoolValues>)> {
        let selected = self.0.iter().filter(|(_, variable)| wanted(variable));
        selected.map(|(name, variable)| (name.clone(), variable.values.clone())).collect()
    }
}

/// Changes to the backend's pool that the copy does not have yet.
pub struct PoolEdit<'s> {
    session: &'s Session,
    is_cleared: bool,
    /// Each variable that may have changed, and whether a listed kernel set it.
    touched: BTreeMap<String, bool>,
}

impl PoolEdit<'_> {
    pub fn clear(&mut self) -> Result<()> {
        self.is_cleared = true;
        self.session.backend().clpool()
    }

    /// Notes that the caller is about to change a variable.
    pub fn touch(&mut self, name: &str) {
        self.touched.insert(name.trim_end_matches(' ').to_owned(), false);
    }

    pub fn delete(&mut self, name: &str) -> Result<()> {
        self.touch(name);
        self.session.backend().dvpool(name)
    }

    /// Runs a kernel's assignments. `subject` starts the sentence that reports a mistake in them.
    pub fn assign(&mut self, text: &TextKernel, subject: &str, is_from_kernel: bool) -> Result<()> {
        if text.lines.is_empty() {
            return Ok(());
        }
        self.touched.extend(text.variables.iter().map(|variable| (variable.name.clone(), is_from_kernel)));
        let lines: Vec<_> = text.lines.iter().map(String::as_str).collect();
        self.session.backend().lmpool(&lines).map_err(|error| at_source_line(error, text, subject))
    }

    /// Sets again the variables that the caller had set, which clearing the pool has removed.
    pub(super) fn keep_callers_values(&mut self) -> Result<()> {
        let variables = self.session.record().pool.select(|variable| !variable.is_from_kernel);
        variables.iter().try_for_each(|(name, values)| {
            self.touch(name);
            self.session.put_in_pool(name, values)
        })
    }

    fn commit(&self) -> Result<()> {
        let values = self.touched.keys().map(|name| self.session.read_from_pool(name));
        let values = values.collect::<Result<Vec<_>>>()?;
        let copy = &mut self.session.record().pool.0;
        if self.is_cleared {
            copy.clear();
        }
        for ((name, &is_from_kernel), values) in self.touched.iter().zip(values) {
            match values.map(Arc::new) {
                Some(values) => copy.insert(name.clone(), Variable { values, is_from_kernel }),
                None => copy.remove(name),
            };
        }
        Ok(())
    }

    fn undo(&self) -> Result<()> {
        let (session, backend) = (self.session, self.session.backend());
        if self.is_cleared {
            backend.clpool()?;
            return session.refill_pool();
        }
        // All go before any comes back, as the pool may be full.
        let names: BTreeSet<_> = self.touched.keys().filter(|name| !name.is_empty()).collect();
        names.iter().try_for_each(|name| backend.dvpool(name))?;
        names.iter().try_for_each(|name| {
            let earlier = session.record().pool.get(name);
            earlier.map_or(Ok(()), |values| session.put_in_pool(name, &values))
        })
    }
}

impl Session {
    /// Runs `work`, and undoes its changes to the pool if it fails.
    pub(crate) fn edit_pool<T>(&self, work: impl FnOnce(&mut PoolEdit) -> Result<T>) -> Result<T> {
        let mut edit = PoolEdit { session: self, is_cleared: false, touched: BTreeMap::new() };
        let outcome = work(&mut edit).and_then(|result| edit.commit().map(|()| result));
        if outcome.is_err() {
            // This fails only if the engine has lost its state, and then the copy restores all of it.
            let _ = edit.undo();
        }
        outcome
    }

    /// Puts the copy into the backend's empty pool.
    pub(super) fn refill_pool(&self) -> Result<()> {
        let variables = self.record().pool.select(|_| true);
        variables.iter().try_for_each(|(name, values)| self.put_in_pool(name, values))
    }

    fn put_in_pool(&self, name: &str, values: &PoolValues) -> Result<()> {
        match values {
            PoolValues::Numbers(numbers) => self.backend().pdpool(name, numbers),
            PoolValues::Strings(strings) => {
                self.backend().pcpool(name, &strings.iter().map(String::as_str).collect::<Vec<_>>())
            }
        }
    }

    fn read_from_pool(&self, name: &str) -> Result<Option<PoolValues>> {
        let backend = self.backend();
        Ok(match backend.dtpool(name)? {
            Some(found) if found.r#type == "N" => backend.gdpool(name, 0, found.n)?.map(PoolValues::Numbers),
            Some(found) => backend.gcpool(name, 0, found.n)?.map(PoolValues::Strings),
            None => None,
        })
    }
}

/// SPICE counts the lines that it was given, and reports the one after that at fault.
fn at_source_line(mut error: SpiceError, text: &TextKernel, subject: &str) -> SpiceError {
    let place = error.long.rsplit_once(" line ").and_then(|(before, rest)| {
        let (number, rest) = rest.split_once(' ')?;
        let line = text.source_lines.get(number.parse::<usize>().ok()?.checked_sub(2)?)?;
        let (_, after) = rest.split_once("buffer")?;
        Some(format!("{subject} has an error on line {line}: {before} that line{after}"))
    });
    error.long = place.unwrap_or_else(|| format!("{subject} cannot be loaded: {}", error.long));
    error
}
