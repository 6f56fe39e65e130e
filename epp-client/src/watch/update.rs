//! Changes a watch.

use super::Report;
use crate::mapping::WATCH;
use crate::names::{Target, Terms};
use crate::xml::{Encode, Fault, ID, Node, Writer};
use crate::{AuthInfo, Command, StatusEntry};

record! {
    /// Changes a watch. What is absent stays as it is.
    pub struct Update {
        /// The repository id of the watch.
        pub id: String,
        /// The statuses to add.
        pub add: Vec<StatusEntry>,
        /// The statuses to remove.
        pub remove: Vec<StatusEntry>,
        /// The id of the new holder.
        pub registrant: Option<String>,
        /// Where and how often it reports from now on.
        pub report: Option<Report>,
        /// Reports only every so many days, weeks or months; a new `report` without it means 1.
        /// Needs [`names`](crate::names).
        pub report_every: Option<u16>,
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
        let Terms {
            targets,
            report_every,
            ..
        } = Terms::read_command(node)?;
        let id = WATCH.read_key(node)?;
        let (add, remove) = WATCH.read_status_changes(node)?;
        let mut update = Self {
            id,
            add,
            remove,
            targets,
            report_every,
            ..Self::default()
        };
        let Some(changes) = node.child("chg") else {
            return Ok(update);
        };
        update.registrant = changes.optional("registrant", |id| id.token(ID))?;
        update.report = changes.optional("rptTo", Report::read)?;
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
        WATCH.command(out, "update", |out| {
            out.leaf(WATCH.key, &self.id);
            out.unless_empty("add", |out| StatusEntry::write_all(out, &self.add));
            out.unless_empty("rem", |out| StatusEntry::write_all(out, &self.remove));
            out.unless_empty("chg", |out| {
                out.leaves("registrant", &self.registrant);
                if let Some(report) = &self.report {
                    report.write(out);
                }
                AuthInfo::write_change(out, &self.auth_info, self.remove_auth_info);
            });
        });
    }

    fn write_extensions(&self, out: &mut Writer) {
        let targets = self.targets.clone();
        Terms {
            reference: None,
            targets,
            report_every: self.report_every,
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
            id: WATCH.any_key(random),
            add: WATCH.any_statuses(random),
            remove: WATCH.any_statuses(random),
            registrant: random.maybe(Random::id),
            report: random.maybe(Random::report),
            report_every: random.maybe(|random| random.draw(1..=999_u16)),
            targets: random.list(0..=2, Random::keyword),
            remove_auth_info: auth_info.is_none() && random.flag(),
            auth_info,
        }
    });
}
