//! The parts of commands that are the same for every sort of object.

pub mod authorship;
pub mod create;
pub mod delete;
pub mod describe;
pub mod fields;
pub mod historical;
pub mod list;
pub mod list_price;
pub mod mirror;
pub mod pending;
pub mod status_modify;
pub mod statuses;
