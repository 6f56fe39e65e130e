//! x

pub mod update;
pub mod transfer;
pub mod info;
pub mod delete;
pub mod create;
