//! Asks for a pre-authentication, or makes one.

use super::{CODE, command, optional};
use crate::client::{Body, Payload};
use crate::mapping::read_address;
use crate::sections::Sections;
use crate::xml::{Encode, Fault, LABEL, Node, TRANSACTION_ID, Writer};
use crate::{Command, namespace};

record! {
    /// Creates a pre-authentication. With credentials, this is an application. Without them, the
    /// sponsor vouches for the holder, and it is granted at once.
    pub struct PreauthCreate {
        /// The sender's own reference for this create. A create that repeats the reference makes
        /// nothing, and gets the first create's answer.
        pub reference: String,
        /// Who is to register under it.
        pub holder: Holder,
        /// The domains that it is for; none means any.
        pub names: Vec<String>,
        /// What shows the holder to be eligible.
        pub credentials: Option<Credentials>,
        /// Whatever else the registry's operator should see.
        pub details: Vec<Detail>,
    }
}

record! {
    /// The holder of a pre-authentication.
    pub struct Holder {
        /// The name.
        pub name: String,
        /// The organization.
        pub organization: Option<String>,
        /// The e-mail address.
        pub email: String,
        /// The fax number.
        pub fax: Option<String>,
    }
}

record! {
    /// An applicant's evidence.
    pub struct Credentials {
        /// The body that vouches for the applicant.
        pub issuer: String,
        /// What the applicant is.
        pub applicant_type: String,
        /// The kind of evidence.
        pub code: String,
        /// The evidence, such as a member's number.
        pub value: String,
    }
}

record! {
    /// A named piece of free text.
    pub struct Detail {
        /// The name of the detail.
        pub name: String,
        /// The text.
        pub value: String,
    }
}

record! {
    /// The answer to [`PreauthCreate`].
    pub struct PreauthCreateData {
        /// The application's id, by which [`PreauthInfo`](super::PreauthInfo) tells the rest.
        pub id: String,
    }
}

impl Command for PreauthCreate {
    type Data = PreauthCreateData;
}

impl Encode for PreauthCreate {
    fn write(&self, out: &mut Writer) {
        command(out, "create", "preauthCreate", |out| {
            out.leaf("reference", &self.reference);
            self.holder.write(out);
            out.leaves("domain", &self.names);
            if let Some(credentials) = &self.credentials {
                credentials.write(out);
            }
            for Detail { name, value } in &self.details {
                out.leaf_with("detail", &[("name", Some(name))], value);
            }
        });
    }
}

impl PreauthCreate {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            reference: node.required("reference")?.token(TRANSACTION_ID)?,
            holder: Holder::read(node.required("holder")?)?,
            names: node.list("domain", 0..=100, |name| name.token(LABEL))?,
            credentials: node.optional("credentials", Credentials::read)?,
            details: node.list("detail", 0..=100, |detail| {
                let name = detail.required_attribute("name")?.token(LABEL)?;
                Ok(Detail {
                    name,
                    value: detail.token(1..=2000)?,
                })
            })?,
        })
    }
}

impl Holder {
    pub(super) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            name: node.required("name")?.token(LABEL)?,
            organization: optional(node, "org", LABEL)?,
            email: read_address(node.required("email")?)?,
            fax: optional(node, "fax", CODE)?,
        })
    }

    pub(super) fn write(&self, out: &mut Writer) {
        out.element("holder", |out| {
            out.leaf("name", &self.name);
            out.leaves("org", &self.organization);
            out.leaf("email", &self.email);
            out.leaves("fax", &self.fax);
        });
    }
}

impl Credentials {
    fn read(node: Node) -> Result<Self, Fault> {
        let text = |name| node.required(name)?.token(LABEL);
        Ok(Self {
            issuer: text("issuer")?,
            applicant_type: text("applicant")?,
            code: text("code")?,
            value: text("value")?,
        })
    }

    fn write(&self, out: &mut Writer) {
        out.element("credentials", |out| {
            out.leaf("issuer", &self.issuer);
            out.leaf("applicant", &self.applicant_type);
            out.leaf("code", &self.code);
            out.leaf("value", &self.value);
        });
    }
}

impl Payload for PreauthCreateData {
    fn read(body: Body) -> Result<Self, Fault> {
        let data = body.data(namespace::EPPGATE, "preauthCreData")?;
        Ok(Self {
            id: data.required("id")?.token(CODE)?,
        })
    }
}

impl PreauthCreateData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(namespace::EPPGATE, "preauthCreData", |out| {
            out.leaf("id", &self.id)
        });
    }
}

#[test]
fn any_command_and_answer_survive() {
    use crate::testing::{Random, answers_survive, commands_survive};
    commands_survive(|random| PreauthCreate {
        reference: random.id(),
        holder: Holder {
            name: random.name(),
            organization: random.maybe(Random::name),
            email: random.email(),
            fax: random.maybe(Random::id),
        },
        names: random.list(0..=3, Random::name),
        credentials: random.maybe(|random| Credentials {
            issuer: random.name(),
            applicant_type: random.name(),
            code: random.name(),
            value: random.name(),
        }),
        details: random.list(0..=3, |random| Detail {
            name: random.id(),
            value: random.name(),
        }),
    });
    answers_survive::<PreauthCreate>(|random| PreauthCreateData { id: random.id() });
}
