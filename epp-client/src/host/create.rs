//! Creates a host.

use std::net::IpAddr;

use jiff::Timestamp;

use super::address;
use crate::client::{Body, Payload};
use crate::mapping::HOST;
use crate::sections::Sections;
use crate::xml::{Encode, Fault, Node, Writer};
use crate::{Command, namespace};

record! {
    /// Creates a host.
    pub struct Create {
        /// Its name.
        pub name: String,
        /// Its glue.
        pub addresses: Vec<IpAddr>,
    }
}

record! {
    /// The answer to [`Create`].
    pub struct CreateData {
        /// The name.
        pub name: String,
        /// When it was created; the Unix epoch if the answer does not say.
        pub created: Timestamp,
    }
}

impl Command for Create {
    type Data = CreateData;
}

impl Encode for Create {
    fn write(&self, out: &mut Writer) {
        HOST.command(out, "create", |out| {
            out.leaf("name", &self.name);
            address::write_all(out, "addr", &self.addresses);
        });
    }
}

impl Create {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            name: HOST.read_key(node)?,
            addresses: address::read_all(node, "addr")?,
        })
    }
}

impl Payload for CreateData {
    fn read(body: Body) -> Result<Self, Fault> {
        let node = body.data(namespace::HOST, "creData")?;
        Ok(Self {
            name: HOST.read_key(node)?,
            created: node.readable_time("crDate").unwrap_or_default(),
        })
    }
}

impl CreateData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(namespace::HOST, "creData", |out| {
            out.leaf("name", &self.name);
            out.leaf("crDate", self.created);
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{answers_survive, assert_refused, commands_survive};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Create {
            name: random.name(),
            addresses: random.addresses(),
        });
    }

    #[test]
    fn any_answer_survives() {
        answers_survive::<Create>(|random| CreateData {
            name: random.dns_name(),
            created: random.time(),
        });
    }

    #[test]
    fn an_address_must_be_one_and_of_its_family() {
        for (address, hint) in [
            ("<h:addr>256.1.1.1</h:addr>", "such as 192.0.2.1"),
            ("<h:addr>2001:db8::1</h:addr>", "ip=\"v6\""),
            ("<h:addr ip='v6'>192.0.2.1</h:addr>", "ip=\"v4\""),
        ] {
            let create =
                format!("<create><h:create><h:name>ns</h:name>{address}</h:create></create>");
            assert_refused(&create, 2005, hint);
        }
    }
}
