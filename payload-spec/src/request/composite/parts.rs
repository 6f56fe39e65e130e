//! A composite in pieces, for a caller that cannot afford to read all of it at each step.

use std::collections::BTreeSet;

use super::template::{self, Piece};
use crate::Request;

impl Request {
    /// Returns, for each subrequest, its number and the composite without all the others.
    pub fn parts(&self) -> impl Iterator<Item = (u32, Self)> {
        let envelope: Vec<_> = self
            .entries
            .iter()
            .filter(|entry| !entry.key.starts_with("sub."))
            .collect();
        self.indexes("sub").into_iter().map(move |number| {
            let start = format!("sub.{number}.");
            let own = envelope
                .iter()
                .copied()
                .chain(self.entries.starting_with(&start));
            let entries = super::Entries::new(own.cloned().collect(), |_, _| {});
            let part = Self {
                command: self.command,
                entries,
                reply: self.reply.clone(),
            };
            (number, part)
        })
    }

    /// Returns the subrequests from whose responses subrequest `number` pastes.
    pub fn sources(&self, number: u32) -> BTreeSet<u32> {
        let values = self.fields_of(number).into_iter().map(|(_, value)| value);
        let pieces = values.flat_map(|value| template::parse(value).unwrap_or_default());
        let source = |piece| match piece {
            Piece::Pasted(placeholder) => Some(placeholder.number),
            Piece::Literal(_) => None,
        };
        pieces.filter_map(source).collect()
    }
}
