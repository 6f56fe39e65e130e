//! A parsed frame.

use std::cell::Cell;

use super::entry::Entry;
use super::text::is_blank;
use super::{Fault, Node, parser};
use crate::namespace;

/// The elements and attributes of a frame, in the order in which they stand.
pub struct Document<'a> {
    pub(super) entries: Vec<Entry<'a>>,
    pub(super) strict: bool,
    pub(super) visits: Cell<u32>,
}

impl<'a> Document<'a> {
    /// Parses a client's frame.
    pub fn strict(frame: &'a [u8]) -> Result<Self, Fault> {
        Self::parse(parser::decode_strictly(frame)?, true)
    }

    /// Parses a server's frame.
    pub fn lenient(frame: &'a str) -> Result<Self, Fault> {
        Self::parse(frame, false)
    }

    fn parse(frame: &'a str, strict: bool) -> Result<Self, Fault> {
        Ok(Self {
            entries: parser::parse(frame, strict)?,
            strict,
            visits: Cell::new(0),
        })
    }

    pub fn root(&self) -> Option<Node<'_>> {
        self.node(0)
    }

    /// Returns the root, which must be `<epp>`.
    pub fn epp(&self) -> Result<Node<'_>, Fault> {
        let root = self.root().filter(|root| root.is(namespace::EPP, "epp"));
        root.map(Node::visit).ok_or_else(|| {
            Fault::syntax(format!(
                "the root element must be <epp> of {}",
                namespace::EPP
            ))
        })
    }

    /// Refuses what no reader asked for, and elements that stand in the wrong order.
    pub fn finish(&self) -> Result<(), Fault> {
        for node in (0..self.entries.len()).filter_map(|index| self.node(index)) {
            if !node.was_read() {
                return Err(node.unexpected());
            }
            if node.entry.text_was_read.get() || node.entry.is_attribute {
                continue;
            }
            if !is_blank(&node.entry.text) {
                return Err(node.misplaced("cannot hold text; remove the text"));
            }
            check_order(node)?;
        }
        Ok(())
    }

    pub(super) fn node(&self, index: usize) -> Option<Node<'_>> {
        self.entries.get(index).map(|entry| Node {
            document: self,
            entry,
            index,
        })
    }
}

/// Refuses children that do not stand in the order in which they were read. Children of other
/// namespaces (extensions) may stand in any order.
fn check_order(parent: Node) -> Result<(), Fault> {
    let mut previous: Option<Node> = None;
    let ordered = |child: &Node| child.was_read() && child.namespace() == parent.namespace();
    for child in parent.elements().filter(ordered) {
        if let Some(earlier) = previous.filter(|earlier| earlier.entry.visit > child.entry.visit) {
            return Err(child.misplaced(&format!("must come before <{}>", earlier.name())));
        }
        previous = Some(child);
    }
    Ok(())
}
