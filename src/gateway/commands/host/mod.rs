//! Commands on hosts.

pub mod create;
pub mod delete;
pub mod independent;
pub mod inquire;
pub mod modify;
pub mod presence;
pub mod rights;
pub mod update;
