//! x

pub mod eligibility;
pub mod auction;
