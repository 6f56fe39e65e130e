//! Reads a host.

use std::net::IpAddr;

use jiff::Timestamp;

use super::address;
use crate::client::{Body, Payload};
use crate::mapping::HOST;
use crate::sections::Sections;
use crate::xml::{Encode, Fault, Node, Writer};
use crate::{Command, Identity, StatusEntry, namespace};

record! {
    /// Reads a host.
    pub struct Info {
        /// Its name.
        pub name: String,
    }
}

record! {
    /// The answer to [`Info`].
    pub struct InfoData {
        /// The name.
        pub name: String,
        /// The registry's id of the object (ROID).
        pub repository_id: String,
        /// Its statuses.
        pub statuses: Vec<StatusEntry>,
        /// Its glue.
        pub addresses: Vec<IpAddr>,
        /// The registrar that manages it. Empty if the answer does not say: see
        /// [`Command::identity`](crate::Command::identity).
        pub sponsor: String,
        /// The registrar that created it.
        pub creator: String,
        /// When it was created; the Unix epoch if the answer does not say.
        pub created: Timestamp,
        /// The registrar that last changed it.
        pub updater: Option<String>,
        /// When it was last changed.
        pub updated: Option<Timestamp>,
        /// When it was last transferred.
        pub transferred: Option<Timestamp>,
    }
}

impl Command for Info {
    type Data = InfoData;

    fn is_read(&self) -> bool {
        true
    }

    fn identity<'a>(&self, data: &'a mut InfoData) -> Option<Identity<'a>> {
        Some(Identity {
            namespace: namespace::HOST,
            name: data.name.clone(),
            repository_id: &mut data.repository_id,
            sponsor: &mut data.sponsor,
            creator: Some(&data.creator),
            transferred: data.transferred,
            is_sponsors_view: false,
        })
    }
}

impl Encode for Info {
    fn write(&self, out: &mut Writer) {
        HOST.command(out, "info", |out| out.leaf("name", &self.name));
    }
}

impl Info {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            name: HOST.read_key(node)?,
        })
    }
}

impl Payload for InfoData {
    fn read(body: Body) -> Result<Self, Fault> {
        let node = body.data(namespace::HOST, "infData")?;
        Ok(Self {
            name: HOST.read_key(node)?,
            repository_id: node.optional_token("roid").unwrap_or_default(),
            statuses: HOST.read_statuses(node)?,
            addresses: address::read_all(node, "addr")?,
            sponsor: node.optional_token("clID").unwrap_or_default(),
            creator: node.optional_token("crID").unwrap_or_default(),
            created: node.readable_time("crDate").unwrap_or_default(),
            updater: node.optional_token("upID"),
            updated: node.optional_time("upDate")?,
            transferred: node.optional_time("trDate")?,
        })
    }
}

impl InfoData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(namespace::HOST, "infData", |out| {
            out.leaf("name", &self.name);
            out.leaf("roid", &self.repository_id);
            HOST.write_statuses(out, &self.statuses);
            address::write_all(out, "addr", &self.addresses);
            out.leaf("clID", &self.sponsor);
            out.leaf("crID", &self.creator);
            out.leaf("crDate", self.created);
            out.leaves("upID", &self.updater);
            out.leaves("upDate", self.updated);
            out.leaves("trDate", self.transferred);
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, answers_survive, commands_survive};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Info {
            name: random.name(),
        });
    }

    #[test]
    fn any_answer_survives() {
        answers_survive::<Info>(Random::host);
    }
}
