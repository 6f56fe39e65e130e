//! Moves a contact to another registrar (RFC 5733, section 3.2.4).

use eppgate_epp_client::contact;

use crate::model::contact::Contact;
use crate::model::context::{Context, Outcome};
use crate::model::object::Object;

pub fn transfer(context: &Context<'_>, command: contact::Transfer) -> Outcome {
    let contact = Object::<Contact>::load(context, &command.id)?;
    contact.run_transfer(context, command.operation, command.auth_info, None)
}
