//! Changes an address.

use crate::domain::Contact;
use crate::mapping::{EMAIL, read_address};
use crate::xml::{Encode, Fault, Node, Writer};
use crate::{AuthInfo, Command, StatusEntry};

record! {
    /// Changes an address. What is absent stays as it is.
    pub struct Update {
        /// The address.
        pub name: String,
        /// What to add.
        pub add: Associations,
        /// What to remove.
        pub remove: Associations,
        /// The id of the new holder; an empty one removes the holder.
        pub registrant: Option<String>,
        /// Where its mail goes from now on.
        pub forward_to: Option<String>,
        /// The new secret.
        pub auth_info: Option<AuthInfo>,
        /// Removes the secret, unless a new one is given.
        pub remove_auth_info: bool,
    }
}

impl Update {
    /// Returns whether the update changes nothing, and so must not be sent.
    pub fn is_empty(&self) -> bool {
        let unchanged = Self {
            name: self.name.clone(),
            ..Self::default()
        };
        *self == unchanged
    }

    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        let mut update = Self {
            name: EMAIL.read_key(node)?,
            add: node
                .optional("add", Associations::read)?
                .unwrap_or_default(),
            remove: node
                .optional("rem", Associations::read)?
                .unwrap_or_default(),
            ..Self::default()
        };
        let Some(changes) = node.child("chg") else {
            return Ok(update);
        };
        update.forward_to = changes.optional("fwdTo", read_address)?;
        update.registrant = changes.optional("registrant", |id| id.token(0..=16))?;
        update.remove_auth_info = AuthInfo::is_removed(changes);
        if !update.remove_auth_info {
            update.auth_info = AuthInfo::read_optional(changes)?;
        }
        Ok(update)
    }
}

impl Command for Update {
    type Data = ();
}

impl Encode for Update {
    fn write(&self, out: &mut Writer) {
        EMAIL.command(out, "update", |out| {
            out.leaf(EMAIL.key, &self.name);
            out.unless_empty("add", |out| self.add.write(out));
            out.unless_empty("rem", |out| self.remove.write(out));
            out.unless_empty("chg", |out| {
                out.leaves("fwdTo", &self.forward_to);
                out.leaves("registrant", &self.registrant);
                AuthInfo::write_change(out, &self.auth_info, self.remove_auth_info);
            });
        });
    }
}

record! {
    /// What an [`Update`] adds or removes.
    pub struct Associations {
        /// Contacts.
        pub contacts: Vec<Contact>,
        /// Statuses.
        pub statuses: Vec<StatusEntry>,
    }
}

impl Associations {
    fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            contacts: Contact::read_all(node)?,
            statuses: EMAIL.read_statuses(node)?,
        })
    }

    fn write(&self, out: &mut Writer) {
        Contact::write_all(out, &self.contacts);
        StatusEntry::write_all(out, &self.statuses);
    }
}

#[test]
fn any_command_survives() {
    use crate::testing::{Random, commands_survive};
    let part = |random: &mut Random| Associations {
        contacts: random.contacts(),
        statuses: EMAIL.any_statuses(random),
    };
    commands_survive(|random| {
        let auth_info = random.maybe(Random::auth_info);
        Update {
            name: EMAIL.any_key(random),
            add: part(random),
            remove: part(random),
            registrant: random.maybe(Random::id),
            forward_to: random.maybe(Random::email),
            remove_auth_info: auth_info.is_none() && random.flag(),
            auth_info,
        }
    });
}
