//! Changes or renames a host.

use std::net::IpAddr;

use super::address;
use crate::mapping::HOST;
use crate::xml::{Encode, Fault, Node, Writer};
use crate::{Command, StatusEntry};

record! {
    /// Changes or renames a host.
    pub struct Update {
        /// Its name.
        pub name: String,
        /// What to add.
        pub add: Associations,
        /// What to remove.
        pub remove: Associations,
        /// Its new name.
        pub new_name: Option<String>,
    }
}

record! {
    /// What an [`Update`] adds or removes.
    pub struct Associations {
        /// Addresses.
        pub addresses: Vec<IpAddr>,
        /// Statuses.
        pub statuses: Vec<StatusEntry>,
    }
}

impl Update {
    /// Whether it changes nothing, and so must not be sent.
    pub fn is_empty(&self) -> bool {
        self.add.is_empty() && self.remove.is_empty() && self.new_name.is_none()
    }
}

impl Associations {
    /// Whether it names nothing.
    pub fn is_empty(&self) -> bool {
        self.addresses.is_empty() && self.statuses.is_empty()
    }
}

impl Command for Update {
    type Data = ();
}

impl Encode for Update {
    fn write(&self, out: &mut Writer) {
        HOST.command(out, "update", |out| {
            out.leaf("name", &self.name);
            out.unless_empty("add", |out| self.add.write(out));
            out.unless_empty("rem", |out| self.remove.write(out));
            out.unless_empty("chg", |out| out.leaves("name", &self.new_name));
        });
    }
}

impl Update {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            name: HOST.read_key(node)?,
            add: node.optional("add", Associations::read)?.unwrap_or_default(),
            remove: node.optional("rem", Associations::read)?.unwrap_or_default(),
            new_name: node.optional("chg", |changes| HOST.read_key(changes))?,
        })
    }
}

impl Associations {
    fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            addresses: address::read_all(node, "addr")?,
            statuses: HOST.read_statuses(node)?,
        })
    }

    fn write(&self, out: &mut Writer) {
        address::write_all(out, "addr", &self.addresses);
        StatusEntry::write_all(out, &self.statuses);
    }
}
