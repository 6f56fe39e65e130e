//! Changes or restores a domain.

use super::{Contact, NameServers};
use crate::client::{Body, Payload};
use crate::mapping::DOMAIN;
use crate::sections::Sections;
use crate::xml::{Encode, Fault, Node, Writer};
use crate::{AuthInfo, Command, StatusEntry, dnssec, fee, grace, namespace};

record! {
    /// Changes or restores a domain.
    pub struct Update {
        /// Its name.
        pub name: String,
        /// What to add.
        pub add: Associations,
        /// What to remove.
        pub remove: Associations,
        /// The id of the new holder; an empty one removes the holder.
        pub registrant: Option<String>,
        /// The new secret.
        pub auth_info: Option<AuthInfo>,
        /// Removes the secret, unless a new one is given.
        pub remove_auth_info: bool,
        /// The change of its DNSSEC data.
        pub dnssec: dnssec::Update,
        /// Restores a deleted domain.
        pub restore: Option<grace::Restore>,
        /// The fee agreed to, as for a restore.
        pub fee: Option<fee::Price>,
    }
}

record! {
    /// What an [`Update`] adds or removes.
    pub struct Associations {
        /// Name servers.
        pub name_servers: NameServers,
        /// Contacts.
        pub contacts: Vec<Contact>,
        /// Statuses.
        pub statuses: Vec<StatusEntry>,
    }
}

record! {
    /// The answer to [`Update`].
    pub struct UpdateData {
        /// The grace statuses after a restore request; otherwise empty.
        pub grace_statuses: Vec<grace::Status>,
    }
}

impl Update {
    /// Returns whether the update changes nothing, and so must not be sent.
    pub fn is_empty(&self) -> bool {
        self.add.is_empty()
            && self.remove.is_empty()
            && self.registrant.is_none()
            && self.auth_info.is_none()
            && !self.remove_auth_info
            && self.dnssec.is_empty()
            && self.restore.is_none()
    }
}

impl Associations {
    /// Returns whether all the lists are empty.
    pub fn is_empty(&self) -> bool {
        self.name_servers.is_empty() && self.contacts.is_empty() && self.statuses.is_empty()
    }
}

impl Command for Update {
    type Data = UpdateData;
}

impl Encode for Update {
    fn write(&self, out: &mut Writer) {
        DOMAIN.command(out, "update", |out| {
            out.leaf("name", &self.name);
            out.unless_empty("add", |out| self.add.write(out));
            out.unless_empty("rem", |out| self.remove.write(out));
            // RFC 3915 requires one of `<add>`, `<rem>` and `<chg>` in a restore, even if it is
            // empty.
            if self.restore.is_some() && self.add.is_empty() && self.remove.is_empty() {
                out.element("chg", |out| self.write_changes(out));
            } else {
                out.unless_empty("chg", |out| self.write_changes(out));
            }
        });
    }

    fn write_extensions(&self, out: &mut Writer) {
        self.dnssec.write(out);
        if let Some(restore) = &self.restore {
            restore.write(out);
        }
        if let Some(fee) = &self.fee {
            fee.write_agreed(out, "update");
        }
    }
}

impl Update {
    fn write_changes(&self, out: &mut Writer) {
        out.leaves("registrant", &self.registrant);
        AuthInfo::write_change(out, &self.auth_info, self.remove_auth_info);
    }

    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        let dnssec = node.command_extension(namespace::DNSSEC, "update");
        let restore = node.command_extension(namespace::GRACE, "update");
        let mut update = Self {
            name: DOMAIN.read_key(node)?,
            add: node
                .optional("add", Associations::read)?
                .unwrap_or_default(),
            remove: node
                .optional("rem", Associations::read)?
                .unwrap_or_default(),
            dnssec: dnssec
                .map(dnssec::Update::read)
                .transpose()?
                .unwrap_or_default(),
            restore: restore.map(grace::Restore::read).transpose()?,
            fee: fee::Price::read_agreed(node, "update")?,
            ..Self::default()
        };
        let Some(changes) = node.child("chg") else {
            return Ok(update);
        };
        update.registrant = changes.optional("registrant", |id| id.token(0..=16))?;
        update.remove_auth_info = AuthInfo::is_removed(changes);
        if !update.remove_auth_info {
            update.auth_info = AuthInfo::read_optional(changes)?;
        }
        Ok(update)
    }
}

impl Associations {
    fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            name_servers: NameServers::read(node)?,
            contacts: Contact::read_all(node)?,
            statuses: DOMAIN.read_statuses(node)?,
        })
    }

    fn write(&self, out: &mut Writer) {
        self.name_servers.write(out);
        Contact::write_all(out, &self.contacts);
        StatusEntry::write_all(out, &self.statuses);
    }
}

impl Payload for UpdateData {
    fn read(body: Body) -> Result<Self, Fault> {
        Ok(Self {
            grace_statuses: grace::read_statuses(body, "upData"),
        })
    }
}

impl UpdateData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        grace::write_statuses(sections, "upData", &self.grace_statuses);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, answers_survive, commands_survive};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| {
            let auth_info = random.maybe(Random::auth_info);
            Update {
                name: random.name(),
                add: random.maybe(associations).unwrap_or_default(),
                remove: random.maybe(associations).unwrap_or_default(),
                registrant: random.maybe(|random| random.token(0..=16)),
                remove_auth_info: auth_info.is_none() && random.flag(),
                auth_info,
                dnssec: dnssec_update(random),
                restore: random.maybe(restore),
                fee: random.maybe(Random::price),
            }
        });
    }

    #[test]
    fn any_answer_survives() {
        answers_survive::<Update>(|random| UpdateData {
            grace_statuses: random.list(0..=2, Random::keyword),
        });
    }

    #[test]
    fn only_a_restore_has_an_empty_change() {
        let update = Update {
            name: "a.example".into(),
            ..Update::default()
        };
        let restore = Update {
            restore: Some(grace::Restore::Request),
            ..update.clone()
        };
        assert!(
            crate::encode(&restore, "").contains("</domain:name><domain:chg/></domain:update>")
        );
        assert!(
            crate::encode(&update, "")
                .contains("</domain:name></domain:update></update></command>")
        );
    }

    fn associations(random: &mut Random) -> Associations {
        let name_servers = random.name_servers();
        let contacts = random.contacts();
        Associations {
            name_servers,
            contacts,
            statuses: random.statuses(0),
        }
    }

    fn dnssec_update(random: &mut Random) -> dnssec::Update {
        let remove = dnssec::Data {
            max_signature_life_seconds: None,
            ..random.dnssec()
        };
        let update = dnssec::Update {
            urgent: false,
            remove_all: remove.is_empty() && random.flag(),
            remove,
            add: random.dnssec(),
            max_signature_life_seconds: random.signature_life(),
        };
        dnssec::Update {
            urgent: !update.is_empty() && random.flag(),
            ..update
        }
    }

    fn restore(random: &mut Random) -> grace::Restore {
        let report = random.maybe(|random| grace::Report {
            data_before: random.paragraph(),
            data_after: random.paragraph(),
            deleted: random.time(),
            restored: random.time(),
            reason: random.paragraph(),
            statements: random.list(1..=2, Random::paragraph),
            other: random.maybe(Random::paragraph),
        });
        report
            .map(Box::new)
            .map_or(grace::Restore::Request, grace::Restore::Report)
    }
}
