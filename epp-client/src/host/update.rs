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
    /// Returns whether the update changes nothing, and so must not be sent.
    pub fn is_empty(&self) -> bool {
        self.add.is_empty() && self.remove.is_empty() && self.new_name.is_none()
    }
}

impl Associations {
    /// Returns whether all the lists are empty.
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
            add: node
                .optional("add", Associations::read)?
                .unwrap_or_default(),
            remove: node
                .optional("rem", Associations::read)?
                .unwrap_or_default(),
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, assert_refused, commands_survive};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Update {
            name: random.name(),
            add: associations(random),
            remove: associations(random),
            new_name: random.maybe(Random::name),
        });
    }

    #[test]
    fn a_status_of_domains_is_refused() {
        let add = "<h:add><h:status s='clientHold'/></h:add>";
        let update = format!("<update><h:update><h:name>ns</h:name>{add}</h:update></update>");
        assert_refused(&update, 2005, "a status of this kind of object");
    }

    fn associations(random: &mut Random) -> Associations {
        Associations {
            addresses: random.addresses(),
            statuses: random.statuses(0),
        }
    }
}
