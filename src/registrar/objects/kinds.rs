//! The kinds of object, and what all objects have in common.

use std::fmt;

use eppgate_epp_client::{AuthInfo, Command, StatusEntry, contact, domain, host, namespace};
use eppgate_payload_spec::keys::{self, Key};
use eppgate_payload_spec::{DomainName, Payload};
use jiff::Timestamp;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::retained::Retained;

/// The sorts of object. The name is stored, and starts the object's payload keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Contact,
    Host,
    Domain,
    Email,
    Watch,
    Protection,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Contact => "contact",
            Self::Host => "host",
            Self::Domain => "domain",
            Self::Email => "email",
            Self::Watch => "watch",
            Self::Protection => "protection",
        }
    }

    /// Returns the prefix of this kind's payload keys.
    pub fn keys(self) -> Key<keys::Object> {
        match self {
            Self::Contact => keys::CONTACT,
            Self::Host => keys::HOST,
            Self::Domain => keys::DOMAIN,
            Self::Email => keys::EMAIL,
            Self::Watch => keys::WATCH,
            Self::Protection => keys::PROTECTION,
        }
    }

    /// Returns the kind's EPP mapping, if that is one that a registry may lack.
    pub fn optional_mapping(self) -> Option<&'static str> {
        match self {
            Self::Email => Some(namespace::EMAIL),
            Self::Watch => Some(namespace::WATCH),
            Self::Protection => Some(namespace::PROTECTION),
            _ => None,
        }
    }

    /// Returns whether an object of this kind has no name but its id.
    pub fn is_named_by_id(self) -> bool {
        matches!(self, Self::Contact | Self::Watch | Self::Protection)
    }

    /// Returns the payload key under `prefix` that holds an object's name.
    pub fn name_key(self, prefix: &str) -> String {
        match self {
            _ if self.is_named_by_id() => format!("{prefix}.id"),
            Self::Email => format!("{prefix}.address"),
            _ => format!("{prefix}.name"),
        }
    }

    /// Returns the fields under `prefix` that name an object. A name in the DNS is also given in
    /// Unicode.
    pub fn naming(self, prefix: &str, name: &str) -> Payload {
        let mut fields = Payload::new();
        fields.push(self.name_key(prefix), name);
        if !self.is_named_by_id()
            && self != Self::Email
            && let Ok(name) = DomainName::parse(name)
        {
            fields.push(format!("{prefix}.name.i15d"), name.unicode());
        }
        fields
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

/// The facts that a registry tells of any object.
pub struct Header<'a> {
    /// What frames call the object: its name, its address or its id.
    pub name: &'a str,
    pub repository_id: &'a str,
    pub statuses: &'a [StatusEntry],
    pub sponsor: &'a str,
    pub creator: Option<&'a str>,
    pub created: Option<Timestamp>,
    pub updater: Option<&'a str>,
    pub updated: Option<Timestamp>,
    pub transferred: Option<Timestamp>,
    pub expires: Option<Timestamp>,
    pub auth_info: Option<&'a AuthInfo>,
}

/// An object as its registry describes it.
pub trait Object: Clone + PartialEq + Serialize + DeserializeOwned + Send + Sync + 'static {
    const KIND: Kind;
    type Query: Command<Data = Self> + Send + Sync;

    /// Returns the command that asks for the object.
    fn query(name: &str, auth_info: Option<AuthInfo>) -> Self::Query;

    fn header(&self) -> Header<'_>;

    fn name_servers(&self) -> impl Iterator<Item = &str> {
        std::iter::empty()
    }

    fn set_auth_info(&mut self, _: Option<AuthInfo>) {}

    /// Returns a domain's registrant and other contacts, each once.
    fn contact_ids(&self) -> Vec<&str> {
        Vec::new()
    }

    /// Adds what the gateway keeps in its registry's place.
    fn complete(&mut self, _: &Retained) {}
}

pub type Contact = contact::InfoData;
pub type Host = host::InfoData;
pub type Domain = domain::InfoData;

impl Object for Contact {
    const KIND: Kind = Kind::Contact;
    type Query = contact::Info;

    fn query(id: &str, auth_info: Option<AuthInfo>) -> contact::Info {
        contact::Info {
            id: id.into(),
            auth_info,
        }
    }

    fn set_auth_info(&mut self, auth_info: Option<AuthInfo>) {
        self.auth_info = auth_info;
    }

    fn complete(&mut self, retained: &Retained) {
        retained.complete_contact(self);
    }

    fn header(&self) -> Header<'_> {
        Header {
            name: &self.id,
            repository_id: &self.repository_id,
            statuses: &self.statuses,
            sponsor: &self.sponsor,
            creator: Some(self.creator.as_str()).filter(|creator| !creator.is_empty()),
            created: Some(self.created).filter(|created| *created != Timestamp::default()),
            updater: self.updater.as_deref(),
            updated: self.updated,
            transferred: self.transferred,
            expires: None,
            auth_info: self.auth_info.as_ref(),
        }
    }
}

impl Object for Host {
    const KIND: Kind = Kind::Host;
    type Query = host::Info;

    fn query(name: &str, _: Option<AuthInfo>) -> host::Info {
        host::Info { name: name.into() }
    }

    fn header(&self) -> Header<'_> {
        Header {
            name: &self.name,
            repository_id: &self.repository_id,
            statuses: &self.statuses,
            sponsor: &self.sponsor,
            creator: Some(self.creator.as_str()).filter(|creator| !creator.is_empty()),
            created: Some(self.created).filter(|created| *created != Timestamp::default()),
            updater: self.updater.as_deref(),
            updated: self.updated,
            transferred: self.transferred,
            expires: None,
            auth_info: None,
        }
    }
}

impl Object for Domain {
    const KIND: Kind = Kind::Domain;
    type Query = domain::Info;

    fn query(name: &str, auth_info: Option<AuthInfo>) -> domain::Info {
        domain::Info {
            name: name.into(),
            auth_info,
            ..Default::default()
        }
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

    fn name_servers(&self) -> impl Iterator<Item = &str> {
        self.name_servers.names()
    }

    fn set_auth_info(&mut self, auth_info: Option<AuthInfo>) {
        self.auth_info = auth_info;
    }

    fn contact_ids(&self) -> Vec<&str> {
        let others = self.contacts.iter().map(|contact| contact.id.as_str());
        let mut ids: Vec<_> = self
            .registrant
            .as_deref()
            .into_iter()
            .chain(others)
            .collect();
        ids.sort_unstable();
        ids.dedup();
        ids
    }

    fn complete(&mut self, retained: &Retained) {
        retained.complete_domain(self);
    }
}
