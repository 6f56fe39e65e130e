//! Registers an address.

use jiff::Timestamp;
use jiff::civil::Date;

use crate::client::{Body, Payload};
use crate::domain::Contact;
use crate::mapping::{EMAIL, read_address};
use crate::sections::Sections;
use crate::xml::{Encode, Fault, ID, Node, Writer};
use crate::{AuthInfo, Command, Period, domain};

record! {
    /// Registers an address. [`Extended`](crate::Extended) adds a consent to it.
    pub struct Create {
        /// The address, its domain in A-labels.
        pub name: String,
        /// Where its mail goes.
        pub forward_to: String,
        /// The id of its holder.
        pub registrant: Option<String>,
        /// Its other contacts.
        pub contacts: Vec<Contact>,
        /// For how long; without it, the registry decides.
        pub period: Option<Period>,
        /// Its secret.
        pub auth_info: AuthInfo,
    }
}

impl Encode for Create {
    fn write(&self, out: &mut Writer) {
        EMAIL.command(out, "create", |out| {
            out.leaf("name", &self.name);
            out.leaf("fwdTo", &self.forward_to);
            Period::write_optional(out, self.period);
            out.leaves("registrant", &self.registrant);
            Contact::write_all(out, &self.contacts);
            self.auth_info.write(out);
        });
    }
}

impl Create {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            name: EMAIL.read_key(node)?,
            forward_to: read_address(node.required("fwdTo")?)?,
            period: Period::read_optional(node)?,
            registrant: node.optional("registrant", |id| id.token(ID))?,
            contacts: Contact::read_all(node)?,
            auth_info: AuthInfo::read(node.required("authInfo")?)?,
        })
    }
}

record! {
    /// The answer to [`Create`].
    pub struct CreateData {
        /// The address.
        pub name: String,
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
        domain::CreateData::read_as(&EMAIL, body).map(Self::from)
    }
}

impl CreateData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(EMAIL.namespace, "creData", |out| {
            out.leaf("name", &self.name);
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
            name: random.email(),
            forward_to: random.email(),
            registrant: random.maybe(Random::id),
            contacts: random.contacts(),
            period: random.period(),
            auth_info: random.auth_info(),
        });
        answers_survive::<Create>(|random| {
            let (expires, expiry_day) = random.expiry();
            CreateData {
                name: random.email(),
                created: random.time(),
                expires,
                expiry_day,
            }
        });
    }
}
