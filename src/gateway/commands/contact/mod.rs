//! Commands on contacts.

pub mod autosync;
pub mod create;
pub mod delete;
pub mod details;
mod disclosure;
pub mod follow;
pub mod inquire;
pub mod modify;
mod rights;
mod shortfall;
