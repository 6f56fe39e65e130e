//! The rule for every `add` and `rem`: add only what is not there, remove only what is.

use std::fmt::Display;

use super::context::{Element, Outcome};

/// One of an object's lists while a command changes it. Removals go first.
pub struct List<'a, T> {
    element: Element,
    items: &'a mut Vec<T>,
    limit: usize,
    same: fn(&T, &T) -> bool,
}

impl<'a, T: PartialEq> List<'a, T> {
    pub fn new(element: Element, items: &'a mut Vec<T>, limit: usize) -> Self {
        Self {
            element,
            items,
            limit,
            same: T::eq,
        }
    }

    /// Compares items with `same`, for items whose identity is only a part of them.
    pub fn compared_by(self, same: fn(&T, &T) -> bool) -> Self {
        Self { same, ..self }
    }

    /// Adds `item`, which a refusal calls `label`.
    pub fn add(&mut self, item: T, label: impl Display) -> Outcome<()> {
        if self.position(&item).is_some() {
            let reason = format!("{label} is there already; do not add it again");
            return Err(self.element.against_policy(label, reason));
        }
        if self.items.len() >= self.limit {
            let reason = format!("{label} is one too many; keep to {} at most", self.limit);
            return Err(self.element.against_policy(label, reason));
        }
        self.items.push(item);
        Ok(())
    }

    /// Removes `item`, which a refusal calls `label`.
    pub fn remove(&mut self, item: &T, label: impl Display) -> Outcome<()> {
        let Some(position) = self.position(item) else {
            let reason = format!("{label} is not there; remove only what an info shows");
            return Err(self.element.against_policy(label, reason));
        };
        self.items.remove(position);
        Ok(())
    }

    fn position(&self, wanted: &T) -> Option<usize> {
        self.items.iter().position(|item| (self.same)(item, wanted))
    }
}
