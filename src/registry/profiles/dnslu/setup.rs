//! All that a registrar chooses for a domain: holder, contacts, name servers and statuses.

use eppgate_epp_client::dnslu::{COPY_MARK, Terms};
use eppgate_epp_client::domain::{InfoData, Role};
use eppgate_epp_client::{ResultCode, Status, StatusEntry, domain, namespace};

use super::{contact, scope};
use crate::model::contact::Contact;
use crate::model::context::{Context, Element, Outcome};
use crate::model::dnslu::Setup;
use crate::model::domain::Domain;
use crate::model::host::Host;
use crate::model::links::{name_of, resolve_own};
use crate::model::lists::List;
use crate::model::object::Object;

const HOLDER: Element = Element(namespace::DOMAIN, "registrant");
const CONTACT: Element = Element(namespace::DOMAIN, "contact");
const HOST: Element = Element(namespace::DOMAIN, "hostObj");
const STATUS: Element = Element(namespace::DOMAIN, "status");

const SETTABLE: [Status; 3] = [
    Status::Inactive,
    Status::ClientHold,
    Status::ClientRenewProhibited,
];
const FEWEST_ACTIVE_SERVERS: usize = 2;

impl Setup {
    /// Returns what a create or a move asks for. Contacts may be copied from the `original`.
    pub fn new(context: &Context<'_>, terms: &Terms, original: Option<&Self>) -> Outcome<Self> {
        let mut setup = Self::default();
        let holder = terms
            .registrant
            .as_ref()
            .ok_or_else(|| HOLDER.missing("name a holder"))?;
        setup.holder = Some(match holder.strip_prefix(COPY_MARK) {
            Some(id) => copy(
                context,
                HOLDER,
                id,
                original.and_then(|original| original.holder),
            )?,
            None => find(context, HOLDER, holder, true)?,
        });
        setup.contacts = resolve_contacts(context, &terms.contacts, original)?;
        setup.change_hosts(context, &[], &terms.name_servers)?;
        let statuses: Vec<_> = terms
            .statuses
            .iter()
            .cloned()
            .map(StatusEntry::from)
            .collect();
        setup.change_statuses(&[], &statuses)?;
        setup.check(context)?;
        Ok(setup)
    }

    pub fn change_contacts(
        &mut self,
        context: &Context<'_>,
        remove: &[domain::Contact],
        add: &[domain::Contact],
    ) -> Outcome<()> {
        let entry = |contact: &domain::Contact| -> Outcome<_> {
            Ok((role(contact)?, find(context, CONTACT, &contact.id, false)?))
        };
        let mut list = List::new(CONTACT, &mut self.contacts, usize::MAX);
        for contact in remove {
            list.remove(&entry(contact)?, &contact.id)?;
        }
        for contact in add {
            list.add(entry(contact)?, &contact.id)?;
        }
        Ok(())
    }

    pub fn change_hosts(
        &mut self,
        context: &Context<'_>,
        remove: &[String],
        add: &[String],
    ) -> Outcome<()> {
        let number = |name| resolve_own::<Host>(context, HOST, name);
        let mut list = List::new(HOST, &mut self.hosts, usize::MAX);
        for name in remove {
            list.remove(&number(name)?, name)?;
        }
        for name in add {
            list.add(number(name)?, name)?;
        }
        Ok(())
    }

    pub fn change_statuses(&mut self, remove: &[StatusEntry], add: &[StatusEntry]) -> Outcome<()> {
        if let Some(entry) = remove
            .iter()
            .chain(add)
            .find(|entry| !SETTABLE.contains(&entry.status))
        {
            let reason = "a registrar sets only inactive, clientHold and clientRenewProhibited";
            return Err(STATUS.against_policy(&entry.status, reason));
        }
        if let Some(entry) = add
            .iter()
            .find(|entry| remove.iter().any(|old| old.status == entry.status))
        {
            return Err(STATUS.against_policy(&entry.status, "add it or remove it, not both"));
        }
        let mut list = List::new(STATUS, &mut self.statuses, usize::MAX)
            .compared_by(|one, other| one.status == other.status);
        for entry in remove {
            list.remove(entry, &entry.status)?;
        }
        for entry in add {
            list.add(entry.clone(), &entry.status)?;
        }
        Ok(())
    }

    pub fn check(&self, context: &Context<'_>) -> Outcome<()> {
        let reason = "a domain has exactly one contact of type admin and one of type tech";
        if self.contact(Role::Admin).is_none() || self.contact(Role::Tech).is_none() {
            return Err(CONTACT.missing(reason));
        }
        if self.contacts.len() > 2 {
            return Err(CONTACT.against_policy("", reason));
        }
        let most = context.policy().max_name_servers;
        let fewest = if self.is_active() {
            FEWEST_ACTIVE_SERVERS
        } else {
            0
        };
        if !(fewest..=most).contains(&self.hosts.len()) {
            let reason = format!(
                "give {FEWEST_ACTIVE_SERVERS} to {most} name servers; with the status inactive, \
                 fewer will do"
            );
            return Err(HOST.refuse(ResultCode::PARAMETER_RANGE_ERROR, "", reason));
        }
        Ok(())
    }

