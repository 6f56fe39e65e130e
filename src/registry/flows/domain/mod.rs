//! x

pub mod update;
pub mod transfer;
pub mod restore;
pub mod launch;
pub mod info;
pub mod idn;
pub mod delete;
pub mod create;
