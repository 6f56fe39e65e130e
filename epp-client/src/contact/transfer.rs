//! Moves a contact to another registrar.

use jiff::Timestamp;

use crate::client::{Body, Payload};
use crate::mapping::CONTACT;
use crate::sections::Sections;
use crate::xml::{Encode, Fault, Node, Writer};
use crate::{AuthInfo, Command, TransferOperation, TransferStatus, domain};

record! {
    /// Starts, ends or asks about a contact's transfer.
    pub struct Transfer {
        /// What to do.
        pub operation: TransferOperation,
        /// The id of the contact.
        pub id: String,
        /// The secret of the contact.
        pub auth_info: Option<AuthInfo>,
    }
}

record! {
    /// The answer to [`Transfer`].
    pub struct TransferData {
        /// The id of the contact.
        pub id: String,
        /// The state of the transfer.
        pub status: TransferStatus,
        /// The registrar that asked for it; empty if the answer does not say.
        pub requester: String,
        /// When it asked; else when the message was queued, or else the Unix epoch.
        pub requested: Timestamp,
        /// The registrar that has to act, or that acted; empty if the answer does not say.
        pub actor: String,
        /// By when the actor has to act, or when it did. If the answer does not say: five days
        /// after a pending request; for an ended one, when the message was queued, or else the Unix
        /// epoch.
        pub action_time: Timestamp,
    }
}

impl Command for Transfer {
    type Data = TransferData;

    fn is_read(&self) -> bool {
        self.operation == TransferOperation::Query
    }
}

impl Encode for Transfer {
    fn write(&self, out: &mut Writer) {
        CONTACT.transfer_command(out, self.operation, |out| {
            out.leaf("id", &self.id);
            AuthInfo::write_optional(out, &self.auth_info);
        });
    }
}

impl Transfer {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            operation: TransferOperation::read(node)?,
            id: CONTACT.read_key(node)?,
            auth_info: AuthInfo::read_optional(node)?,
        })
    }
}

impl Payload for TransferData {
    fn read(body: Body) -> Result<Self, Fault> {
        let domain::TransferData {
            name,
            status,
            requester,
            requested,
            actor,
            action_time,
            ..
        } = domain::TransferData::read_as(&CONTACT, body)?;
        Ok(Self {
            id: name,
            status,
            requester,
            requested,
            actor,
            action_time,
        })
    }
}

impl TransferData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        let Self {
            id: name,
            status,
            requester,
            requested,
            actor,
            action_time,
        } = self.clone();
        let expires = None;
        domain::TransferData {
            name,
            status,
            requester,
            requested,
            actor,
            action_time,
            expires,
        }
        .write_as(&CONTACT, sections);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, answers_survive, commands_survive};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Transfer {
            operation: random.keyword(),
            id: random.id(),
            auth_info: random.maybe(Random::auth_info),
        });
    }

    #[test]
    fn any_answer_survives() {
        answers_survive::<Transfer>(Random::contact_transfer);
    }
}
