//! Protections, which block registrations that match a pattern (defReg-1.0).
//!
//! One is known by the repository id that its create returns.

mod check;
mod create;
mod delete;
mod info;
mod parts;
mod renew;
mod update;

pub use check::{Check, CheckData};
pub use create::{Create, CreateData};
pub use delete::Delete;
pub use info::{Info, InfoData};
pub use parts::Trademark;
pub use renew::{Renew, RenewData};
pub use update::Update;
