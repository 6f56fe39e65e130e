//! x

pub mod renew;
pub mod name_objects;
pub mod host;
pub mod fees;
pub mod eligibility;
pub mod domain;
pub mod dispatch;
pub mod contact;
pub mod check;
pub mod auction;
pub mod application;
