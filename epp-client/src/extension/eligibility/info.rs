//! Reads a pre-authentication, and tries it on a name.

use jiff::Timestamp;

use super::{CODE, Holder, command, optional, read_key};
use crate::client::{Body, Payload};
use crate::sections::Sections;
use crate::xml::{Encode, Fault, LABEL, Node, Writer};
use crate::{Command, namespace};

record! {
    /// Reads a pre-authentication.
    pub struct PreauthInfo {
        /// Its id, or that of its application.
        pub id: String,
        /// A key to check. A wrong one is refused, even to the record's creator.
        pub key: Option<String>,
        /// A domain to try it on.
        pub name: Option<String>,
        /// The category of that registration.
        pub registration_type: Option<String>,
        /// When it would be used; now by default.
        pub time: Option<Timestamp>,
    }
}

keywords! {
    /// What has become of an application.
    pub enum PreauthStatus {
        /// It awaits the operator.
        #[default]
        Pending = "pending",
        /// Domains can be registered under it.
        Granted = "granted",
        /// It was refused or withdrawn.
        Denied = "denied",
    }
}

record! {
    /// The answer to [`PreauthInfo`].
    pub struct PreauthInfoData {
        /// The id of the application.
        pub id: String,
        /// What has become of it.
        pub status: PreauthStatus,
        /// The id to register under, once it has been granted.
        pub auth_id: Option<String>,
        /// Its key, for its creator alone.
        pub key: Option<String>,
        /// The holder, who is shown only to the application's creator.
        pub holder: Option<Holder>,
        /// Whether it can be used. This is shown to its creator, and to whoever has the key.
        pub usability: Option<Usability>,
    }
}

record! {
    /// Whether a pre-authentication can be used as it was asked.
    pub struct Usability {
        /// When it begins.
        pub from: Option<Timestamp>,
        /// When it ends.
        pub until: Option<Timestamp>,
        /// Whether the time lies between the two.
        pub is_current: bool,
        /// Whether it is good for another domain.
        pub has_uses_left: bool,
        /// Whether it is good for the name and type, if a name was given.
        pub covers_name: Option<bool>,
    }
}

impl Command for PreauthInfo {
    type Data = PreauthInfoData;

    fn is_read(&self) -> bool {
        true
    }
}

impl Encode for PreauthInfo {
    fn write(&self, out: &mut Writer) {
        command(out, "info", "preauthInfo", |out| {
            out.leaf("id", &self.id);
            out.leaves("pw", &self.key);
            out.leaves("domain", &self.name);
            out.leaves("type", &self.registration_type);
            out.leaves("date", self.time);
        });
    }
}

impl PreauthInfo {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            id: node.required("id")?.token(CODE)?,
            key: read_key(node)?,
            name: optional(node, "domain", LABEL)?,
            registration_type: optional(node, "type", LABEL)?,
            time: node.optional("date", Node::time)?,
        })
    }
}

impl Payload for PreauthInfoData {
    fn read(body: Body) -> Result<Self, Fault> {
        let node = body.data(namespace::EPPGATE, "preauthInfData")?;
        Ok(Self {
            id: node.required("id")?.token(CODE)?,
            status: node.required("status")?.keyword()?,
            auth_id: node.optional_token("authId"),
            key: read_key(node)?,
            holder: node.optional("holder", Holder::read)?,
            usability: node.optional("usability", Usability::read)?,
        })
    }
}

impl PreauthInfoData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(namespace::EPPGATE, "preauthInfData", |out| {
            out.leaf("id", &self.id);
            out.leaf("status", self.status);
            out.leaves("authId", &self.auth_id);
            out.leaves("pw", &self.key);
            if let Some(holder) = &self.holder {
                holder.write(out);
            }
            if let Some(usability) = &self.usability {
                usability.write(out);
            }
        });
    }
}

impl Usability {
    fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            from: node.optional_time("from")?,
            until: node.optional_time("until")?,
            is_current: node.required("current")?.keyword()?,
            has_uses_left: node.required("usesLeft")?.keyword()?,
            covers_name: node.optional("covers", Node::keyword)?,
        })
    }

    fn write(&self, out: &mut Writer) {
        out.element("usability", |out| {
            out.leaves("from", self.from);
            out.leaves("until", self.until);
            out.leaf("current", self.is_current);
            out.leaf("usesLeft", self.has_uses_left);
            out.leaves("covers", self.covers_name);
        });
    }
}

#[test]
fn any_command_and_answer_survive() {
    use crate::testing::{Random, answers_survive, commands_survive};
    commands_survive(|random| PreauthInfo {
        id: random.id(),
        key: random.maybe(Random::id),
        name: random.maybe(Random::name),
        registration_type: random.maybe(Random::name),
        time: random.maybe(Random::time),
    });
    answers_survive::<PreauthInfo>(|random| PreauthInfoData {
        id: random.id(),
        status: random.keyword(),
        auth_id: random.maybe(Random::id),
        key: random.maybe(Random::id),
        holder: random.maybe(|random| Holder {
            name: random.name(),
            email: random.email(),
            ..Default::default()
        }),
        usability: random.maybe(|random| Usability {
            from: random.maybe(Random::time),
            until: random.maybe(Random::time),
            is_current: random.flag(),
            has_uses_left: random.flag(),
            covers_name: random.maybe(Random::flag),
        }),
    });
}
