//! Registers a domain.

use jiff::Timestamp;
use jiff::civil::Date;

use super::{Contact, NameServers};
use crate::client::{Body, Payload};
use crate::mapping::{DOMAIN, Mapping};
use crate::sections::Sections;
use crate::xml::{Encode, Fault, ID, Node, Writer};
use crate::{AuthInfo, Command, Period, dnssec, fee, namespace};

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
        /// The fee agreed to.
        pub fee: Option<fee::Price>,
    }
}

record! {
    /// The answer to [`Create`].
    pub struct CreateData {
        /// The name.
        pub name: String,
        /// When it was registered; the Unix epoch if the answer does not say.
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
        if let Some(fee) = &self.fee {
            fee.write_agreed(out, "create");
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
            fee: fee::Price::read_agreed(node, "create")?,
        })
    }
}

impl Payload for CreateData {
    fn read(body: Body) -> Result<Self, Fault> {
        Self::read_as(&DOMAIN, body)
    }
}

impl CreateData {
    pub(crate) fn read_as(mapping: &Mapping, body: Body) -> Result<Self, Fault> {
        let node = body.data(mapping.namespace, "creData")?;
        Ok(Self {
            name: mapping.read_name(node)?,
            created: node.readable_time("crDate").unwrap_or_default(),
            expires: node.optional_time("exDate")?,
            expiry_day: node.optional_day("exDate"),
        })
    }

    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(namespace::DOMAIN, "creData", |out| {
            out.leaf("name", &self.name);
            out.leaf("crDate", self.created);
            out.leaves("exDate", self.expires);
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, answers_survive, assert_refused, commands_survive};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Create {
            name: random.name(),
            period: random.period(),
            name_servers: random.name_servers(),
            registrant: random.maybe(Random::id),
            contacts: random.contacts(),
            auth_info: random.auth_info(),
            dnssec: random.dnssec(),
            fee: random.maybe(Random::price),
        });
    }

    #[test]
    fn any_answer_survives() {
        answers_survive::<Create>(|random| {
            let (expires, expiry_day) = random.expiry();
            CreateData {
                name: random.dns_name(),
                created: random.time(),
                expires,
                expiry_day,
            }
        });
    }

    #[test]
    fn faults_get_their_own_codes() {
        for (part, code, hint) in [
            ("<d:period unit='y'>-1</d:period>", 2004, "from 1 to 99"),
            ("<d:period unit='y'>100</d:period>", 2004, "from 1 to 99"),
            ("<d:period unit='y'>1.5</d:period>", 2005, "whole number"),
            ("<d:period unit='d'>1</d:period>", 2005, "must be y or m"),
            ("<d:period>1</d:period>", 2003, "the attribute unit"),
            ("<d:ns/>", 2003, "<hostObj> or <hostAttr>"),
            (
                "<d:ns><d:hostObj>a</d:hostObj><d:hostAttr/></d:ns>",
                2001,
                "<hostAttr>",
            ),
            (
                "<d:registrant>ab</d:registrant>",
                2004,
                "3 to 16 characters",
            ),
            (
                "<d:contact type='owner'>abc</d:contact>",
                2005,
                "admin, billing, tech",
            ),
            (
                "<d:authInfo><d:pw roid='C1'/></d:authInfo>",
                2005,
                "repository id",
            ),
            (
                "<d:authInfo><d:ext><h:info/></d:ext></d:authInfo>",
                2102,
                "use <pw>",
            ),
        ] {
            let secret = "<d:authInfo><d:pw>secret</d:pw></d:authInfo>";
            let create = format!("<d:create><d:name>a.example</d:name>{part}{secret}</d:create>");
            assert_refused(&format!("<create>{create}</create>"), code, hint);
        }
    }
}
