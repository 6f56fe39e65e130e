//! Registers a domain.

use jiff::Timestamp;
use jiff::civil::Date;

use super::{Contact, NameServers};
use crate::client::{Body, Payload};
use crate::mapping::DOMAIN;
use crate::server::Sections;
use crate::xml::{Encode, Fault, ID, Node, Writer};
use crate::{AuthInfo, Command, Period, dnssec, namespace};

record! {
    /// Registers a domain.
    pub struct Create {
        /// Its name, in A-labels.
        pub name: String,
        /// For how long; without it, the registry decides.
        pub period: Option<Period>,
        /// Its name servers.
        pub name_servers: NameServers,
        /// The id of its holder.
        pub registrant: Option<String>,
        /// Its other contacts.
        pub contacts: Vec<Contact>,
        /// Its secret.
        pub auth_info: AuthInfo,
        /// Its DNSSEC data.
        pub dnssec: dnssec::Data,
    }
}

record! {
    /// The answer to [`Create`].
    pub struct CreateData {
        /// The name.
        pub name: String,
        /// When it was registered.
        pub created: Timestamp,
        /// When it expires.
        pub expires: Option<Timestamp>,
        /// The day of expiry in the registry's own zone, for a renewal. It is read, never written.
        pub expiry_day: Option<Date>,
    }
}

impl Command for Create {
    type Data = CreateData;
}

impl Encode for Create {
    fn write(&self, out: &mut Writer) {
        DOMAIN.command(out, "create", |out| {
            out.leaf("name", &self.name);
            Period::write_optional(out, self.period);
            self.name_servers.write(out);
            out.leaves("registrant", &self.registrant);
            Contact::write_all(out, &self.contacts);
            self.auth_info.write(out);
        });
    }

    fn write_extensions(&self, out: &mut Writer) {
        if !self.dnssec.is_empty() {
            out.scope(namespace::DNSSEC, "create", |out| self.dnssec.write(out));
        }
    }
}

impl Create {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            name: DOMAIN.read_key(node)?,
            period: Period::read_optional(node)?,
            name_servers: NameServers::read(node)?,
            registrant: node.optional("registrant", |id| id.token(ID))?,
            contacts: Contact::read_all(node)?,
            auth_info: AuthInfo::read(node.required("authInfo")?)?,
            dnssec: dnssec::Data::read(node.command_extension(namespace::DNSSEC, "create"))?,
        })
    }
}

impl Payload for CreateData {
    fn read(body: Body) -> Result<Self, Fault> {
        let node = body.data(namespace::DOMAIN, "creData")?;
        Ok(Self {
            name: DOMAIN.read_key(node)?,
            created: node.required("crDate")?.time()?,
            expires: node.optional_time("exDate")?,
            expiry_day: node.optional_day("exDate"),
        })
    }
}

impl CreateData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(namespace::DOMAIN, "creData", |out| {
            out.leaf("name", &self.name);
            out.leaf("crDate", self.created);
            out.leaves("exDate", self.expires);
        });
    }
}
