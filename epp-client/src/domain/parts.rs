//! The contacts and name servers of a domain.

use std::net::IpAddr;

use serde::{Deserialize, Serialize};

use crate::host::address;
use crate::xml::{ANY, Fault, ID, Node, Writer};

keywords! {
    /// What a contact does for a domain.
    pub enum Role {
        /// Administrative contact.
        #[default]
        Admin = "admin",
        /// Billing contact.
        Billing = "billing",
        /// Technical contact.
        Tech = "tech",
    }
}

record! {
    /// A contact of a domain.
    pub struct Contact {
        /// Its role, which the protocol lets a sender omit.
        pub role: Option<Role>,
        /// The id of the contact object.
        pub id: String,
    }
}

impl Contact {
    /// Returns the contact `id` in `role`.
    pub fn new(role: Role, id: impl Into<String>) -> Self {
        Self {
            role: Some(role),
            id: id.into(),
        }
    }
}

/// A domain's name servers, in the one form that its registry uses.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum NameServers {
    /// The names of host objects (`hostObj`).
    Objects(Vec<String>),
    /// Names with their glue, where a registry has no host objects (`hostAttr`).
    Attributes(Vec<NameServer>),
}

record! {
    /// A name server that is no object of its own.
    pub struct NameServer {
        /// Its name.
        pub name: String,
        /// Its glue.
        pub addresses: Vec<IpAddr>,
    }
}

impl Default for NameServers {
    fn default() -> Self {
        Self::Objects(Vec::new())
    }
}

impl From<Vec<String>> for NameServers {
    fn from(names: Vec<String>) -> Self {
        Self::Objects(names)
    }
}

impl NameServers {
    /// Returns the names of the servers, in either form.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let (objects, attributes): (&[String], &[NameServer]) = match self {
            Self::Objects(names) => (names, &[]),
            Self::Attributes(servers) => (&[], servers),
        };
        objects
            .iter()
            .chain(attributes.iter().map(|server| &server.name))
            .map(String::as_str)
    }

    /// Returns whether there is no name server.
    pub fn is_empty(&self) -> bool {
        self.names().next().is_none()
    }
}

impl Contact {
    pub(crate) fn read_all(parent: Node) -> Result<Vec<Self>, Fault> {
        parent.readable_list("contact", ANY, |node| {
            Ok(Self {
                role: node.attribute_keyword("type")?,
                id: node.identifier(ID)?,
            })
        })
    }

    pub(crate) fn write_all(out: &mut Writer, contacts: &[Self]) {
        for Self { role, id } in contacts {
            out.leaf_with("contact", &[("type", role.map(Role::as_str))], id);
        }
    }
}

impl NameServers {
    pub(super) fn read(parent: Node) -> Result<Self, Fault> {
        let Some(list) = parent.child("ns") else {
            return Ok(Self::default());
        };
        let names = list.readable_list("hostObj", ANY, Node::dns_name)?;
        if !names.is_empty() {
            return Ok(Self::Objects(names));
        }
        let servers = list.readable_list("hostAttr", ANY, |server| {
            let name = server.required("hostName")?.dns_name()?;
            Ok(NameServer {
                name,
                addresses: address::read_all(server, "hostAddr")?,
            })
        })?;
        if !servers.is_empty() {
            return Ok(Self::Attributes(servers));
        }
        if list.is_strict() {
            return Err(list.lacks("<hostObj> or <hostAttr>; or leave it out"));
        }
        Ok(Self::default())
    }

    pub(super) fn write(&self, out: &mut Writer) {
        out.unless_empty("ns", |out| match self {
            Self::Objects(names) => out.leaves("hostObj", names),
            Self::Attributes(servers) => {
                for server in servers {
                    out.element("hostAttr", |out| {
                        out.leaf("hostName", &server.name);
                        address::write_all(out, "hostAddr", &server.addresses);
                    });
                }
            }
        });
    }
}
