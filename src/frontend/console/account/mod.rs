//! A member's own pages.

pub mod applications;
pub mod bids;
pub mod commands;
pub mod messages;
pub mod objects;
pub mod overview;
pub mod settings;
pub mod statement;
pub mod transfers;
pub mod users;
pub mod workbench;
pub mod zones;
