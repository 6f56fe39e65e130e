//! Deletes a contact.

use crate::Command;
use crate::mapping::CONTACT;
use crate::xml::{Encode, Fault, Node, Writer};

record! {
    /// Deletes a contact.
    pub struct Delete {
        /// Its id.
        pub id: String,
    }
}

impl Command for Delete {
    type Data = ();
}

impl Encode for Delete {
    fn write(&self, out: &mut Writer) {
        CONTACT.command(out, "delete", |out| out.leaf("id", &self.id));
    }
}

impl Delete {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self { id: CONTACT.read_key(node)? })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::commands_survive;

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Delete { id: random.id() });
    }
}
