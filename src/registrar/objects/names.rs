//! E-mail addresses, watches and protections, as their registry describes them.

use eppgate_epp_client::{AuthInfo, email, grace, protection, watch};
use jiff::civil::Date;

use super::kinds::Header;
use super::registrations::with_roles;
use super::{Kind, Object, Registration};

pub type Email = email::InfoData;
pub type Watch = watch::InfoData;
pub type Protection = protection::InfoData;

impl Object for Email {
    const KIND: Kind = Kind::Email;
    type Query = email::Info;

    fn query(name: &str, auth_info: Option<AuthInfo>) -> Self::Query {
        Self::Query {
            name: name.into(),
            auth_info,
        }
    }

    fn set_auth_info(&mut self, auth_info: Option<AuthInfo>) {
        self.auth_info = auth_info;
    }

    fn header(&self) -> Header<'_> {
        Header {
            name: &self.name,
            repository_id: &self.repository_id,
            statuses: &self.statuses,
            sponsor: &self.sponsor,
            creator: self.creator.as_deref(),
            created: self.created,
            updater: self.updater.as_deref(),
            updated: self.updated,
            transferred: self.transferred,
            expires: self.expires,
            auth_info: self.auth_info.as_ref(),
        }
    }
}

impl Registration for Email {
    const ROLES: &[&str] = super::Domain::ROLES;

    fn contacts(&self) -> impl Iterator<Item = (String, String)> {
        with_roles(&self.registrant, &self.contacts)
    }

    fn expiry_day(&self) -> Option<Date> {
        self.expiry_day
    }

    fn grace_statuses(&self) -> &[grace::Status] {
        &self.grace_statuses
    }
}

impl Object for Watch {
    const KIND: Kind = Kind::Watch;
    type Query = watch::Info;

    fn query(id: &str, auth_info: Option<AuthInfo>) -> Self::Query {
        Self::Query {
            id: id.into(),
            auth_info,
        }
    }

    fn set_auth_info(&mut self, auth_info: Option<AuthInfo>) {
        self.auth_info = auth_info;
    }

    fn header(&self) -> Header<'_> {
        Header {
            name: &self.repository_id,
            repository_id: &self.repository_id,
            statuses: &self.statuses,
            sponsor: &self.sponsor,
            creator: self.creator.as_deref(),
            created: self.created,
            updater: self.updater.as_deref(),
            updated: self.updated,
            transferred: self.transferred,
            expires: self.expires,
            auth_info: self.auth_info.as_ref(),
        }
    }
}

impl Registration for Watch {
    const ROLES: &[&str] = &["registrant"];

    fn contacts(&self) -> impl Iterator<Item = (String, String)> {
        with_roles(&self.registrant, &self.contacts)
    }

    fn expiry_day(&self) -> Option<Date> {
        self.expiry_day
    }

    fn grace_statuses(&self) -> &[grace::Status] {
        &self.grace_statuses
    }
}

impl Object for Protection {
    const KIND: Kind = Kind::Protection;
    type Query = protection::Info;

    fn query(id: &str, auth_info: Option<AuthInfo>) -> Self::Query {
        Self::Query {
            id: id.into(),
            auth_info,
        }
    }

    fn set_auth_info(&mut self, auth_info: Option<AuthInfo>) {
        self.auth_info = auth_info;
    }

    fn header(&self) -> Header<'_> {
        Header {
            name: &self.repository_id,
            repository_id: &self.repository_id,
            statuses: &self.statuses,
            sponsor: &self.sponsor,
            creator: self.creator.as_deref(),
            created: self.created,
            updater: self.updater.as_deref(),
            updated: self.updated,
            transferred: self.transferred,
            expires: self.expires,
            auth_info: self.auth_info.as_ref(),
        }
    }
}

impl Registration for Protection {
    const ROLES: &[&str] = &["registrant", "admin"];

    fn contacts(&self) -> impl Iterator<Item = (String, String)> {
        with_roles(&self.registrant, &self.contacts)
    }

    fn expiry_day(&self) -> Option<Date> {
        self.expiry_day
    }

    fn grace_statuses(&self) -> &[grace::Status] {
        &self.grace_statuses
    }
}
