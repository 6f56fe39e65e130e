//! The passwords with which the gateway logs in elsewhere. No error shows one.

use std::path::Path;

use anyhow::{Context, ensure};

use crate::text_file;

/// Where the configuration says that a password is.
pub enum Source<'a> {
    Text(&'a str),
    File(&'a Path),
    Variable(&'a str),
}

impl Source<'_> {
    pub fn read(self) -> anyhow::Result<String> {
        let text = match self {
            Self::Text(text) => text.into(),
            Self::File(path) => text_file::read(path).context("`password_file`")?,
            // The variable's own error would quote its value.
            Self::Variable(name) => std::env::var(name).ok().with_context(|| {
                format!("`password_env`: set the environment variable {name} to the password")
            })?,
        };
        let password = text.trim();
        ensure!(!password.is_empty(), "the password is empty");
        ensure!(
            !password.contains(char::is_control),
            "the password must be a single line"
        );
        Ok(password.into())
    }
}
