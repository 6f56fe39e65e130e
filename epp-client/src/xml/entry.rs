//! One element or attribute of a parsed frame.

use std::borrow::Cow;
use std::cell::Cell;

/// An element or an attribute. An element's attributes and descendants follow it directly.
#[derive(Default)]
pub(super) struct Entry<'a> {
    pub namespace: &'a str,
    pub name: &'a str,
    pub text: Cow<'a, str>,
    pub is_attribute: bool,
    pub parent: usize,
    /// The index after its last descendant.
    pub end: usize,
    /// The entry's place in the order of reading, from 1; 0 while it is unread.
    pub visit: Cell<u32>,
    pub text_was_read: Cell<bool>,
}
