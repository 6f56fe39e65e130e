//! A domain's name servers and contacts.

use eppgate_epp_client::ResultCode;
use eppgate_epp_client::domain::{self, NameServers, Role};
use eppgate_epp_client::namespace::DOMAIN;

use super::Domain;
use crate::registry::ContactRole;
use crate::registry::contact::Contact;
use crate::registry::flow::{Context, Element, Outcome};
use crate::registry::host::Host;
use crate::registry::links::{Targets, resolve, resolve_own};
use crate::registry::lists::List;

const HOST: Element = Element(DOMAIN, "hostObj");
const REGISTRANT: Element = Element(DOMAIN, "registrant");
const CONTACT: Element = Element(DOMAIN, "contact");

impl Domain {
    pub(super) fn contact_numbers(&self) -> impl Iterator<Item = i64> {
        self.registrant.into_iter().chain(self.contacts.iter().map(|(_, number)| *number))
    }

    pub(super) fn targets(&self) -> Targets {
        self.contact_numbers().chain(self.hosts.iter().copied()).collect()
    }

    /// A domain may be delegated to any registrar's host.
    pub(super) fn change_name_servers(
        &mut self,
        context: &Context<'_>,
        remove: &NameServers,
        add: &NameServers,
    ) -> Outcome<()> {
        let policy = context.policy();
        let mut list = List::new(HOST, &mut self.hosts, policy.max_name_servers);
        for name in host_objects(remove)? {
            list.remove(&resolve::<Host>(context, HOST, name)?.0, name)?;
        }
        for name in host_objects(add)? {
            list.add(resolve::<Host>(context, HOST, name)?.0, name)?;
        }
        if self.hosts.len() < policy.min_name_servers {
            let reason =
                format!("a domain needs at least {} name servers", policy.min_name_servers);
            return Err(Element(DOMAIN, "ns").against_policy("", reason));
        }
        Ok(())
    }

    /// Only the client's own contacts can be attached. An empty `registrant` removes the holder.
    pub(super) fn change_contacts(
        &mut self,
        context: &Context<'_>,
        registrant: Option<&str>,
        remove: &[domain::Contact],
        add: &[domain::Contact],
    ) -> Outcome<()> {
        self.registrant = match registrant {
            None => self.registrant,
            Some("") => None,
            Some(id) => Some(resolve_own::<Contact>(context, REGISTRANT, id)?),
        };
        let mut list = List::new(CONTACT, &mut self.contacts, context.policy().max_contacts);
        for contact in remove {
            let (number, _) = resolve::<Contact>(context, CONTACT, &contact.id)?;
            list.remove(&(role(contact)?, number), &contact.id)?;
        }
        for contact in add {
            let number = resolve_own::<Contact>(context, CONTACT, &contact.id)?;
            list.add((role(contact)?, number), &contact.id)?;
        }
        context.policy().required_contacts.iter().try_for_each(|role| self.ensure_contact(*role))
    }

    fn ensure_contact(&self, required: ContactRole) -> Outcome<()> {
        let role = match required {
            ContactRole::Registrant if self.registrant.is_some() => return Ok(()),
            ContactRole::Registrant => return Err(REGISTRANT.missing("name a registrant")),
            ContactRole::Admin => Role::Admin,
            ContactRole::Tech => Role::Tech,
            ContactRole::Billing => Role::Billing,
        };
        if self.contacts.iter().any(|(held, _)| *held == role) {
            return Ok(());
        }
        Err(CONTACT.missing(format!("name a contact of type {role}")))
    }
}

fn host_objects(name_servers: &NameServers) -> Outcome<&[String]> {
    match name_servers {
        NameServers::Objects(names) => Ok(names),
        NameServers::Attributes(_) => {
            let name = name_servers.names().next().unwrap_or_default();
            let reason = "this registry keeps host objects; create the host and name it in hostObj";
            Err(Element(DOMAIN, "hostName").refuse(ResultCode::UNIMPLEMENTED_OPTION, name, reason))
        }
    }
}

fn role(contact: &domain::Contact) -> Outcome<Role> {
    contact.role.ok_or_else(|| {
        let reason = "give the contact a type: admin, billing or tech";
        CONTACT.refuse(ResultCode::REQUIRED_PARAMETER_MISSING, &contact.id, reason)
    })
}
