//! Saves and ends records, with all that follows when an object changes hands.

pub mod audit;
pub mod sponsored;
pub mod succession;
pub mod versions;

pub use self::audit::audit;
pub use self::sponsored::{is_sponsored, shown_by, sponsored};
pub use self::versions::{Version, amend, last_holder, last_owner, look_again_later, retire};
use crate::dialects::strategies::Hosts;
use crate::registrar::backend::Backend;
use crate::registrar::objects::{Record, children};
use crate::store::{Result, Transaction};

/// The hosts that leave the gateway together with a domain. At DNS-LU none does.
pub fn dependents(tx: &Transaction<'_>, backend: &Backend, domain: &Record) -> Result<Vec<Record>> {
    if backend.strategies().hosts == Hosts::Independent {
        Ok(Vec::new())
    } else {
        children(tx, domain)
    }
}
