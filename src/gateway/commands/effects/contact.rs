//! The effects of a contact's frames.

use eppgate_epp_client::contact::{Create, Delete, PostalChange, PostalInfo, Update};
use eppgate_epp_client::{AuthInfo, Status};
use registrar::objects::{Contact, pending};

use super::{deleted, replace, shift_statuses};
use crate::commands::engine::{Effect, Occasion, Verb};

impl Effect<Contact> for Create {
    fn verb(&self) -> Verb {
        Verb::Create
    }

    fn leaves(&self, before: Option<Contact>, occasion: &Occasion<'_>) -> Option<Contact> {
        before.or_else(|| {
            Some(Contact {
                id: self.id.clone(),
                repository_id: pending::unseen_id(&self.id),
                statuses: vec![Status::Ok.into()],
                postal_infos: self.postal_infos.clone(),
                voice: self.voice.clone(),
                fax: self.fax.clone(),
                email: self.email.clone(),
                sponsor: occasion.backend.client_id.clone(),
                creator: occasion.backend.client_id.clone(),
                created: occasion.time,
                disclose: self.disclose.clone(),
                ..Contact::default()
            })
        })
    }

    fn auth_info(&self) -> Option<&AuthInfo> {
        Some(&self.auth_info)
    }
}

impl Effect<Contact> for Update {
    /// Registries shorten, respell and drop a contact's data.
    fn verb(&self) -> Verb {
        let is_of_statuses = !(self.add_statuses.is_empty() && self.remove_statuses.is_empty());
        if is_of_statuses {
            Verb::Change
        } else {
            Verb::Request
        }
    }

    fn leaves(&self, before: Option<Contact>, _: &Occasion<'_>) -> Option<Contact> {
        let mut contact = before?;
        shift_statuses(
            &mut contact.statuses,
            &self.add_statuses,
            &self.remove_statuses,
        );
        for change in &self.postal_changes {
            change_form(&mut contact.postal_infos, change);
        }
        replace(&mut contact.voice, &self.voice);
        replace(&mut contact.fax, &self.fax);
        contact.email = self.email.clone().unwrap_or(contact.email);
        contact.disclose = self.disclose.clone().or(contact.disclose);
        Some(contact)
    }

    fn auth_info(&self) -> Option<&AuthInfo> {
        self.auth_info.as_ref()
    }
}

fn change_form(forms: &mut Vec<PostalInfo>, change: &PostalChange) {
    if forms.iter().all(|postal| postal.form != change.form) {
        forms.push(PostalInfo {
            form: change.form,
            ..PostalInfo::default()
        });
    }
    for postal in forms.iter_mut().filter(|postal| postal.form == change.form) {
        postal.name = change.name.as_ref().unwrap_or(&postal.name).clone();
        postal.address = change.address.as_ref().unwrap_or(&postal.address).clone();
        replace(&mut postal.organization, &change.organization);
    }
}

impl Effect<Contact> for Delete {
    fn verb(&self) -> Verb {
        Verb::DeleteOrTransfer
    }

    fn leaves(&self, before: Option<Contact>, _: &Occasion<'_>) -> Option<Contact> {
        deleted(before)
    }
}
