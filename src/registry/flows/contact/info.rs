//! Shows a contact to its sponsor, or to whoever has its password (RFC 5733, section 3.1.2).

use eppgate_epp_client::ResultCode;
use eppgate_epp_client::contact::{Info, InfoData};

use crate::model::contact::Contact;
use crate::model::context::Context;
use crate::model::context::Outcome;
use crate::model::context::done;
use crate::model::object::Kind;
use crate::model::object::Object;

pub fn info(context: &Context<'_>, command: Info) -> Outcome {
    let contact = Object::<Contact>::load(context, &command.id)?;
    if contact.sponsor != context.client {
        let Some(offered) = &command.auth_info else {
            let reason = "another registrar sponsors this contact; send its authInfo";
            return Err(Contact::NAME.refuse(ResultCode::AUTHORIZATION_ERROR, command.id, reason));
        };
        contact.verify_password(offered)?;
    }
    done(data(context, &contact)?)
}

pub fn data(context: &Context<'_>, contact: &Object<Contact>) -> store::Result<InfoData> {
    Ok(InfoData {
        repository_id: contact.repository_id(),
        statuses: contact.shown_statuses(contact.link_status(context)?),
        auth_info: contact.shown_auth_info(context),
        id: contact.name.clone(),
        postal_infos: contact.details.postal_infos.clone(),
        voice: contact.details.voice.clone(),
        fax: contact.details.fax.clone(),
        email: contact.details.email.clone(),
        disclose: contact.details.disclose.clone(),
        sponsor: contact.sponsor.clone(),
        creator: contact.creator.clone(),
        created: contact.created,
        updater: contact.updater.clone(),
        updated: contact.updated,
        transferred: contact.transferred,
    })
}
