//! Reads a contact.

use jiff::Timestamp;

use super::{Disclose, Phone, PostalInfo};
use crate::client::{Body, Payload};
use crate::mapping::CONTACT;
use crate::sections::Sections;
use crate::xml::{Encode, Fault, Node, Writer};
use crate::{AuthInfo, Command, Identity, StatusEntry, namespace};

record! {
    /// Reads a contact.
    pub struct Info {
        /// Its id.
        pub id: String,
        /// Its secret, for a client that is not the sponsor.
        pub auth_info: Option<AuthInfo>,
    }
}

record! {
    /// The answer to [`Info`].
    pub struct InfoData {
        /// The id.
        pub id: String,
        /// The registry's id of the object (ROID).
        pub repository_id: String,
        /// Its statuses.
        pub statuses: Vec<StatusEntry>,
        /// Its name and address, in one or both forms.
        pub postal_infos: Vec<PostalInfo>,
        /// Its telephone number.
        pub voice: Option<Phone>,
        /// Its fax number.
        pub fax: Option<Phone>,
        /// Its e-mail address.
        pub email: String,
        /// The registrar that manages it. Empty if the answer does not say: see
        /// [`Command::identity`](crate::Command::identity).
        pub sponsor: String,
        /// The registrar that created it.
        pub creator: String,
        /// When it was created; the Unix epoch if the answer does not say.
        pub created: Timestamp,
        /// The registrar that last changed it.
        pub updater: Option<String>,
        /// When it was last changed.
        pub updated: Option<Timestamp>,
        /// When it was last transferred.
        pub transferred: Option<Timestamp>,
        /// Its secret.
        pub auth_info: Option<AuthInfo>,
        /// Its exceptions to the disclosure policy.
        pub disclose: Option<Disclose>,
    }
}

impl Command for Info {
    type Data = InfoData;

    fn is_read(&self) -> bool {
        true
    }

    fn identity<'a>(&self, data: &'a mut InfoData) -> Option<Identity<'a>> {
        Some(Identity {
            namespace: namespace::CONTACT,
            name: data.id.clone(),
            repository_id: &mut data.repository_id,
            sponsor: &mut data.sponsor,
            creator: Some(&data.creator),
            transferred: data.transferred,
            is_sponsors_view: self.auth_info.is_none() && data.auth_info.is_some(),
        })
    }
}

impl Encode for Info {
    fn write(&self, out: &mut Writer) {
        CONTACT.command(out, "info", |out| {
            out.leaf("id", &self.id);
            AuthInfo::write_optional(out, &self.auth_info);
        });
    }
}

impl Info {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            id: CONTACT.read_key(node)?,
            auth_info: AuthInfo::read_optional(node)?,
        })
    }
}

impl Payload for InfoData {
    fn read(body: Body) -> Result<Self, Fault> {
        let node = body.data(namespace::CONTACT, "infData")?;
        Ok(Self {
            id: CONTACT.read_key(node)?,
            repository_id: node.optional_token("roid").unwrap_or_default(),
            statuses: CONTACT.read_statuses(node)?,
            postal_infos: PostalInfo::read_all(node)?,
            voice: Phone::read(node, "voice")?,
            fax: Phone::read(node, "fax")?,
            email: node.optional_token("email").unwrap_or_default(),
            sponsor: node.optional_token("clID").unwrap_or_default(),
            creator: node.optional_token("crID").unwrap_or_default(),
            created: node.readable_time("crDate").unwrap_or_default(),
            updater: node.optional_token("upID"),
            updated: node.optional_time("upDate")?,
            transferred: node.optional_time("trDate")?,
            auth_info: AuthInfo::read_optional(node)?,
            disclose: Disclose::read_optional(node)?,
        })
    }
}

impl InfoData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(namespace::CONTACT, "infData", |out| {
            out.leaf("id", &self.id);
            out.leaf("roid", &self.repository_id);
            CONTACT.write_statuses(out, &self.statuses);
            PostalInfo::write_all(out, &self.postal_infos);
            Phone::write_both(out, &self.voice, &self.fax);
            out.leaf("email", &self.email);
            out.leaf("clID", &self.sponsor);
            out.leaf("crID", &self.creator);
            out.leaf("crDate", self.created);
            out.leaves("upID", &self.updater);
            out.leaves("upDate", self.updated);
            out.leaves("trDate", self.transferred);
            AuthInfo::write_optional(out, &self.auth_info);
            Disclose::write_optional(out, &self.disclose);
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, answers_survive, commands_survive};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Info {
            id: random.id(),
            auth_info: random.maybe(Random::auth_info),
        });
    }

    #[test]
    fn any_answer_survives() {
        answers_survive::<Info>(Random::contact);
    }
}
