//! How registries differ, as plain values that the gateway and the embedded registry both read.
//!
//! Start with [`profiles`]: a [`Profile`] describes a kind of registry and chooses its
//! [`strategies`]. A [`Policy`] is a profile's defaults with the operator's settings on top. The
//! other modules are the parts of those two, and the rules for [`names`].
//!
//! The crate is internal to eppgate, and no promise to users covers its items.

pub mod check_reasons;
pub mod embedded;
pub mod idn;
pub mod names;
pub mod passwords;
pub mod phases;
pub mod policy;
pub mod profiles;
mod punycode;
pub mod strategies;

pub use self::phases::Phase;
pub use self::policy::{ContactRole, Policy};
pub use self::profiles::{Driver, Profile};

/// The gateway's own id at every embedded registry. It is never billed, and can log in only if
/// the operator gives it a password.
pub const IN_PROCESS_ID: &str = "gateway";
