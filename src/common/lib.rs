//! What all layers share.

pub mod password_hash;
pub mod config;
pub mod actions;
pub mod mail;
pub mod money;
pub mod network;
pub mod rate;
pub mod report;
pub mod text_file;
pub mod tls;
