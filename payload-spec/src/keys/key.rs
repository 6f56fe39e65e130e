//! The typed key.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;
use std::ops::Deref;

use super::{Complete, Indexed, Text, Value};

/// A native key, or a prefix of keys. `T` says what it holds, and which indexes it still lacks.
///
/// A key that lacks no index dereferences to its text and converts into a `String`.
pub struct Key<T = Text> {
    pub(crate) text: Cow<'static, str>,
    pub(crate) marker: PhantomData<fn() -> T>,
}

/// A number that can stand for the `N` in a key. Indexes count from 1.
pub trait Index: fmt::Display {}

impl Index for u32 {}
impl Index for usize {}
/// A counter such as `1..` has this type when nothing else gives it one.
impl Index for i32 {}
impl<I: Index> Index for &I {}

impl<T> Key<T> {
    pub(super) fn owned(text: String) -> Self {
        Self {
            text: text.into(),
            marker: PhantomData,
        }
    }

    /// Returns the key as the catalogue has it, with `#` for each index.
    pub(crate) const fn pattern(&self) -> &str {
        match &self.text {
            Cow::Borrowed(text) => text,
            Cow::Owned(text) => text.as_str(),
        }
    }
}

impl<T: Complete> Key<T> {
    /// Returns the key's text.
    pub const fn as_str(&self) -> &str {
        self.pattern()
    }

    pub(super) fn join<U>(&self, ending: &str) -> Key<U> {
        Key::owned(format!("{self}.{ending}"))
    }
}

impl<T: Value> Key<T> {
    /// Returns the same key, to be read as text. Keys of different types can then share a list.
    pub fn as_text(&self) -> Key {
        Key {
            text: self.text.clone(),
            marker: PhantomData,
        }
    }
}

impl<T> Key<Indexed<T>> {
    /// Fills in the first index that the key lacks.
    pub fn at(&self, index: impl Index) -> Key<T> {
        let (before, after) = self.around_index();
        Key::owned(format!("{before}.{index}{after}"))
    }

    /// Returns the text before and after the first missing index: `ns` and `.name` for `ns.#.name`.
    pub(crate) fn around_index(&self) -> (&str, &str) {
        self.text.split_once(".#").unwrap_or((&self.text, ""))
    }
}

impl<T: Complete> Deref for Key<T> {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl<T: Complete> From<Key<T>> for String {
    fn from(key: Key<T>) -> Self {
        key.text.into_owned()
    }
}

impl<T: Complete> From<&Key<T>> for String {
    fn from(key: &Key<T>) -> Self {
        key.as_str().to_owned()
    }
}

impl<T: Complete> fmt::Display for Key<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

// Deriving the traits below would demand them of the marker `T` as well.

impl<T> fmt::Debug for Key<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

impl<T> Clone for Key<T> {
    fn clone(&self) -> Self {
        Self {
            text: self.text.clone(),
            marker: PhantomData,
        }
    }
}

impl<T> PartialEq for Key<T> {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl<T> Eq for Key<T> {}
