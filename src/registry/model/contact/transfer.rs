//! What is particular to the transfer of a contact.

use eppgate_epp_client::contact::TransferData;
use eppgate_epp_client::poll::Message;

use super::Contact;
use crate::model::transfer::{Transfer, Transferable};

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
