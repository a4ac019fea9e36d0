//! Body names, as SPICE's own translation gives them.

use rsspice::raw;

use super::Model;

impl Model<'_> {
    /// The id for a body's name, or for an id written as a number.
    #[inline]
    pub(super) fn body(&mut self, name: &str) -> Option<i32> {
        self.cache.bodies.get(name).copied().or_else(|| self.look_up_body(name))
    }

    #[cold]
    fn look_up_body(&mut self, name: &str) -> Option<i32> {
        if name.is_empty() {
            return None;
        }
        let id = self.early_body(name).or_else(|| {
            let (mut id, mut found) = (0, false);
            raw::bods2c(self.context(), name, &mut id, &mut found).ok()?;
            found.then_some(id)
        })?;
        self.cache.bodies.insert(name, id);
        Some(id)
    }
}
