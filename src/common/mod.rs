//! What all layers share.

pub mod money;
pub mod network;
pub mod password;
pub mod positive;
pub mod public_url;
pub mod report;
pub mod text_file;
pub mod tls;
pub mod toml_text;
