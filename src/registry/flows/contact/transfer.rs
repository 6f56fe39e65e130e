//! Moves a contact to another registrar (RFC 5733, section 3.2.4).

use eppgate_epp_client::contact::{self, TransferData};
use eppgate_epp_client::poll::Message;

use crate::model::contact::Contact;
use crate::model::context::Context;
use crate::model::context::Outcome;
use crate::model::object::Object;
use crate::model::transfer::Transfer;
use crate::model::transfer::Transferable;

pub fn transfer(context: &Context<'_>, command: contact::Transfer) -> Outcome {
    let contact = Object::<Contact>::load(context, &command.id)?;
    contact.run_transfer(context, command.operation, command.auth_info, None)
}

impl Transferable for Contact {
    type Data = TransferData;

    fn data(id: &str, transfer: &Transfer) -> TransferData {
        TransferData {
            id: id.to_owned(),
            status: transfer.status,
            requester: transfer.gaining.clone(),
            requested: transfer.requested,
            actor: transfer.actor().to_owned(),
            action_time: transfer.action_time,
        }
    }

    fn message(data: TransferData) -> Message {
        Message::ContactTransfer(data)
    }
}
