//! Creates a contact (RFC 5733, section 3.2.1).

use eppgate_epp_client::contact::{Create, CreateData};

use crate::model::contact::Contact;
use crate::model::context::{Context, Outcome, done};
use crate::model::object::{Object, new_password};

pub fn create(context: &Context<'_>, command: Create) -> Outcome {
    let Create {
        id,
        postal_infos,
        voice,
        fax,
        email,
        auth_info,
        disclose,
        ..
    } = command;
    Object::<Contact>::ensure_unused_name(context, &id)?;
    let contact = Contact {
        postal_infos,
        voice,
        fax,
        email,
        disclose,
        profile_state: Default::default(),
    }
    .checked()?;
    let password = new_password::<Contact>(context, auth_info)?;
    Object::create(context, &id, password.as_deref(), &contact)?;
    done(CreateData {
        id,
        created: context.now(),
    })
}
