//! Commands on domains, and the groups of fields that they share.

pub mod advertising;
pub mod authinfo;
pub mod check;
pub mod create;
pub mod delegate;
mod dnssec;
mod frames;
mod house;
pub mod idn;
pub mod inquire;
pub mod lapse;
pub mod launch;
pub mod modify;
pub mod name_servers;
pub mod prerequisites;
pub mod restore;
pub mod status;
pub mod suggestion;
mod telhosting;
pub mod undelete;
pub mod update;
