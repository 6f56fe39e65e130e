//! Members and what they own.

pub mod accounts;
pub mod alerts;
pub mod backend;
pub mod bidders;
pub mod billing;
pub mod notify;
pub mod objects;
pub mod ownership;
pub mod scheduled_commands;
pub mod services;
pub mod telhosting;
pub mod transfers;
pub mod zones;
