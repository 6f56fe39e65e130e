//! The settings of TelHosting at one registry.

use serde::Deserialize;

/// A `[registry.telhosting]` table.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    /// The instance of a user who is created without one.
    pub instance: String,
    /// What a hosted zone starts with, as a zone file.
    pub records: String,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            instance: "default".into(),
            records: String::new(),
        }
    }
}
