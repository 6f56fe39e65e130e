//! Extensions. Their data are fields of the commands and responses that they extend.

pub mod change;
pub mod dnslu;
pub mod dnssec;
pub mod eligibility;
pub(crate) mod extended;
pub mod fee;
pub mod grace;
pub mod idn;
pub mod launch;
pub mod names;
