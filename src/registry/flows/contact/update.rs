//! Changes a contact (RFC 5733, section 3.2.5).

use eppgate_epp_client::contact::{PostalChange, PostalInfo, Update};

use crate::model::contact::Contact;
use crate::model::contact::rules::check_forms;
use crate::model::context::{Context, Outcome, done};
use crate::model::object::{Kind, Object, new_password};

pub fn update(context: &Context<'_>, command: Update) -> Outcome {
    let mut contact = Object::<Contact>::load_own(context, &command.id)?;
    if command.is_empty() {
        return Err(Contact::empty_update());
    }
    contact.update_statuses(&command.remove_statuses, &command.add_statuses)?;
    check_forms(command.postal_changes.iter().map(|change| change.form))?;
    let Contact {
        mut postal_infos,
        voice,
        fax,
        email,
        disclose,
        profile_state,
    } = contact.details;
    for change in command
        .postal_changes
        .into_iter()
        .filter(|change| !change.is_empty())
    {
        change_postal(&mut postal_infos, change);
    }
    let changed = Contact {
        postal_infos,
        voice: command.voice.or(voice),
        fax: command.fax.or(fax),
        email: command.email.unwrap_or(email),
        disclose: command.disclose.or(disclose),
        profile_state,
    };
    contact.details = changed.checked()?;
    if let Some(auth_info) = command.auth_info {
        contact.password = new_password::<Contact>(context, auth_info)?;
    }
    contact.save_update(context)?;
    done(())
}

/// Changes one postal info. A form that the contact lacks starts empty, so it passes the rules only
/// if it is given whole.
fn change_postal(postal_infos: &mut Vec<PostalInfo>, change: PostalChange) {
    let position = postal_infos
        .iter()
        .position(|postal| postal.form == change.form);
    let old = position
        .map(|position| postal_infos.remove(position))
        .unwrap_or_default();
    let new = PostalInfo {
        form: change.form,
        name: change.name.unwrap_or(old.name),
        organization: change.organization.or(old.organization),
        address: change.address.unwrap_or(old.address),
    };
    postal_infos.insert(position.unwrap_or(postal_infos.len()), new);
}
