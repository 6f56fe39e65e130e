//! Watches, which report registrations that match a pattern (nameWatch-1.0).
//!
//! One is known by the repository id that its create returns.

mod create;
mod delete;
mod info;
mod renew;
mod report;
mod update;

pub use create::{Create, CreateData};
pub use delete::Delete;
pub use info::{Info, InfoData};
pub use renew::{Renew, RenewData};
pub use report::{Frequency, Report};
pub use update::Update;
