//! The objects that are registered for a time, and have contacts.

use eppgate_epp_client::{domain, grace};
use jiff::civil::Date;

use super::{Domain, Object};

pub trait Registration: Object + PartialEq {
    /// The contacts that its registry can hold. The gateway keeps any others.
    const ROLES: &[&str] = &["registrant", "admin", "tech", "billing"];

    /// As role and id, the registrant first.
    fn contacts(&self) -> impl Iterator<Item = (String, String)>;

    /// The expiry date in the registry's own calendar.
    fn expiry_day(&self) -> Option<Date>;

    fn grace_statuses(&self) -> &[grace::Status];

    fn subordinate_hosts(&self) -> &[String] {
        &[]
    }
}

fn in_role(role: &str, id: &Option<String>) -> Option<(String, String)> {
    id.clone().map(|id| (role.into(), id))
}

fn listed(contacts: &[domain::Contact]) -> impl Iterator<Item = (String, String)> {
    contacts.iter().map(|it| (it.role.unwrap_or_default().to_string(), it.id.clone()))
}

impl Registration for Domain {
    fn contacts(&self) -> impl Iterator<Item = (String, String)> {
        in_role("registrant", &self.registrant).into_iter().chain(listed(&self.contacts))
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
