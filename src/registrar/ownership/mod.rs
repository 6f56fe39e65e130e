//! Saves and ends records, with all that follows when an object changes hands.

mod audit;
mod sponsored;
mod succession;
mod versions;

use dialects::strategies::Hosts;
use store::{Result, Transaction};

pub use self::audit::{audit, audit_delegation};
pub use self::sponsored::{is_sponsored, shown_by, sponsored};
pub use self::versions::{Version, amend, last_holder, last_owner, look_again_later, retire};
use crate::backend::Backend;
use crate::objects::{Record, children};

/// Returns the hosts that leave the gateway together with a domain. None does where hosts are
/// independent of their domains.
pub fn dependents(tx: &Transaction<'_>, backend: &Backend, domain: &Record) -> Result<Vec<Record>> {
    if backend.strategies().hosts == Hosts::Independent {
        Ok(Vec::new())
    } else {
        children(tx, domain)
    }
}
