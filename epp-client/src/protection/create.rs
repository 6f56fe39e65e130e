//! Protects a name.

use jiff::Timestamp;
use jiff::civil::Date;

use super::parts::{Trademark, read_pattern, write_pattern};
use crate::client::{Body, Payload};
use crate::mapping::PROTECTION;
use crate::names::{Target, Terms};
use crate::server::Sections;
use crate::xml::{Encode, Fault, ID, Node, Writer};
use crate::{AuthInfo, Command, Period, domain};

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
        /// The sender's own word for this create. Sent again, the create makes nothing and gets
        /// the first one's answer. Needs [`names`](crate::names).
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
        let (reference, targets) = (self.reference.clone(), self.targets.clone());
        Terms { reference, targets, report_every: None }.write(out, "create");
    }
}

impl Create {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        let Terms { reference, targets, .. } = Terms::read_command(node)?;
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

record! {
    /// The answer to [`Create`].
    pub struct CreateData {
        /// The pattern.
        pub name: String,
        /// The id by which other commands name it.
        pub repository_id: String,
        /// When it was registered.
        pub created: Timestamp,
        /// When it expires.
        pub expires: Option<Timestamp>,
        /// The day of expiry in the registry's own zone. It is read, never written.
        pub expiry_day: Option<Date>,
    }
}

twins!(CreateData, name: created, expires, expiry_day);

impl Command for Create {
    type Data = CreateData;
}

impl Payload for CreateData {
    fn read(body: Body) -> Result<Self, Fault> {
        let shared = domain::CreateData::read_as(&PROTECTION, body)?.into();
        Ok(Self {
            repository_id: PROTECTION.read_key(body.data(PROTECTION.namespace, "creData")?)?,
            ..shared
        })
    }
}

impl CreateData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(PROTECTION.namespace, "creData", |out| {
            out.leaf("roid", &self.repository_id);
            write_pattern(out, &self.name, None);
            out.leaf("crDate", self.created);
            out.leaves("exDate", self.expires);
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, answers_survive, commands_survive};

    #[test]
    fn any_command_and_answer_survive() {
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
        answers_survive::<Create>(|random| {
            let (expires, expiry_day) = random.expiry();
            CreateData {
                name: random.name(),
                repository_id: random.repository_id(),
                created: random.time(),
                expires,
                expiry_day,
            }
        });
    }
}
