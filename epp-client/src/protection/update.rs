//! Changes a protection.

use super::Trademark;
use crate::mapping::PROTECTION;
use crate::names::{Target, Terms};
use crate::xml::{Encode, Fault, ID, Node, Writer};
use crate::{AuthInfo, Command, StatusEntry};

record! {
    /// Changes a protection. What is absent stays as it is.
    pub struct Update {
        /// The repository id of the protection.
        pub id: String,
        /// The statuses to add.
        pub add: Vec<StatusEntry>,
        /// The statuses to remove.
        pub remove: Vec<StatusEntry>,
        /// The id of the new holder.
        pub registrant: Option<String>,
        /// What changes of its trademark.
        pub trademark: Trademark,
        /// The id of the new administrative contact.
        pub admin: Option<String>,
        /// What it applies to from now on, unless empty. Needs [`names`](crate::names).
        pub targets: Vec<Target>,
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
            id: self.id.clone(),
            ..Self::default()
        };
        *self == unchanged
    }

    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        let id = PROTECTION.read_key(node)?;
        let (add, remove) = PROTECTION.read_status_changes(node)?;
        let mut update = Self {
            id,
            add,
            remove,
            targets: Terms::read_command(node)?.targets,
            ..Self::default()
        };
        let Some(changes) = node.child("chg") else {
            return Ok(update);
        };
        update.registrant = changes.optional("registrant", |id| id.token(ID))?;
        update.trademark = Trademark::read(changes)?;
        update.admin = changes.optional("adminContact", |id| id.token(ID))?;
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
        PROTECTION.command(out, "update", |out| {
            out.leaf(PROTECTION.key, &self.id);
            out.unless_empty("add", |out| StatusEntry::write_all(out, &self.add));
            out.unless_empty("rem", |out| StatusEntry::write_all(out, &self.remove));
            out.unless_empty("chg", |out| {
                out.leaves("registrant", &self.registrant);
                self.trademark.write(out);
                out.leaves("adminContact", &self.admin);
                AuthInfo::write_change(out, &self.auth_info, self.remove_auth_info);
            });
        });
    }

    fn write_extensions(&self, out: &mut Writer) {
        Terms {
            targets: self.targets.clone(),
            ..Terms::default()
        }
        .write(out, "update");
    }
}

#[test]
fn any_command_survives() {
    use crate::testing::{Random, commands_survive};
    commands_survive(|random| {
        let auth_info = random.maybe(Random::auth_info);
        Update {
            id: PROTECTION.any_key(random),
            add: PROTECTION.any_statuses(random),
            remove: PROTECTION.any_statuses(random),
            registrant: random.maybe(Random::id),
            trademark: random.trademark(),
            admin: random.maybe(Random::id),
            targets: random.list(0..=2, Random::keyword),
            remove_auth_info: auth_info.is_none() && random.flag(),
            auth_info,
        }
    });
}
