//! Commands on contacts.

pub mod create;
pub mod delete;
mod details;
pub mod inquire;
pub mod modify;
