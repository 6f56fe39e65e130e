//! What several layers need and none of them owns.
//!
//! Each module does one job and can be read alone: amounts and prices ([`money`]), outgoing
//! [`mail`], the server's side of [`tls`], reading the configuration ([`config`]), tables for
//! people ([`report`]), and a few smaller ones. None knows of commands or registries.
//!
//! The crate is internal to eppgate, and no promise to users covers its items.

pub mod actions;
pub mod config;
pub mod mail;
pub mod money;
pub mod network;
pub mod password_hash;
pub mod rate;
pub mod report;
pub mod text_file;
pub mod tls;
