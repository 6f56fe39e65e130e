//! The services that a client chose at its login.

use crate::{Login, namespace};

/// The namespaces that a session logged in with.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Services(Vec<&'static str>);

impl Services {
    /// Returns every namespace that this crate implements.
    pub fn all() -> Self {
        Self(implemented().collect())
    }

    /// Returns the implemented namespaces that `login` names.
    pub fn of(login: &Login) -> Self {
        let is_named = |uri: &&str| {
            login
                .objects
                .iter()
                .chain(&login.extensions)
                .any(|named| named == uri)
        };
        Self(implemented().filter(is_named).collect())
    }

    /// Returns whether the session may use `namespace`.
    pub fn contains(&self, namespace: &str) -> bool {
        self.0.contains(&namespace)
    }
}

fn implemented() -> impl Iterator<Item = &'static str> {
    namespace::OBJECTS
        .iter()
        .chain(namespace::EXTENSIONS)
        .copied()
}
