//! The registry's objects, their tables, and the rules that hold whichever command changes them.
//!
//! The model knows no flow. It reaches the life cycle and a profile's own rules through the
//! `Behaviour` in its `Context`.

pub mod application;
pub mod balance;
pub mod behaviour;
pub mod billing;
pub mod contact;
pub mod context;
pub mod deadlines;
pub mod dnslu;
pub mod domain;
pub mod email;
pub mod host;
pub mod interests;
pub mod links;
pub mod lists;
pub mod mailbox;
pub mod names;
pub mod object;
pub mod pattern;
pub mod poll;
pub mod protection;
pub mod registration;
mod services;
pub mod statuses;
pub mod transfer;
pub mod variants;
pub mod watch;

pub use self::dnslu::{
    ContactState, DomainState, HostState, domain_of_profile_command, is_profile_query,
};
