//! The parts of commands that are the same for every sort of object.

pub mod create;
pub mod delete;
pub mod describe;
pub mod fields;
