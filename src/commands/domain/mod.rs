//! Commands on domains, and the groups of fields that they share.

pub mod authinfo;
pub mod check;
mod contacts;
pub mod create;
pub mod delete;
mod dnssec;
mod groundwork;
pub mod inquire;
pub mod lapse;
pub mod modify;
mod name_servers;
mod period;
mod price;
mod quotes;
pub mod renew;
pub mod restore;
mod standing;
pub mod status;
pub mod transfer;
pub mod undelete;
mod update;
