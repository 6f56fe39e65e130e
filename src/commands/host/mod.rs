//! Commands on hosts.

pub mod create;
pub mod delete;
pub mod inquire;
pub mod modify;
pub mod rights;
