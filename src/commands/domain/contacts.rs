//! A domain's `contact.N.*` fields.

use eppgate_epp_client::domain::{self, Role};
use eppgate_payload_spec::Payload;

use crate::commands::engine::{Stop, Target};
use crate::commands::shared::fields::{against_policy, required};
use crate::objects::{Contact, Domain, Extras};
use crate::registry::ContactRole;

const REGISTRANT: &str = "registrant";

/// Contacts as role and id.
#[derive(Default)]
pub struct Contacts(Vec<(String, String)>);

impl Contacts {
    pub fn of(domain: &Domain, extras: &Extras) -> Self {
        let registrant = domain.registrant.iter().map(|id| (REGISTRANT.into(), id.clone()));
        let standard = domain
            .contacts
            .iter()
            .map(|contact| (contact.role.unwrap_or_default().to_string(), contact.id.clone()));
        Self(registrant.chain(standard).chain(extras.other_contacts.iter().cloned()).collect())
    }

    /// The contacts that the request gives. Each must be the member's, or be among `current`.
    pub async fn read(domain: &Target<'_, Domain>, current: &Self) -> Result<Self, Stop> {
        let request = &domain.context.request;
        let mut contacts = Self::default();
        for index in request.indexes("contact") {
            let (id_key, role_key) =
                (format!("contact.{index}.id"), format!("contact.{index}.type"));
            let (Some(id), Some(role)) = (request.text(&id_key), request.text(&role_key)) else {
                continue;
            };
            let id = match current.spelling_of(id).or_else(|| contacts.spelling_of(id)) {
                Some(known) => known.to_owned(),
                None => domain.sibling::<Contact>(id, &id_key).check_own().await?,
            };
            let contact = (role.to_owned(), id);
            if contacts.0.contains(&contact) {
                continue;
            }
            if role == REGISTRANT && contacts.registrant().is_some() {
                return Err(against_policy(&role_key, "a domain has only one registrant").into());
            }
            contacts.0.push(contact);
        }
        let mut roles = domain.backend.policy.required_contacts.iter().map(role_name);
        if let Some(role) = roles.find(|role| !contacts.0.iter().any(|(given, _)| given == role)) {
            let next = request.indexes("contact").last().map_or(1, |last| last.saturating_add(1));
            let advice = format!("add contact.{next}.id with contact.{next}.type: {role}");
            return Err(required(&format!("contact.{next}.id"), advice).into());
        }
        Ok(contacts)
    }

    fn spelling_of(&self, id: &str) -> Option<&str> {
        self.0.iter().map(|(_, known)| known.as_str()).find(|known| known.eq_ignore_ascii_case(id))
    }

    pub fn registrant(&self) -> Option<String> {
        self.0.iter().find(|(role, _)| role == REGISTRANT).map(|(_, id)| id.clone())
    }

    /// Those in the roles that EPP has, the registrant aside.
    pub fn standard(&self) -> Vec<domain::Contact> {
        let each = self.0.iter();
        each.filter_map(|(role, id)| Some(domain::Contact::new(Role::from_name(role)?, id)))
            .collect()
    }

    /// Those that the gateway must keep itself.
    pub fn others(&self) -> Vec<(String, String)> {
        let is_other = |role: &str| role != REGISTRANT && Role::from_name(role).is_none();
        self.0.iter().filter(|(role, _)| is_other(role)).cloned().collect()
    }

    pub fn write(&self) -> Payload {
        let mut fields = Payload::new();
        for (index, (role, id)) in (1..).zip(&self.0) {
            fields.push(format!("contact.{index}.id"), id);
            fields.push(format!("contact.{index}.type"), role);
        }
        fields
    }
}

fn role_name(role: &ContactRole) -> &'static str {
    match role {
        ContactRole::Registrant => REGISTRANT,
        ContactRole::Admin => Role::Admin.as_str(),
        ContactRole::Tech => Role::Tech.as_str(),
        ContactRole::Billing => Role::Billing.as_str(),
    }
}
