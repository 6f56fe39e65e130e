//! What all layers share.

pub mod actions;
pub mod atp;
pub mod mail;
pub mod money;
pub mod network;
pub mod password;
pub mod positive;
pub mod prices;
pub mod public_url;
pub mod rate;
pub mod report;
pub mod statement;
pub mod text_file;
pub mod tls;
pub mod toml_text;
