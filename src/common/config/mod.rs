//! The means to read a configuration file: its TOML, the secrets that it points to, and its
//! numbers.

pub mod positive;
pub mod secret;
pub mod toml_text;
