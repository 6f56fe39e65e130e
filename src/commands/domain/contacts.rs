//! A domain's `contact.N.*` fields.

use std::collections::{HashMap, HashSet};

use eppgate_epp_client::domain::{self, Role};
use eppgate_payload_spec::{Payload, Refusal};

use crate::commands::contact::autosync::{Copy, StandIn};
use crate::commands::engine::{Stop, Target};
use crate::commands::shared::fields::{against_policy, required};
use crate::objects::{Contact, Domain, Extras, Record};
use crate::registry::ContactRole;

const REGISTRANT: &str = "registrant";

/// Contacts as role and id.
#[derive(Default)]
pub struct Contacts(pub Vec<(String, String)>);

impl Contacts {
    pub fn of(domain: &Domain, extras: &Extras) -> Self {
        let registrant = domain.registrant.iter().map(|id| (REGISTRANT.into(), id.clone()));
        let standard = domain
            .contacts
            .iter()
            .map(|contact| (contact.role.unwrap_or_default().to_string(), contact.id.clone()));
        Self(registrant.chain(standard).chain(extras.other_contacts.iter().cloned()).collect())
    }

    /// The contacts that the request gives, and the copies that must first be made for them. Each
    /// must be the member's, or be among `current`.
    pub async fn read(
        domain: &Target<'_, Domain>,
        current: &Self,
    ) -> Result<(Self, Vec<Copy>), Stop> {
        let request = &domain.context.request;
        let (mut contacts, mut copies) = (Self::default(), Vec::new());
        let mut resolved: HashMap<String, String> = HashMap::new();
        let mut listed = HashSet::new();
        for index in request.indexes("contact") {
            let (id_key, role_key) =
                (format!("contact.{index}.id"), format!("contact.{index}.type"));
            let (Some(given), Some(role)) = (request.text(&id_key), request.text(&role_key)) else {
                continue;
            };
            let known = resolved.get(&given.to_lowercase()).map(String::as_str);
            let id = match known.or_else(|| current.spelling_of(given)) {
                Some(known) => known.to_owned(),
                None => resolve(&domain.sibling(given, &id_key), &mut copies).await?,
            };
            resolved.insert(given.to_lowercase(), id.clone());
            let contact = (role.to_owned(), id);
            if !listed.insert(contact.clone()) {
                continue;
            }
            if role == REGISTRANT && contacts.registrant().is_some() {
                return Err(against_policy(&role_key, "a domain has only one registrant").into());
            }
            contacts.0.push(contact);
        }
        contacts.complete(domain)?;
        Ok((contacts, copies))
    }

    /// In convenience mode a role that the registry needs goes to a contact given for another.
    fn complete(&mut self, domain: &Target<'_, Domain>) -> Result<(), Refusal> {
        let (context, mut added) = (domain.context, Vec::new());
        for (role, stand_ins) in
            domain.backend.policy.required_contacts.iter().map(role_and_stand_ins)
        {
            if self.holder_of(role).is_some() {
                continue;
            }
            let stand_in = stand_ins.iter().find_map(|role| self.holder_of(role));
            let Some(id) = stand_in.filter(|_| context.member.convenience) else {
                let next = context
                    .request
                    .indexes("contact")
                    .last()
                    .map_or(1, |last| last.saturating_add(1));
                let advice = format!("add contact.{next}.id with contact.{next}.type: {role}");
                return Err(required(&format!("contact.{next}.id"), advice));
            };
            added.push((role.to_owned(), id));
        }
        self.0.extend(added);
        Ok(())
    }

    fn holder_of(&self, role: &str) -> Option<String> {
        self.0.iter().find(|(held, _)| held == role).map(|(_, id)| id.clone())
    }

    fn spelling_of(&self, id: &str) -> Option<&str> {
        self.0.iter().map(|(_, known)| known.as_str()).find(|known| known.eq_ignore_ascii_case(id))
    }

    pub fn registrant(&self) -> Option<String> {
        self.holder_of(REGISTRANT)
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

/// The id to send. In convenience mode, a contact of another registry gives way to its copy.
async fn resolve(contact: &Target<'_, Contact>, copies: &mut Vec<Copy>) -> Result<String, Stop> {
    let member = &contact.context.member;
    let is_own_here = |record: Record| record.member == member.id;
    if member.convenience
        && !contact.record().await?.is_some_and(is_own_here)
        && let Some(stand_in) = StandIn::of(contact, None).await?
    {
        let id = stand_in.id().to_owned();
        if let StandIn::New(copy) = stand_in {
            copies.push(*copy);
        }
        return Ok(id);
    }
    contact.check_own().await
}

/// A role's name, and the roles that may fill it, best first.
fn role_and_stand_ins(role: &ContactRole) -> (&'static str, &'static [&'static str]) {
    match role {
        ContactRole::Registrant => (REGISTRANT, &["admin"]),
        ContactRole::Admin => ("admin", &[REGISTRANT, "billing", "tech", "zone"]),
        ContactRole::Tech => ("tech", &["zone", "admin", "billing", REGISTRANT]),
        ContactRole::Billing => ("billing", &["admin", REGISTRANT, "zone", "tech"]),
    }
}
