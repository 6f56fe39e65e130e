//! The one place that decides which personal data is shown. Nothing else sees a whole contact.

use eppgate_epp_client::contact::{Address, Disclose, Form, InfoData, Phone};
use eppgate_epp_client::domain::{self, Role};

/// A domain's contact. It lacks the contact's id, which a member may have chosen.
pub struct Person {
    /// The contact's role, which the registrant lacks.
    pub role: Option<Role>,
    /// The repository id is shown only with the name, since it tells which domains have the same
    /// holder.
    pub repository_id: Datum<String>,
    pub name: Datum<String>,
    pub organization: Datum<Option<String>>,
    pub address: Datum<Address>,
    pub voice: Datum<Option<Phone>>,
    pub fax: Datum<Option<Phone>>,
    pub email: Datum<Option<String>>,
}

/// A piece of personal data, which is absent if it is withheld.
pub type Datum<T> = Option<T>;

/// `by_default` holds for what a contact's own preference (RFC 5733, section 2.9) does not name.
pub fn of(domain: &domain::InfoData, contacts: &[InfoData], by_default: bool) -> Vec<Person> {
    let mut ids: Vec<_> = domain.registrant.iter().map(|id| (None, id)).collect();
    for role in [Role::Admin, Role::Tech, Role::Billing] {
        let holders = domain
            .contacts
            .iter()
            .filter(|contact| contact.role == Some(role));
        ids.extend(holders.map(|contact| (Some(role), &contact.id)));
    }
    let person = |(role, id): (_, &String)| {
        Person::new(
            role,
            contacts.iter().find(|contact| contact.id == *id)?,
            by_default,
        )
    };
    ids.into_iter().filter_map(person).collect()
}

impl Person {
    fn new(role: Option<Role>, contact: &InfoData, by_default: bool) -> Option<Self> {
        let postal = contact
            .postal_infos
            .iter()
            .min_by_key(|postal| postal.form != Form::International)?;
        let shows = |names: &dyn Fn(&Disclose) -> bool| match &contact.disclose {
            Some(preference) if names(preference) => preference.allow,
            _ => by_default,
        };
        // To withhold one form is to withhold the other, which says the same.
        let shows_postal = |forms: fn(&Disclose) -> &Vec<Form>| {
            shows(&|disclose| {
                forms(disclose)
                    .iter()
                    .any(|form| !disclose.allow || *form == postal.form)
            })
        };
        let shows_name = shows_postal(|disclose| &disclose.name);
        Some(Self {
            role,
            repository_id: shows_name.then(|| contact.repository_id.clone()),
            name: shows_name.then(|| postal.name.clone()),
            organization: shows_postal(|disclose| &disclose.organization)
                .then(|| postal.organization.clone()),
            address: shows_postal(|disclose| &disclose.address).then(|| postal.address.clone()),
            voice: shows(&|disclose| disclose.voice).then(|| contact.voice.clone()),
            fax: shows(&|disclose| disclose.fax).then(|| contact.fax.clone()),
            email: shows(&|disclose| disclose.email)
                .then(|| Some(contact.email.clone()).filter(|email| !email.is_empty())),
        })
    }

    pub fn is_redacted(&self) -> bool {
        self.name.is_none()
            || self.organization.is_none()
            || self.address.is_none()
            || self.voice.is_none()
            || self.fax.is_none()
            || self.email.is_none()
    }
}
