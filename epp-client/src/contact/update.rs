//! Changes a contact.

use super::{Disclose, Phone, PostalChange};
use crate::mapping::CONTACT;
use crate::xml::{Encode, Fault, Node, SOME, Writer};
use crate::{AuthInfo, Command, StatusEntry};

record! {
    /// Changes a contact. What is `None` stays.
    pub struct Update {
        /// Its id.
        pub id: String,
        /// The statuses to add.
        pub add_statuses: Vec<StatusEntry>,
        /// The statuses to remove.
        pub remove_statuses: Vec<StatusEntry>,
        /// The changes of its name and address, at most one for each form.
        pub postal_changes: Vec<PostalChange>,
        /// The new telephone number; an empty one removes it.
        pub voice: Option<Phone>,
        /// The new fax number; an empty one removes it.
        pub fax: Option<Phone>,
        /// The new e-mail address.
        pub email: Option<String>,
        /// The new secret.
        pub auth_info: Option<AuthInfo>,
        /// The new exceptions to the disclosure policy.
        pub disclose: Option<Disclose>,
    }
}

impl Update {
    /// Returns whether the update changes nothing, and so must not be sent.
    pub fn is_empty(&self) -> bool {
        self.add_statuses.is_empty()
            && self.remove_statuses.is_empty()
            && self.postal_changes.iter().all(PostalChange::is_empty)
            && self.voice.is_none()
            && self.fax.is_none()
            && self.email.is_none()
            && self.auth_info.is_none()
            && self.disclose.is_none()
    }
}

impl Command for Update {
    type Data = ();
}

impl Encode for Update {
    fn write(&self, out: &mut Writer) {
        CONTACT.command(out, "update", |out| {
            out.leaf("id", &self.id);
            out.unless_empty("add", |out| StatusEntry::write_all(out, &self.add_statuses));
            out.unless_empty("rem", |out| {
                StatusEntry::write_all(out, &self.remove_statuses)
            });
            out.unless_empty("chg", |out| {
                for change in &self.postal_changes {
                    change.write(out);
                }
                Phone::write_both(out, &self.voice, &self.fax);
                out.leaves("email", &self.email);
                AuthInfo::write_optional(out, &self.auth_info);
                Disclose::write_optional(out, &self.disclose);
            });
        });
    }
}

impl Update {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        let update = Self {
            id: CONTACT.read_key(node)?,
            add_statuses: node.optional("add", read_statuses)?.unwrap_or_default(),
            remove_statuses: node.optional("rem", read_statuses)?.unwrap_or_default(),
            ..Self::default()
        };
        let Some(changes) = node.child("chg") else {
            return Ok(update);
        };
        Ok(Self {
            postal_changes: changes.list("postalInfo", 0..=2, PostalChange::read)?,
            voice: Phone::read_change(changes, "voice")?,
            fax: Phone::read_change(changes, "fax")?,
            email: changes.optional("email", |email| email.token(SOME))?,
            auth_info: AuthInfo::read_optional(changes)?,
            disclose: Disclose::read_optional(changes)?,
            ..update
        })
    }
}

fn read_statuses(list: Node) -> Result<Vec<StatusEntry>, Fault> {
    list.required("status")?;
    CONTACT.read_statuses(list)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, commands_survive};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Update {
            id: random.id(),
            add_statuses: random.statuses(0),
            remove_statuses: random.statuses(0),
            postal_changes: random
                .list(0..=2, change)
                .into_iter()
                .filter(|change| !change.is_empty())
                .collect(),
            voice: random.phone(),
            fax: random.phone().or_else(|| random.maybe(|_| "".into())),
            email: random.maybe(Random::name),
            auth_info: random.maybe(Random::auth_info),
            disclose: random.disclose(),
        });
    }

    #[test]
    fn an_empty_postal_change_is_left_out() {
        let update = Update {
            postal_changes: vec![PostalChange::default()],
            ..Update::default()
        };
        assert!(!crate::encode(&update, "").contains("chg"));
    }

    fn change(random: &mut Random) -> PostalChange {
        PostalChange {
            form: random.keyword(),
            name: random.maybe(Random::line),
            organization: random.maybe(|random| random.token(0..=255)),
            address: random.maybe(Random::address),
        }
    }
}
