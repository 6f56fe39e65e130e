//! The registrant and the other contacts.

use dialects::ContactRole;
use eppgate_epp_client::domain::Role;
use eppgate_epp_client::{AuthInfo, ResultCode, domain};

use super::{Registered, Registration};
use crate::model::contact::Contact;
use crate::model::context::{Context, Outcome};
use crate::model::links::{resolve, resolve_own};
use crate::model::lists::List;
use crate::model::object::{Object, repository_id};

impl Registration {
    pub fn contact_numbers(&self) -> impl Iterator<Item = i64> {
        self.registrant
            .into_iter()
            .chain(self.contacts.iter().map(|(_, number)| *number))
    }

    /// Changes the contacts. Only the client's own contacts can be attached. An empty `registrant`
    /// removes the holder.
    pub fn change_contacts<K: Registered>(
        &mut self,
        context: &Context<'_>,
        registrant: Option<&str>,
        remove: &[domain::Contact],
        add: &[domain::Contact],
    ) -> Outcome<()> {
        self.registrant = match registrant {
            None => self.registrant,
            Some("") => None,
            Some(id) => Some(resolve_own::<Contact>(
                context,
                K::element("registrant"),
                id,
            )?),
        };
        let element = K::element("contact");
        let policy = context.policy();
        let role = |contact: &domain::Contact| {
            contact.role.ok_or_else(|| {
                let reason = "give the contact a type: admin, billing or tech";
                element.refuse(ResultCode::REQUIRED_PARAMETER_MISSING, &contact.id, reason)
            })
        };
        let mut list = List::new(element, &mut self.contacts, policy.max_contacts);
        for contact in remove {
            let (number, _) = resolve::<Contact>(context, element, &contact.id)?;
            list.remove(&(role(contact)?, number), &contact.id)?;
        }
        for contact in add {
            let number = resolve_own::<Contact>(context, element, &contact.id)?;
            list.add((role(contact)?, number), &contact.id)?;
        }
        let most = policy.max_contacts_per_role.unwrap_or(usize::MAX);
        let holders = |role| {
            self.contacts
                .iter()
                .filter(|(held, _)| Some(*held) == role)
                .count()
        };
        if let Some(excess) = add.iter().rfind(|contact| holders(contact.role) > most) {
            let reason = format!("keep to {most} contacts of one type at most");
            return Err(element.against_policy(&excess.id, reason));
        }
        for role in &policy.required_contacts {
            self.ensure_contact::<K>(*role)?;
        }
        Ok(())
    }

    /// Replaces the contacts in a mapping whose only other contact is one `admin`. A contact that
    /// is not given stays.
    pub fn replace_contacts<K: Registered>(
        &mut self,
        context: &Context<'_>,
        registrant: Option<&str>,
        admin: Option<String>,
    ) -> Outcome<()> {
        let add = admin.map(|id| domain::Contact::new(Role::Admin, id));
        self.contacts.retain(|_| add.is_none());
        self.change_contacts::<K>(context, registrant, &[], add.as_slice())
    }

    fn ensure_contact<K: Registered>(&self, required: ContactRole) -> Outcome<()> {
        let role = match required {
            ContactRole::Registrant if self.registrant.is_some() => return Ok(()),
            ContactRole::Registrant => {
                return Err(K::element("registrant").missing("name a registrant"));
            }
            ContactRole::Admin => Role::Admin,
            ContactRole::Tech => Role::Tech,
            ContactRole::Billing => Role::Billing,
        };
        if !K::ROLES.contains(&role) || self.contacts.iter().any(|(held, _)| *held == role) {
            return Ok(());
        }
        Err(K::element("contact").missing(format!("name a contact of type {role}")))
    }
}

impl<K: Registered> Object<K> {
    /// Accepts the object's password, or that of the contact which the `roid` attribute names.
    pub fn verify_auth_info(&self, context: &Context<'_>, offered: &AuthInfo) -> Outcome<()> {
        let Some(named) = offered
            .repository_id
            .as_ref()
            .filter(|id| **id != self.repository_id())
        else {
            return self.verify_password(offered);
        };
        let is_named = |number: &i64| repository_id::<Contact>(*number) == *named;
        let number = self.details.registration().contact_numbers().find(is_named);
        let contact = number
            .map(|number| Object::<Contact>::by_number(context, number))
            .transpose()?;
        // A contact that stayed with an earlier sponsor must not let that sponsor take the object
        // back.
        if contact
            .is_some_and(|contact| contact.sponsor == self.sponsor && contact.has_password(offered))
        {
            return Ok(());
        }
        let reason = format!(
            "this is not the password of a contact {named} of {}; send its own password, without a roid",
            self.name
        );
        Err(K::element("pw").refuse(ResultCode::INVALID_AUTH_INFO, "", reason))
    }
}
