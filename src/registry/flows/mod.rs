//! The standard flows, which `dispatch` chooses by command. Each reads top to bottom like its
//! policy.

pub mod application;
pub mod auction;
pub mod balance;
pub mod check;
pub mod contact;
pub mod dispatch;
pub mod domain;
pub mod eligibility;
pub mod fees;
pub mod host;
pub mod name_objects;
pub mod poll;
pub mod renew;
