//! Protects a name.

use super::parts::{Trademark, read_pattern, write_pattern};
use crate::mapping::PROTECTION;
use crate::names::{Target, Terms};
use crate::xml::{Encode, Fault, ID, Node, Writer};
use crate::{AuthInfo, Period};

record! {
    /// Protects a name.
    pub struct Create {
        /// The pattern: one label for the level `premium`, or two for `standard`.
        pub name: String,
        /// The id of its holder.
        pub registrant: Option<String>,
        /// The trademark behind it.
        pub trademark: Trademark,
        /// The id of its administrative contact.
        pub admin: Option<String>,
        /// For how long; without it, the registry decides.
        pub period: Option<Period>,
        /// Its secret.
        pub auth_info: AuthInfo,
        /// What it applies to; none means all. Needs [`names`](crate::names).
        pub targets: Vec<Target>,
        /// The sender's own reference for this create. A create that repeats the reference makes
        /// nothing, and gets the first create's answer. Needs [`names`](crate::names).
        pub reference: Option<String>,
    }
}

impl Encode for Create {
    fn write(&self, out: &mut Writer) {
        PROTECTION.command(out, "create", |out| {
            write_pattern(out, &self.name, None);
            out.leaves("registrant", &self.registrant);
            self.trademark.write(out);
            out.leaves("adminContact", &self.admin);
            Period::write_optional(out, self.period);
            self.auth_info.write(out);
        });
    }

    fn write_extensions(&self, out: &mut Writer) {
        let reference = self.reference.clone();
        let targets = self.targets.clone();
        Terms {
            reference,
            targets,
            report_every: None,
        }
        .write(out, "create");
    }
}

impl Create {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        let Terms {
            reference, targets, ..
        } = Terms::read_command(node)?;
        Ok(Self {
            name: read_pattern(node.required("name")?)?,
            registrant: node.optional("registrant", |id| id.token(ID))?,
            trademark: Trademark::read(node)?,
            admin: node.optional("adminContact", |id| id.token(ID))?,
            period: Period::read_optional(node)?,
            auth_info: AuthInfo::read(node.required("authInfo")?)?,
            targets,
            reference,
        })
    }
}

pattern_create_data!(PROTECTION, |out, name| write_pattern(out, name, None));

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, commands_survive};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Create {
            name: random.name(),
            registrant: random.maybe(Random::id),
            trademark: random.trademark(),
            admin: random.maybe(Random::id),
            reference: random.maybe(Random::id),
            targets: random.list(0..=2, Random::keyword),
            period: random.period(),
            auth_info: random.auth_info(),
        });
    }
}
