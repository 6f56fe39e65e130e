//! Commands on domains, and the groups of fields that they share.

pub mod advertising;
pub mod authinfo;
pub mod check;
pub mod create;
pub mod delegate;
mod dnssec;
mod frames;
pub mod groundwork;
mod house;
mod idn;
pub mod inquire;
pub mod lapse;
pub mod modify;
mod name_servers;
pub mod restore;
pub mod status;
pub mod suggestion;
mod telhosting;
pub mod undelete;
pub mod update;
