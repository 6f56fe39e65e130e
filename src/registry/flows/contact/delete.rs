//! Deletes a contact (RFC 5733, section 3.2.2).

use eppgate_epp_client::contact::Delete;

use crate::model::contact::Contact;
use crate::model::context::{Context, Outcome, done};
use crate::model::object::Object;
use crate::model::statuses;

pub fn delete(context: &Context<'_>, command: Delete) -> Outcome {
    let contact = Object::<Contact>::load_own(context, &command.id)?;
    contact.ensure_none_of(statuses::DELETE)?;
    contact.ensure_unlinked(context)?;
    contact.delete(context)?;
    done(())
}
