//! The means to read a configuration file: its TOML, the secrets that it points to, and its numbers.

pub mod toml_text;
pub mod secret;
pub mod positive;
