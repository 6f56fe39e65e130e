//! The names of e-mail addresses, and the domains that they lie under.

use eppgate_payload_spec::DomainName;
use store::{Result, Transaction};

/// Returns the address in lower case, with the domain in Punycode, so that each address has one
/// spelling.
pub fn canonical(address: &str) -> String {
    in_punycode(address).to_lowercase()
}

pub fn in_punycode(address: &str) -> String {
    let (user, domain) = address.rsplit_once('@').unwrap_or_default();
    DomainName::parse(domain).map_or(address.into(), |domain| {
        format!("{user}@{}", domain.ascii())
    })
}

pub fn domain(address: &str) -> &str {
    address
        .rsplit_once('@')
        .map_or(address, |(_, domain)| domain)
}

/// Returns the parent under which an address is recorded. The at sign keeps a domain's addresses
/// apart from its hosts, which follow it everywhere.
pub fn parent(address: &str) -> String {
    format!("@{}", domain(address))
}

/// Returns whether a member has an address under `domain`.
pub fn any_under(tx: &Transaction<'_>, registry: &str, domain: &str) -> Result<bool> {
    let sql = "SELECT 1 FROM objects WHERE parent = ?1 AND registry = ?2 LIMIT 1";
    tx.exists(sql, &[&parent(domain), &registry])
}

/// Returns whether a member has an address under `domain` at any registry.
pub fn any_anywhere(tx: &Transaction<'_>, domain: &str) -> Result<bool> {
    tx.exists(
        "SELECT 1 FROM objects WHERE parent = ?1 LIMIT 1",
        &[&parent(domain)],
    )
}
