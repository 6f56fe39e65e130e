//! The gateway as a registrar: its members, their money, what they own, and its links to
//! registries. The crate holds the records and the rules that keep them right, mostly as
//! synchronous functions of a store transaction. The commands that apply those rules are in the
//! gateway crate above it.
//!
//! Begin with [`accounts`] for members and the ledger, [`objects`] for the record of who owns
//! what, and [`backend`] for the way to each registry. [`ownership`], [`billing`] and
//! [`transfers`] build on those three.
//!
//! The crate is internal to eppgate, and no promise to users covers its items.

pub mod accounts;
pub mod alerts;
pub mod backend;
pub mod bidders;
pub mod billing;
pub mod notify;
pub mod objects;
pub mod ownership;
pub mod scheduled_commands;
pub mod services;
pub mod telhosting;
pub mod transfers;
pub mod zones;
