//! Deletes a host.

use crate::Command;
use crate::mapping::HOST;
use crate::xml::{Encode, Fault, Node, Writer};

record! {
    /// Deletes a host.
    pub struct Delete {
        /// Its name.
        pub name: String,
    }
}

impl Command for Delete {
    type Data = ();
}

impl Encode for Delete {
    fn write(&self, out: &mut Writer) {
        HOST.command(out, "delete", |out| out.leaf("name", &self.name));
    }
}

impl Delete {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self { name: HOST.read_key(node)? })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::commands_survive;

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Delete { name: random.name() });
    }
}
