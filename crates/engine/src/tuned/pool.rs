//! Numbers from the kernel pool.

use rsspice::raw;

use super::Model;

/// SPICE's routines build a variable's name in this much room, and look up whatever fits.
pub(super) const NAME_BYTES: usize = 32;

impl Model<'_> {
    /// A variable's numbers: none if it is absent, and `None` if it holds strings.
    pub(super) fn numbers(&mut self, name: &str) -> Option<Vec<f64>> {
        let name = name.get(..NAME_BYTES).unwrap_or(name);
        if let Some(pool) = self.early_pool {
            return Some(pool.get(name).unwrap_or_default().to_vec());
        }
        let (mut found, mut count, mut kind) = (false, 0, " ".to_owned());
        raw::dtpool(self.context(), name, &mut found, &mut count, &mut kind).ok()?;
        if !found {
            return Some(Vec::new());
        }
        let mut values = vec![0.0; usize::try_from(count).ok().filter(|&count| count > 0)?];
        raw::gdpool(self.context(), name, 1, count, &mut count, &mut values, &mut found).ok()?;
        (found && values.iter().all(|value| value.is_finite())).then_some(values)
    }

    /// A variable that holds exactly `N` numbers.
    pub(super) fn exactly<const N: usize>(&mut self, name: &str) -> Option<[f64; N]> {
        self.numbers(name)?.try_into().ok()
    }
}
