//! x

pub mod update;
pub mod info;
pub mod delete;
pub mod create;
