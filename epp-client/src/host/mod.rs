//! Hosts (RFC 5732).

pub(crate) mod address;
mod check;
mod create;
mod delete;
mod info;
mod update;

pub use check::{Check, CheckData};
pub use create::{Create, CreateData};
pub use delete::Delete;
pub use info::{Info, InfoData};
pub use update::{Associations, Update};
