//! How registries differ.

pub mod embedded;
pub mod check_reasons;
pub mod idn;
pub mod names;
pub mod passwords;
pub mod phases;
pub mod policy;
pub mod profiles;
pub mod strategies;

pub use self::phases::Phase;
pub use self::policy::{ContactRole, Policy};
pub use self::profiles::{Driver, Profile};

/// The gateway's own id at every embedded registry. It is never billed, and can log in only if
/// the operator gives it a password.
pub const IN_PROCESS_ID: &str = "gateway";
