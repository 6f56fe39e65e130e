//! Shows a contact to its sponsor, or to whoever has its password (RFC 5733, section 3.1.2).

use eppgate_epp_client::ResultCode;
use eppgate_epp_client::contact::Info;

use crate::model::contact::{Contact, shown};
use crate::model::context::{Context, Outcome, done};
use crate::model::object::{Kind, Object};

pub fn info(context: &Context<'_>, command: Info) -> Outcome {
    let contact = Object::<Contact>::load(context, &command.id)?;
    if contact.sponsor != context.client {
        let Some(offered) = &command.auth_info else {
            let reason = "another registrar sponsors this contact; send its authInfo";
            return Err(Contact::NAME.refuse(ResultCode::AUTHORIZATION_ERROR, command.id, reason));
        };
        contact.verify_password(offered)?;
    }
    done(shown(context, &contact)?)
}
