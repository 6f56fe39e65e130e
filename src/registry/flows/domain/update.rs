//! Changes a domain (RFC 5731, section 3.2.5).

use eppgate_epp_client::domain::{Update, UpdateData};

use super::restore::restore;
use crate::eligibility::reviews;
use crate::flows::fees;
use crate::model::context::{Context, Outcome, done};
use crate::model::domain::{Domain, dnssec};
use crate::model::object::{Kind, Object};
use crate::model::registration::Registered;

pub fn update(context: &Context<'_>, mut command: Update) -> Outcome {
    let mut domain = Object::<Domain>::load_own(context, &command.name)?;
    if let Some(step) = command.restore.take() {
        return restore(context, domain, &step, &command);
    }
    fees::ensure_none(command.fee.as_ref())?;
    if command.is_empty() {
        return Err(Domain::empty_update());
    }
    let Update {
        add,
        remove,
        registrant,
        ..
    } = &command;
    domain.update_statuses(&remove.statuses, &add.statuses)?;

    // A domain that is older than a stricter policy has to meet that policy only in the part that
    // changes.
    let details = &mut domain.details;
    let links_before = details.links();
    if registrant.is_some() || !remove.contacts.is_empty() || !add.contacts.is_empty() {
        details.registration.change_contacts::<Domain>(
            context,
            registrant.as_deref(),
            &remove.contacts,
            &add.contacts,
        )?;
    }
    if !remove.name_servers.is_empty() || !add.name_servers.is_empty() {
        details.change_name_servers(context, &remove.name_servers, &add.name_servers)?;
    }
    dnssec::change(context, &mut details.dnssec, command.dnssec)?;
    if command.registrant.is_some() {
        reviews::change_registrant(context, &mut domain)?;
    }
    domain.change_password(context, command.auth_info, command.remove_auth_info)?;
    domain.save_relinked(context, &links_before)?;
    done(UpdateData::default())
}
