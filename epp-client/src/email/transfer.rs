//! Moves an address to another registrar.

use jiff::Timestamp;

use crate::client::{Body, Payload};
use crate::mapping::EMAIL;
use crate::sections::Sections;
use crate::xml::{Encode, Fault, Node, Writer};
use crate::{AuthInfo, Command, Period, TransferOperation, TransferStatus, domain};

record! {
    /// Starts, ends or asks about an address's transfer.
    pub struct Transfer {
        /// What to do.
        pub operation: TransferOperation,
        /// The address.
        pub name: String,
        /// The renewal that comes with a request.
        pub period: Option<Period>,
        /// The secret of the address.
        pub auth_info: Option<AuthInfo>,
    }
}

record! {
    /// The answer to [`Transfer`].
    pub struct TransferData {
        /// The address.
        pub name: String,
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
        /// When the address expires after the transfer.
        pub expires: Option<Timestamp>,
    }
}

twins!(Transfer, name: operation, period, auth_info);
twins!(TransferData, name: status, requester, requested, actor, action_time, expires);

impl Command for Transfer {
    type Data = TransferData;

    fn is_read(&self) -> bool {
        self.operation == TransferOperation::Query
    }
}

impl Encode for Transfer {
    fn write(&self, out: &mut Writer) {
        domain::Transfer::from(self.clone()).write_as(&EMAIL, out);
    }
}

impl Transfer {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        domain::Transfer::read_as(&EMAIL, node).map(Self::from)
    }
}

impl Payload for TransferData {
    fn read(body: Body) -> Result<Self, Fault> {
        domain::TransferData::read_as(&EMAIL, body).map(Self::from)
    }
}

impl TransferData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        domain::TransferData::from(self.clone()).write_as(&EMAIL, sections);
    }
}

#[test]
fn any_command_and_answer_survive() {
    use crate::testing::{Random, answers_survive, commands_survive};
    commands_survive(|random| Transfer {
        operation: random.keyword(),
        name: random.email(),
        period: random.period(),
        auth_info: random.maybe(Random::auth_info),
    });
    answers_survive::<Transfer>(Random::email_transfer);
}
