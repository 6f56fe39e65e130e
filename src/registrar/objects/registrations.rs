//! The objects that are registered for a time, and have contacts.

use eppgate_epp_client::{domain, grace};
use jiff::civil::Date;

use super::{Domain, Object};

pub trait Registration: Object {
    /// The contacts that its registry can hold. The gateway keeps any others.
    const ROLES: &[&str] = &["registrant", "admin", "tech", "billing"];

    /// Returns the contacts as role and id, the registrant first.
    fn contacts(&self) -> impl Iterator<Item = (String, String)>;

    /// Returns the expiry date in the registry's own calendar.
    fn expiry_day(&self) -> Option<Date>;

    fn grace_statuses(&self) -> &[grace::Status];

    fn subordinate_hosts(&self) -> &[String] {
        &[]
    }
}

pub fn with_roles(
    registrant: &Option<String>,
    others: &[domain::Contact],
) -> impl Iterator<Item = (String, String)> {
    let others = others.iter().map(|contact| {
        (
            contact.role.unwrap_or_default().to_string(),
            contact.id.clone(),
        )
    });
    registrant
        .iter()
        .map(|id| ("registrant".into(), id.clone()))
        .chain(others)
}

impl Registration for Domain {
    fn contacts(&self) -> impl Iterator<Item = (String, String)> {
        with_roles(&self.registrant, &self.contacts)
    }

    fn expiry_day(&self) -> Option<Date> {
        self.expiry_day
    }

    fn grace_statuses(&self) -> &[grace::Status] {
        &self.grace_statuses
    }

    fn subordinate_hosts(&self) -> &[String] {
        &self.subordinate_hosts
    }
}
