//! Commands on a member's own account and earlier commands.

pub mod inquire;
pub mod query;
pub mod statement;
pub mod status;
