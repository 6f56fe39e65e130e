//! Which names this registry takes, and what each costs.

use std::collections::HashSet;

use common::money::prices::Prices;
use dialects::idn::Tables;
use dialects::names::{Flaw, check_label, check_prefix, first_label};

use super::context::{Element, Failure, Settings};

const MAX_NAME_BYTES: usize = 253;
const MAX_USER_BYTES: usize = 64;

impl Element {
    /// Refuses the `name` in this element for its flaw.
    pub fn flawed(self, name: &str, flaw: Flaw) -> Failure {
        match flaw {
            Flaw::OutsideRegistry => self.against_policy(name, flaw.remedy()),
            _ => self.malformed(name, flaw.remedy()),
        }
    }
}

/// Whole names, and labels for all top-level domains, each in all of its spellings.
pub struct Listed(HashSet<String>);

impl Listed {
    pub fn new<'a>(tables: &Tables, entries: impl IntoIterator<Item = &'a String>) -> Self {
        let base = |entry: &String| tables.base(entry).unwrap_or_else(|| entry.clone());
        Self(entries.into_iter().map(base).collect())
    }

    fn has(&self, tables: &Tables, name: &str) -> bool {
        let base = tables.base(name);
        let name = base.as_deref().unwrap_or(name);
        self.0.contains(name) || self.0.contains(first_label(name))
    }
}

impl Settings {
    /// Returns `name` in lower case, if this registry can register it.
    pub fn domain_name(&self, name: &str) -> Result<String, Flaw> {
        let name = self.host_name(name)?;
        if self.domain_above(&name) != Some(&name) {
            return Err(Flaw::OutsideRegistry);
        }
        check_prefix(&name)?;
        Ok(name)
    }

    /// Returns the user and domain of `address` in lower case, if this registry can register it.
    ///
    /// A user may not contain `+`, because mail servers would take the address for a variant of
    /// somebody else's.
    pub fn address_name(&self, address: &str) -> Result<(String, String), Flaw> {
        let (user, domain) = address.rsplit_once('@').ok_or(Flaw::User)?;
        let is_plain = |character: char| character.is_ascii_alphanumeric();
        let is_valid = user.len() <= MAX_USER_BYTES
            && user
                .chars()
                .all(|character| is_plain(character) || "-_.".contains(character))
            && user.starts_with(is_plain)
            && user.ends_with(is_plain)
            && !user.contains("..");
        if !is_valid {
            return Err(Flaw::User);
        }
        Ok((user.to_ascii_lowercase(), self.domain_name(domain)?))
    }

    /// Returns whether the policy keeps back this domain name or its label, in any spelling.
    pub fn reserves(&self, name: &str) -> bool {
        self.reserved.has(&self.policy.idn_tables, name)
    }

    /// Returns whether this domain name, or a variant of it, has a price of its own.
    pub fn is_spelled_like_premium(&self, name: &str) -> bool {
        self.premium.has(&self.policy.idn_tables, name)
    }

    /// Returns `name` in lower case, if a host can have it.
    pub fn host_name(&self, name: &str) -> Result<String, Flaw> {
        if name.len() > MAX_NAME_BYTES {
            return Err(Flaw::Length);
        }
        let name = name.to_ascii_lowercase();
        for label in name.split('.') {
            check_label(label)?;
        }
        let (_, last) = name.rsplit_once('.').ok_or(Flaw::Unqualified)?;
        if last.bytes().all(|byte| byte.is_ascii_digit()) || self.tlds.contains(&name) {
            return Err(Flaw::Unqualified);
        }
        Ok(name)
    }

    /// Returns the registrable name that `name` is, or lies under. An external name has none.
    pub fn domain_above<'a>(&self, name: &'a str) -> Option<&'a str> {
        let mut candidate = name;
        loop {
            let (_, rest) = candidate.split_once('.')?;
            if self.tlds.iter().any(|tld| tld == rest) {
                return Some(candidate);
            }
            candidate = rest;
        }
    }
}

impl Settings {
    pub fn prices_of(&self, name: &str) -> Prices {
        self.policy.prices_of(name, self.prices)
    }
}
