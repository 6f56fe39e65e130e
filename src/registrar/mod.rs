//! Members and what they own.

pub mod accounts;
pub mod appointments;
pub mod backend;
pub mod bidders;
pub mod billing;
pub mod notify;
pub mod objects;
pub mod services;
pub mod transfers;
pub mod zones;
