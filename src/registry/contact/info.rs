//! Shows a contact to its sponsor, or to whoever has its password (RFC 5733, section 3.1.2).

use eppgate_epp_client::ResultCode;
use eppgate_epp_client::contact::{Info, InfoData};

use super::Contact;
use crate::registry::flow::{Context, Outcome, done};
use crate::registry::object::{Kind, Object};

pub fn info(context: &Context<'_>, command: Info) -> Outcome {
    let contact = Object::<Contact>::load(context, &command.id)?;
    if contact.sponsor != context.client {
        let Some(offered) = &command.auth_info else {
            let reason = "another registrar sponsors this contact; send its authInfo";
            return Err(Contact::NAME.refuse(ResultCode::AUTHORIZATION_ERROR, command.id, reason));
        };
        contact.verify_password(offered)?;
    }
    done(InfoData {
        repository_id: contact.repository_id(),
        statuses: contact.shown_statuses(contact.link_status(context)?),
        auth_info: contact.shown_auth_info(context),
        id: contact.name,
        postal_infos: contact.details.postal_infos,
        voice: contact.details.voice,
        fax: contact.details.fax,
        email: contact.details.email,
        disclose: contact.details.disclose,
        sponsor: contact.sponsor,
        creator: contact.creator,
        created: contact.created,
        updater: contact.updater,
        updated: contact.updated,
        transferred: contact.transferred,
    })
}
