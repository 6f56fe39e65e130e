//! x

pub mod watch;
pub mod variants;
pub mod transfer;
pub mod statuses;
pub mod registration;
pub mod protection;
pub mod poll;
pub mod pattern;
pub mod object;
pub mod names;
pub mod mailbox;
pub mod lists;
pub mod links;
pub mod interests;
pub mod host;
pub mod email;
pub mod domain;
pub mod context;
pub mod contact;
pub mod billing;
pub mod balance;
pub mod application;
