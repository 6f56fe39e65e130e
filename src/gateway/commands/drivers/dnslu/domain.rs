//! The rules that a domain's create, update and transfer share, and the update's differences.

use eppgate_epp_client::Status::{self, ClientHold, ClientRenewProhibited, Inactive};
use eppgate_epp_client::domain::{self, Role, Update};
use eppgate_payload_spec::{DomainName, Refusal, ResultCode, keys};
use registrar::objects::{Contact, Domain, Kind, LocalData};

use super::contact::is_marked_as_holder;
use crate::commands::contact::autosync::Copy;
use crate::commands::engine::{CommandError, Found, Target};
use crate::commands::registration::contacts::{Contacts, missing_role};
use crate::commands::registration::period;
use crate::commands::shared::fields::against_policy;
use crate::commands::shared::pending::check_settled;
use crate::commands::shared::statuses;
use crate::commands::shared::statuses::AUTORENEW_DISABLED;

/// The contacts that the registry has, one of each. The gateway keeps any others.
pub const ROLES: [&str; 3] = ["registrant", "admin", "tech"];

/// The `client*` statuses that the registry has. The gateway alone enforces the others.
pub(super) const MIRRORED: [Status; 2] = [ClientHold, ClientRenewProhibited];

/// Returns what the registry is to show for these statuses. It refunds no automatic renewal, so a
/// domain that is to lapse must not get one.
pub fn mirror(kind: Kind, names: &[&str]) -> Vec<Status> {
    let mut wanted = statuses::mirror(kind, names);
    if names.contains(&AUTORENEW_DISABLED) {
        wanted.push(ClientRenewProhibited);
    }
    MIRRORED
        .into_iter()
        .filter(|status| wanted.contains(status))
        .collect()
}

pub(super) fn check_period(domain: &Target<'_, Domain>) -> Result<(), Refusal> {
    if period::years(&domain.context.request, domain.backend) == Ok(1) {
        return Ok(());
    }
    let advice = format!(
        "{} sells one year, and then renews by itself: give 1",
        domain.backend.id
    );
    Err(against_policy(&keys::PERIOD_VALUE, advice))
}

pub(super) fn check_unsigned(domain: &Target<'_, Domain>) -> Result<(), Refusal> {
    let request = &domain.context.request;
    let Some(index) = request.indexes_of(keys::DNSSEC_DS_N).into_iter().next() else {
        return Ok(());
    };
    let advice = format!("{} takes no DNSSEC data: leave it out", domain.backend.id);
    let keys = [
        keys::DNSSEC_DS_N_DS_KEYTAG.at(index),
        keys::DNSSEC_DS_N_KEY_FLAGS.at(index),
    ];
    let given = keys.into_iter().find(|key| request.text(key).is_some());
    let key = given.unwrap_or_else(|| keys::DNSSEC_DS_N_DS_MAXSIGLIFE.at(index));
    Err(Refusal::new(ResultCode::UNIMPLEMENTED_OPTION, advice).key(key))
}

/// Without name servers a domain is reserved, and one is too few for anything else.
pub(super) fn is_reserved(servers: &[String]) -> Result<bool, Refusal> {
    if servers.len() == 1 {
        let advice = "name a second server, or none to have the name reserved";
        return Err(against_policy(&keys::NS_N_NAME.at(2), advice));
    }
    Ok(servers.is_empty())
}

/// Returns the name in Unicode, if that differs.
pub(super) fn idn(name: &str) -> Option<String> {
    DomainName::parse(name)
        .ok()
        .map(|parsed| parsed.unicode().to_string())
        .filter(|unicode| unicode != name)
}