    pub fn is_active(&self) -> bool {
        self.statuses
            .iter()
            .all(|entry| entry.status != Status::Inactive)
    }

    /// Makes the domain reserved.
    pub fn deactivate(&mut self) {
        if self.is_active() {
            self.statuses.push(Status::Inactive.into());
        }
    }

    pub fn contact(&self, role: Role) -> Option<i64> {
        self.contacts
            .iter()
            .find(|(held, _)| *held == role)
            .map(|(_, number)| *number)
    }

    pub fn contact_numbers(&self) -> impl Iterator<Item = i64> {
        self.holder
            .into_iter()
            .chain(self.contacts.iter().map(|(_, number)| *number))
    }

    pub fn targets(&self) -> impl Iterator<Item = i64> {
        self.contact_numbers().chain(self.hosts.iter().copied())
    }

    /// Puts the names of the holder, contacts and hosts into `data`.
    pub fn show(&self, context: &Context<'_>, data: &mut InfoData) -> store::Result<()> {
        let name = |number: &i64| name_of(context, *number);
        data.registrant = self.holder.as_ref().map(name).transpose()?;
        for (role, number) in &self.contacts {
            data.contacts
                .push(domain::Contact::new(*role, name(number)?));
        }
        data.name_servers = self
            .hosts
            .iter()
            .map(name)
            .collect::<store::Result<Vec<_>>>()?
            .into();
        Ok(())
    }
}

impl Object<Domain> {
    pub(super) fn setup(&self) -> Setup {
        let settable = self
            .statuses
            .iter()
            .filter(|entry| SETTABLE.contains(&entry.status));
        Setup {
            holder: self.details.registration.registrant,
            contacts: self.details.registration.contacts.clone(),
            hosts: self.details.hosts.clone(),
            statuses: settable.cloned().collect(),
        }
    }

    pub(super) fn apply(&mut self, setup: Setup) {
        self.details.registration.registrant = setup.holder;
        self.details.registration.contacts = setup.contacts;
        self.details.hosts = setup.hosts;
        self.statuses
            .retain(|entry| !SETTABLE.contains(&entry.status));
        self.statuses.extend(setup.statuses);
    }
}

/// Finds or copies each of `contacts`, and returns their roles and numbers.
fn resolve_contacts(
    context: &Context<'_>,
    contacts: &[domain::Contact],
    original: Option<&Setup>,
) -> Outcome<Vec<(Role, i64)>> {
    let mut resolved = Vec::new();
    let mut seen: Vec<(&str, Option<i64>, i64)> = Vec::new();
    for named in contacts {
        let role = role(named)?;
        let source = original.and_then(|original| original.contact(role));
        // One contact may hold both roles, and is then copied only once.
        let earlier = seen
            .iter()
            .find(|(id, seen_source, _)| *id == named.id && *seen_source == source);
        let number = match (earlier, named.id.strip_prefix(COPY_MARK)) {
            (Some((_, _, number)), _) => *number,
            (None, Some(id)) => copy(context, CONTACT, id, source)?,
            (None, None) => find(context, CONTACT, &named.id, false)?,
        };
        seen.push((&named.id, source, number));
        resolved.push((role, number));
    }
    Ok(resolved)
}

fn role(contact: &domain::Contact) -> Outcome<Role> {
    let role = contact.role.filter(|role| *role != Role::Billing);
    role.ok_or_else(|| CONTACT.against_policy(&contact.id, "give it the type admin or tech"))
}

fn find(context: &Context<'_>, element: Element, id: &str, as_holder: bool) -> Outcome<i64> {
    let contact = contact::load(context, element, id)?;
    if contact.details.profile_state.details.kind.is_holder() != as_holder {
        let wanted = if as_holder {
            "holder_pers or holder_org"
        } else {
            "contact"
        };
        return Err(element.against_policy(id, format!("name an object of type {wanted} here")));
    }
    Ok(contact.number)
}

/// Gives the client a sealed copy of another registrar's contact.
fn copy(context: &Context<'_>, element: Element, id: &str, source: Option<i64>) -> Outcome<i64> {
    let Some(source) = source.filter(|_| context.policy().embedded.core_rules.contact_copy) else {
        return Err(element.against_policy(id, "no copy can be made here; name one of your own"));
    };
    if !(3..=16).contains(&id.len()) || !id.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return Err(element.malformed(id, "give the copy an id of 3 to 16 ASCII characters"));
    }
    Object::<Contact>::ensure_unused_name(context, id)?;
    let mut details = Object::<Contact>::by_number(context, source)?.details;
    details.profile_state.is_sealed = true;
    details.profile_state.removal = scope::removal_date(context);
    Ok(Object::create(context, id, None, &details)?)
}
