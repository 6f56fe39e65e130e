//! Finds the way through a document.

use super::entry::Entry;
use super::{Bounds, Document, Fault};

/// An element or an attribute. Finding one by its name marks it as read.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub(super) document: &'a Document<'a>,
    pub(super) entry: &'a Entry<'a>,
    pub(super) index: usize,
}

impl<'a> Node<'a> {
    pub fn name(self) -> &'a str {
        self.entry.name
    }

    pub fn namespace(self) -> &'a str {
        self.entry.namespace
    }

    pub fn is(self, namespace: &str, name: &str) -> bool {
        self.name() == name && self.namespace() == namespace
    }

    /// Returns whether the node is part of a client's frame, which has to follow the schema.
    pub fn is_strict(self) -> bool {
        self.document.strict
    }

    pub fn was_read(self) -> bool {
        self.entry.visit.get() > 0
    }

    /// Marks the node as read.
    pub fn visit(self) -> Self {
        if !self.was_read() {
            self.document.visits.update(|visits| visits + 1);
            self.entry.visit.set(self.document.visits.get());
        }
        self
    }

    /// Returns the parent element. The root is its own parent.
    pub fn parent(self) -> Self {
        self.document.node(self.entry.parent).unwrap_or(self)
    }

    fn attributes_and_children(self) -> impl Iterator<Item = Self> {
        let within = move |index| self.document.node(index).filter(|_| index < self.entry.end);
        std::iter::successors(within(self.index + 1), move |node| within(node.entry.end))
    }

    /// Returns every child element, without marking any as read.
    pub fn elements(self) -> impl Iterator<Item = Self> {
        self.attributes_and_children()
            .filter(|node| !node.entry.is_attribute)
    }

    /// Returns the children of this name in the element's own namespace.
    pub fn children(self, name: &str) -> impl Iterator<Item = Self> {
        self.elements()
            .filter(move |child| child.is(self.namespace(), name))
            .map(Self::visit)
    }

    pub fn child(self, name: &str) -> Option<Self> {
        self.child_in(self.namespace(), name)
    }

    pub fn child_in(self, namespace: &str, name: &str) -> Option<Self> {
        self.elements()
            .find(|child| child.is(namespace, name))
            .map(Self::visit)
    }

    pub fn required(self, name: &str) -> Result<Self, Fault> {
        self.child(name)
            .ok_or_else(|| self.lacks(&format!("<{name}>")))
    }

    /// Reads the child of this name, if there is one.
    pub fn optional<T>(
        self,
        name: &str,
        read: impl FnOnce(Self) -> Result<T, Fault>,
    ) -> Result<Option<T>, Fault> {
        self.child(name).map(read).transpose()
    }

    /// Reads all children of this name, of which a strict document must have `count`.
    pub fn list<T>(
        self,
        name: &str,
        count: Bounds,
        read: impl FnMut(Self) -> Result<T, Fault>,
    ) -> Result<Vec<T>, Fault> {
        let items = self
            .children(name)
            .map(read)
            .collect::<Result<Vec<_>, _>>()?;
        if !self.is_strict() || count.contains(&items.len()) {
            Ok(items)
        } else if items.is_empty() {
            Err(self.lacks(&format!("<{name}>")))
        } else {
            Err(self.misplaced(&format!("may hold <{name}> at most {} times", count.end())))
        }
    }

    /// Reads like [`Self::list`], but skips the unreadable children in a server's frame.
    pub fn readable_list<T>(
        self,
        name: &str,
        count: Bounds,
        mut read: impl FnMut(Self) -> Result<T, Fault>,
    ) -> Result<Vec<T>, Fault> {
        if self.is_strict() {
            return self.list(name, count, read);
        }
        Ok(self
            .children(name)
            .filter_map(|child| read(child).ok())
            .collect())
    }

    /// Replaces a server's fault in `part` with the default, for a part that a client can do
    /// without.
    pub fn or_default_if_lenient<T: Default>(self, part: Result<T, Fault>) -> Result<T, Fault> {
        if self.is_strict() {
            part
        } else {
            Ok(part.unwrap_or_default())
        }
    }

    pub fn attribute(self, name: &str) -> Option<Self> {
        let mut attributes = self
            .attributes_and_children()
            .take_while(|node| node.entry.is_attribute);
        attributes
            .find(|attribute| attribute.name() == name)
            .map(Self::visit)
    }

    pub fn required_attribute(self, name: &str) -> Result<Self, Fault> {
        self.attribute(name)
            .ok_or_else(|| self.lacks(&format!("the attribute {name}")))
    }

    /// Returns the extension of this name in the command whose object element this is.
    pub fn command_extension(self, namespace: &str, name: &str) -> Option<Self> {
        self.parent()
            .parent()
            .child("extension")?
            .child_in(namespace, name)
    }
}
