//! A registration's `contact.N.*` fields.

use std::collections::{HashMap, HashSet};

use dialects::ContactRole;
use eppgate_epp_client::domain::{self, Role};
use eppgate_payload_spec::{Payload, Refusal, Request, format_instant, keys};
use registrar::objects::{Contact, Domain, LocalData, Record, Registration};
use store::clock::days_after;

use crate::commands::contact::autosync::{Copy, StandIn};
use crate::commands::engine::{CommandError, Found, Target};
use crate::commands::shared::fields::{against_policy, required};

const REGISTRANT: &str = "registrant";

/// Contacts as role and id.
#[derive(Default)]
pub struct Contacts(pub Vec<(String, String)>);

impl Contacts {
    pub fn of(info: &impl Registration, local_data: &LocalData) -> Self {
        Self(
            info.contacts()
                .chain(local_data.other_contacts.iter().cloned())
                .collect(),
        )
    }

    /// Returns the contacts that the request gives, and the copies that must first be made for
    /// them. Each contact must be the member's, or be among `current`.
    pub async fn read<O: Registration>(
        target: &Target<'_, O>,
        current: &Self,
    ) -> Result<(Self, Vec<Copy>), CommandError> {
        let request = &target.context.request;
        let mut contacts = Self::default();
        let mut copies = Vec::new();
        let mut resolved: HashMap<String, String> = HashMap::new();
        let mut listed = HashSet::new();
        for index in request.indexes_of(keys::CONTACT_N) {
            let id_key = String::from(keys::CONTACT_N_ID.at(index));
            let role_key = String::from(keys::CONTACT_N_TYPE.at(index));
            let (Some(given), Some(role)) = (request.text(&id_key), request.text(&role_key)) else {
                continue;
            };
            let known = resolved.get(&given.to_lowercase()).map(String::as_str);
            let id = match known.or_else(|| current.spelling_of(given)) {
                Some(known) => known.to_owned(),
                None => resolve(&target.sibling(given, &id_key), &mut copies).await?,
            };
            resolved.insert(given.to_lowercase(), id.clone());
            let contact = (role.to_owned(), id);
            if !listed.insert(contact.clone()) {
                continue;
            }
            if role == REGISTRANT && contacts.registrant().is_some() {
                return Err(against_policy(&role_key, "name only one registrant").into());
            }
            if let Some(most) = target.backend.policy.max_contacts_per_role
                && O::ROLES.contains(&role)
                && contacts.holders_of(role).count() >= most
            {
                let advice = format!("name at most {most} contacts of type {role}");
                return Err(against_policy(&role_key, advice).into());
            }
            contacts.0.push(contact);
        }
        contacts.complete(target)?;
        Ok((contacts, copies))
    }

    /// In convenience mode a role that the registry needs goes to a contact given for another.
    fn complete<O: Registration>(&mut self, target: &Target<'_, O>) -> Result<(), Refusal> {
        let context = target.context;
        let mut added = Vec::new();
        let required_roles = target.backend.policy.required_contacts.iter();
        for (role, stand_ins) in required_roles.map(role_and_stand_ins) {
            if self.holder_of(role).is_some() || !O::ROLES.contains(&role) {
                continue;
            }
            let stand_in = stand_ins.iter().find_map(|role| self.holder_of(role));
            let Some(id) = stand_in.filter(|_| context.member.convenience) else {
                return Err(missing_role(&context.request, role));
            };
            added.push((role.to_owned(), id));
        }
        self.0.extend(added);
        Ok(())
    }

    pub fn holders_of(&self, role: &str) -> impl Iterator<Item = &String> {
        self.0
            .iter()
            .filter(move |(held, _)| held == role)
            .map(|(_, id)| id)
    }

    pub fn holder_of(&self, role: &str) -> Option<String> {
        self.holders_of(role).next().cloned()
    }

    fn spelling_of(&self, id: &str) -> Option<&str> {
        self.0
            .iter()
            .map(|(_, known)| known.as_str())
            .find(|known| known.eq_ignore_ascii_case(id))
    }

    pub fn registrant(&self) -> Option<String> {
        self.holder_of(REGISTRANT)
    }

    /// Returns the registrant, if it is not that of `current`.
    pub fn new_registrant(&self, current: &Self) -> Option<String> {
        self.registrant()
            .filter(|wanted| current.registrant().as_ref() != Some(wanted))
    }

    /// Returns the contacts in the roles that EPP has, the registrant aside.
    pub fn standard(&self) -> Vec<domain::Contact> {
        self.0
            .iter()
            .filter_map(|(role, id)| Some(domain::Contact::new(Role::from_name(role)?, id)))
            .collect()
    }

    /// Returns the contacts that the gateway must keep itself for a domain.
    pub fn others(&self) -> Vec<(String, String)> {
        self.outside(Domain::ROLES)
    }

    /// Returns the contacts whose role is not among `roles`.
    pub fn outside(&self, roles: &[&str]) -> Vec<(String, String)> {
        self.0
            .iter()
            .filter(|(role, _)| !roles.contains(&role.as_str()))
            .cloned()
            .collect()
    }

    pub fn write(&self) -> Payload {
        let mut fields = Payload::new();
        for (index, (role, id)) in (1..).zip(&self.0) {
            fields.push(keys::CONTACT_N_ID.at(index), id);
            fields.push(keys::CONTACT_N_TYPE.at(index), role);
        }
        fields
    }
}

pub fn missing_role(request: &Request, role: &str) -> Refusal {
    let next = request
        .indexes_of(keys::CONTACT_N)
        .last()
        .map_or(1, |last| last.saturating_add(1));
    let advice = format!("add contact.{next}.id with contact.{next}.type: {role}");
    required(&keys::CONTACT_N_ID.at(next), advice)
}

/// Returns the id to send. In convenience mode, a contact of another registry gives way to a copy.
async fn resolve(
    contact: &Target<'_, Contact>,
    copies: &mut Vec<Copy>,
) -> Result<String, CommandError> {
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

/// Returns a role's name, and the roles that may fill it, best first.
fn role_and_stand_ins(role: &ContactRole) -> (&'static str, &'static [&'static str]) {
    match role {
        ContactRole::Registrant => (REGISTRANT, &["admin"]),
        ContactRole::Admin => ("admin", &[REGISTRANT, "billing", "tech", "zone"]),
        ContactRole::Tech => ("tech", &["zone", "admin", "billing", REGISTRANT]),
        ContactRole::Billing => ("billing", &["admin", REGISTRANT, "zone", "tech"]),
    }
}

/// An object keeps its registrant for the first days after its registration or a transfer.
pub fn check_registrant_is_free<O: Registration>(
    target: &Target<'_, O>,
    found: &Found<O>,
) -> Result<(), Refusal> {
    let request = &target.context.request;
    let days = target.backend.policy.choices.registrant_lock_days;
    let header = found.info.header();
    let start = header
        .created
        .max(header.transferred)
        .max(found.local_data.transferred);
    let free = start.map(|start| days_after(start, days));
    let Some(free) = free.filter(|free| days > 0 && target.backend.now() < *free) else {
        return Ok(());
    };
    let is_registrant =
        |index: &u32| request.get(keys::CONTACT_N_TYPE.at(index)) == Some(REGISTRANT);
    let index = request
        .indexes_of(keys::CONTACT_N)
        .into_iter()
        .find(is_registrant)
        .unwrap_or(1);
    let advice = format!(
        "the registrant stays for {days} days after a registration or transfer: change it after {}",
        format_instant(free)
    );
    Err(against_policy(&keys::CONTACT_N_ID.at(index), advice))
}