/// Requires one holder as the registrant, and one other contact in each further role.
pub(super) async fn check_roles(
    domain: &Target<'_, Domain>,
    contacts: &Contacts,
    copies: &[Copy],
) -> Result<(), CommandError> {
    let request = &domain.context.request;
    for role in ROLES {
        let has_role = |index: &u32| request.get(keys::CONTACT_N_TYPE.at(index)) == Some(role);
        let index = request
            .indexes_of(keys::CONTACT_N)
            .into_iter()
            .rfind(has_role);
        let key = keys::CONTACT_N_ID.at(index.unwrap_or(1));
        let mut ids = contacts.holders_of(role);
        let id = ids.next().ok_or_else(|| missing_role(request, role))?;
        if ids.next().is_some() {
            return Err(against_policy(&key, format!("name only one {role} contact")).into());
        }
        let contact = domain.sibling::<Contact>(id, &key);
        let advice = match (is_holder(&contact, copies).await?, role == "registrant") {
            (Some(false), true) => {
                "the registrant must be a holder: create one with contact.type: registrant".into()
            }
            (Some(true), false) => {
                format!("a holder cannot be the {role} contact: name one without contact.type")
            }
            _ => continue,
        };
        return Err(against_policy(&key, advice)
            .value(request.text(&key).unwrap_or(id))
            .into());
    }
    Ok(())
}

/// Returns `None` if only the registry knows whether the contact is a holder.
async fn is_holder(
    contact: &Target<'_, Contact>,
    copies: &[Copy],
) -> Result<Option<bool>, CommandError> {
    if let Some(local_data) = copies
        .iter()
        .find_map(|copy| copy.local_data_of(&contact.name))
    {
        return Ok(Some(is_marked_as_holder(local_data)));
    }
    let Some(record) = contact.record().await? else {
        return Ok(None);
    };
    let local_data = contact
        .context
        .store
        .read(move |tx| record.local_data(tx))
        .await?;
    Ok(local_data
        .retained
        .and_then(|retained| retained.contact)
        .map(|contact| contact.is_holder))
}

pub(super) fn admin_and_tech(contacts: &Contacts) -> Vec<domain::Contact> {
    contacts
        .standard()
        .into_iter()
        .filter(is_at_registry)
        .collect()
}

fn is_at_registry(contact: &domain::Contact) -> bool {
    contact.role != Some(Role::Billing)
}

/// Returns the contacts of a `domain.modify` that the gateway is to keep.
pub async fn replace_contacts(
    domain: &Target<'_, Domain>,
    current: &Contacts,
    wanted: &Contacts,
    copies: &[Copy],
) -> Result<Vec<(String, String)>, CommandError> {
    check_roles(domain, wanted, copies).await?;
    if wanted.new_registrant(current).is_none() {
        return Ok(wanted.outside(&ROLES));
    }
    let advice = "a new holder needs a trade: send domain.transfer.request with operation: trade";
    Err(domain
        .refusal(ResultCode::PARAMETER_VALUE_POLICY_ERROR, advice)
        .into())
}

/// Turns the standard frame of a `domain.modify` that leads to `servers` into the registry's.
pub fn adapt_update(
    domain: &Target<'_, Domain>,
    found: &Found<Domain>,
    servers: &[String],
    frame: &mut Update,
    local_data: &mut LocalData,
) -> Result<(), Refusal> {
    check_settled(domain, found)?;
    check_unsigned(domain)?;
    if let Some(auth_info) = frame.auth_info.take() {
        local_data.retained().auth_info = Some(auth_info);
    }
    frame.add.contacts.retain(is_at_registry);
    frame.remove.contacts.retain(is_at_registry);
    let is_moved = !(frame.add.name_servers.is_empty() && frame.remove.name_servers.is_empty());
    // Naming the same servers again has a domain tested anew that failed before.
    if is_moved || domain.context.request.updates("nameservers") {
        match (statuses::has(&found.info, &Inactive), is_reserved(servers)?) {
            (false, true) => frame.add.statuses.push(Inactive.into()),
            (true, false) => frame.remove.statuses.push(Inactive.into()),
            _ => {}
        }
    }
    Ok(())
}
