//! Reads a domain.

use jiff::Timestamp;
use jiff::civil::Date;

use super::{Contact, NameServers};
use crate::client::{Body, Payload};
use crate::mapping::{DOMAIN, Mapping};
use crate::sections::Sections;
use crate::xml::{ANY, Encode, Fault, Node, Writer};
use crate::{AuthInfo, Command, Identity, StatusEntry, dnssec, grace, namespace};

record! {
    /// Reads a domain.
    pub struct Info {
        /// Its name.
        pub name: String,
        /// Which hosts to list.
        pub hosts: Hosts,
        /// Its secret, for a client that is not the sponsor.
        pub auth_info: Option<AuthInfo>,
    }
}

keywords! {
    /// Which hosts an [`Info`] lists.
    pub enum Hosts {
        /// Name servers and subordinate hosts.
        #[default]
        All = "all",
        /// Name servers only.
        Delegated = "del",
        /// Subordinate hosts only.
        Subordinate = "sub",
        /// Neither.
        None = "none",
    }
}

record! {
    /// The answer to [`Info`].
    pub struct InfoData {
        /// The name.
        pub name: String,
        /// The registry's id of the object (ROID).
        pub repository_id: String,
        /// Its statuses.
        pub statuses: Vec<StatusEntry>,
        /// The id of its holder.
        pub registrant: Option<String>,
        /// Its other contacts.
        pub contacts: Vec<Contact>,
        /// Its name servers.
        pub name_servers: NameServers,
        /// The hosts that lie under it.
        pub subordinate_hosts: Vec<String>,
        /// The registrar that manages it. Empty if the answer does not say: see
        /// [`Command::identity`](crate::Command::identity).
        pub sponsor: String,
        /// The registrar that created it.
        pub creator: Option<String>,
        /// When it was created.
        pub created: Option<Timestamp>,
        /// The registrar that last changed it.
        pub updater: Option<String>,
        /// When it was last changed.
        pub updated: Option<Timestamp>,
        /// When it expires.
        pub expires: Option<Timestamp>,
        /// The day of expiry in the registry's own zone, for a renewal. It is read, never written.
        pub expiry_day: Option<Date>,
        /// When it was last transferred.
        pub transferred: Option<Timestamp>,
        /// Its secret.
        pub auth_info: Option<AuthInfo>,
        /// Its DNSSEC data.
        pub dnssec: dnssec::Data,
        /// The grace periods that it is in.
        pub grace_statuses: Vec<grace::Status>,
    }
}

impl Command for Info {
    type Data = InfoData;

    fn is_read(&self) -> bool {
        true
    }

    fn identity<'a>(&self, data: &'a mut InfoData) -> Option<Identity<'a>> {
        Some(Identity {
            namespace: namespace::DOMAIN,
            name: data.name.clone(),
            repository_id: &mut data.repository_id,
            sponsor: &mut data.sponsor,
            creator: data.creator.as_deref(),
            transferred: data.transferred,
            is_sponsors_view: self.auth_info.is_none() && data.auth_info.is_some(),
        })
    }
}

impl Encode for Info {
    fn write(&self, out: &mut Writer) {
        DOMAIN.command(out, "info", |out| {
            out.leaf_with("name", &[("hosts", Some(self.hosts.as_str()))], &self.name);
            AuthInfo::write_optional(out, &self.auth_info);
        });
    }
}

impl Info {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            name: DOMAIN.read_key(node)?,
            hosts: node
                .required("name")?
                .attribute_keyword("hosts")?
                .unwrap_or_default(),
            auth_info: AuthInfo::read_optional(node)?,
        })
    }
}

impl Payload for InfoData {
    fn read(body: Body) -> Result<Self, Fault> {
        Self::read_as(&DOMAIN, body)
    }
}

impl InfoData {
    pub(crate) fn read_as(mapping: &Mapping, body: Body) -> Result<Self, Fault> {
        let node = body.data(mapping.namespace, "infData")?;
        Ok(Self {
            name: mapping.read_name(node)?,
            repository_id: node.optional_token("roid").unwrap_or_default(),
            statuses: mapping.read_statuses(node)?,
            registrant: node.optional_token("registrant"),
            contacts: Contact::read_all(node)?,
            name_servers: NameServers::read(node)?,
            subordinate_hosts: node.readable_list("host", ANY, Node::dns_name)?,
            sponsor: node.optional_token("clID").unwrap_or_default(),
            creator: node.optional_token("crID"),
            created: node.optional_time("crDate")?,
            updater: node.optional_token("upID"),
            updated: node.optional_time("upDate")?,
            expires: node.optional_time("exDate")?,
            expiry_day: node.optional_day("exDate"),
            transferred: node.optional_time("trDate")?,
            auth_info: AuthInfo::read_optional(node)?,
            dnssec: dnssec::Data::read(body.extension(namespace::DNSSEC, "infData"))?,
            grace_statuses: grace::read_statuses(body, "infData"),
        })
    }

    /// Writes the elements that end the data of every object with a term.
    pub(crate) fn write_history(&self, out: &mut Writer) {
        out.leaf("clID", &self.sponsor);
        out.leaves("crID", &self.creator);
        out.leaves("crDate", self.created);
        out.leaves("upID", &self.updater);
        out.leaves("upDate", self.updated);
        out.leaves("exDate", self.expires);
        out.leaves("trDate", self.transferred);
        AuthInfo::write_optional(out, &self.auth_info);
    }

    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(namespace::DOMAIN, "infData", |out| {
            out.leaf("name", &self.name);
            out.leaf("roid", &self.repository_id);
            DOMAIN.write_statuses(out, &self.statuses);
            out.leaves("registrant", &self.registrant);
            Contact::write_all(out, &self.contacts);
            self.name_servers.write(out);
            out.leaves("host", &self.subordinate_hosts);
            self.write_history(out);
        });
        if !self.dnssec.is_empty() {
            sections.extension(namespace::DNSSEC, |out| {
                out.scope(namespace::DNSSEC, "infData", |out| self.dnssec.write(out));
            });
        }
        grace::write_statuses(sections, "infData", &self.grace_statuses);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, answers_survive, commands_survive, read_data};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Info {
            name: random.name(),
            hosts: random.keyword(),
            auth_info: random.maybe(Random::auth_info),
        });
    }

    #[test]
    fn any_answer_survives() {
        answers_survive::<Info>(Random::domain);
    }

    #[test]
    fn every_optional_element_may_be_missing_or_empty() {
        let data = read_data::<Info>(
            "<d:infData><d:name>a.example</d:name><d:ns/><d:clID>gateway</d:clID><d:upID/>\
         <d:upDate/><d:authInfo/><d:novelty>x</d:novelty></d:infData>",
        );
        let name = "a.example".into();
        let sponsor = "gateway".into();
        assert_eq!(
            data,
            InfoData {
                name,
                sponsor,
                ..InfoData::default()
            }
        );
    }

    #[test]
    fn words_of_the_registry_do_not_spoil_the_answer() {
        let data = read_data::<Info>(
            "<d:infData><d:name>a.example</d:name><d:status s='reserved'/>\
         <d:contact type='zone'>z</d:contact><d:clID>gateway</d:clID></d:infData>",
        );
        assert_eq!(
            data.statuses,
            [crate::Status::Other("reserved".into()).into()]
        );
        assert_eq!(
            data.contacts,
            [Contact {
                role: None,
                id: "z".into()
            }]
        );
    }
}
