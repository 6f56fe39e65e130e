//! `contact.hide` and `contact.disclose` as EPP's preference (RFC 5733, section 2.9).

use eppgate_epp_client::contact::{Create, Disclose};
use eppgate_payload_spec::{Refusal, keys};
use registrar::objects::{Contact, LocalData};

use crate::commands::drivers;
use crate::commands::engine::{Found, Target};
use crate::commands::shared::fields::against_policy;

/// Refuses a request with both lists. EPP has one list, of what to show or of what to withhold. A
/// driver may take both.
pub fn check(contact: &Target<'_, Contact>) -> Result<(), Refusal> {
    let is_given = |key| contact.context.request.text(key).is_some();
    if drivers::of(contact.backend).takes_both_disclosure_lists()
        || !(is_given(keys::CONTACT_HIDE.as_str()) && is_given(keys::CONTACT_DISCLOSE.as_str()))
    {
        return Ok(());
    }
    let advice = format!(
        "{} takes only one of these lists: leave one out",
        contact.backend.id
    );
    Err(against_policy(&keys::CONTACT_HIDE, advice).key(keys::CONTACT_DISCLOSE))
}

/// Returns the preference that the kept fields ask for. A copy may have both lists from its master,
/// and then only hides.
pub fn preference(contact: &Create, local_data: &LocalData) -> Option<Disclose> {
    let list = |key| local_data.kept.iter().find(|(kept, _)| kept == key);
    let (key, parts) =
        list(keys::CONTACT_HIDE.as_str()).or_else(|| list(keys::CONTACT_DISCLOSE.as_str()))?;
    let has = |part: &str| parts.split(',').any(|listed| listed == part);
    let forms = |part: &str| {
        contact
            .postal_infos
            .iter()
            .map(|postal| postal.form)
            .filter(|_| has(part))
            .collect()
    };
    Some(Disclose {
        allow: key == keys::CONTACT_DISCLOSE.as_str(),
        name: forms("name"),
        organization: forms("organization"),
        address: forms("address"),
        voice: has("voice"),
        fax: has("fax"),
        email: has("email"),
    })
}

/// EPP cannot remove a preference, so the member's gives way to one that names nothing. A
/// preference that came with an imported or transferred contact is not the member's to lose by
/// omission.
pub fn withdrawal(found: &Found<Contact>) -> Option<Disclose> {
    let is_members = found.local_data.kept.iter().any(|(key, _)| {
        key == keys::CONTACT_HIDE.as_str() || key == keys::CONTACT_DISCLOSE.as_str()
    });
    (is_members && found.info.disclose.is_some()).then(Disclose::default)
}
