//! The contacts that an object has after its transfer.

use std::collections::BTreeSet;

use eppgate_epp_client::contact::Create;
use eppgate_payload_spec::{is_secret_key, keys};
use registrar::backend::Backend;
use registrar::objects::{Contact, LocalData, Object};
use registrar::transfers::{Direction, Side, Transfer};
use serde::{Deserialize, Serialize};

use super::Transferable;
use crate::commands::contact::create::generate_id;
use crate::commands::engine::{CommandError, Found, Target};
use crate::commands::registration::contacts::Contacts;
use crate::commands::shared::create::generate_auth_info;

/// How often a question is put whose answer gets lost.
const GLANCES: usize = 3;

/// A contact of the losing side, made anew for the gaining member.
#[derive(Serialize, Deserialize)]
pub struct Copy {
    pub original: String,
    pub frame: Create,
    #[serde(rename = "extras")]
    pub local_data: LocalData,
}

/// Returns the contacts that the request named, if the member still has them all.
pub async fn ordered<O: Transferable>(
    target: &Target<'_, O>,
    transfer: &Transfer,
) -> Result<Option<Contacts>, CommandError> {
    let named = &transfer.order.contacts;
    for (_, id) in named {
        let record = target.sibling::<Contact>(id, &target.key).record().await?;
        if record.is_none_or(|record| transfer.member(Side::Gaining) != Some(&record.member)) {
            return Ok(None);
        }
    }
    Ok((!named.is_empty()).then(|| Contacts(named.clone())))
}

/// Returns one copy of each of `contacts` that the registry shows.
pub async fn copies<O: Transferable>(
    target: &Target<'_, O>,
    transfer: &Transfer,
    contacts: &Contacts,
) -> Result<Vec<Copy>, CommandError> {
    let mut ids: Vec<_> = contacts.0.iter().map(|(_, id)| id).collect();
    ids.sort();
    ids.dedup();
    let mut copies = Vec::new();
    for id in ids {
        let contact = target.sibling::<Contact>(id, &target.key);
        let found = match glance(&contact).await? {
            Some(found) => Some(found),
            None => stored(&contact).await?,
        };
        // An object may point at a third party's contact, which is not thereby given away.
        let is_third_partys = |found: &Found<Contact>| {
            let owner = found.record.as_ref().map(|record| record.member.as_str());
            let is_losing = transfer.direction != Direction::Incoming
                && owner.is_none_or(|owner| transfer.member(Side::Losing) == Some(owner));
            contact.is_sponsored(&found.info) && !is_losing
        };
        if found.as_ref().is_some_and(is_third_partys) {
            continue;
        }
        let shown = transfer
            .order
            .shown_contacts
            .iter()
            .find(|shown| shown.id.eq_ignore_ascii_case(id));
        let known = found.map(|found| (found.info, found.local_data));
        let known = known.or_else(|| Some((shown?.clone(), LocalData::default())));
        copies.extend(
            known.map(|(info, local_data)| copy(target.backend, id, info, local_data, transfer)),
        );
    }
    Ok(copies)
}

/// Returns the contacts that came with an incoming object: the registry has moved them, or made
/// clones.
pub async fn arrivals<O: Transferable>(
    target: &Target<'_, O>,
    transfer: &Transfer,
    info: &O,
) -> Result<Vec<Contact>, CommandError> {
    if transfer.direction != Direction::Incoming {
        return Ok(Vec::new());
    }
    let residents = &transfer.order.resident_contacts;
    let mut ids: BTreeSet<_> = info.contacts().map(|(_, id)| id).collect();
    ids.retain(|id| {
        !residents
            .iter()
            .any(|resident| resident.eq_ignore_ascii_case(id))
    });
    let mut arrivals = Vec::new();
    for id in ids {
        let contact = target.sibling::<Contact>(&id, &target.key);
        if contact.record().await?.is_none() {
            let info = glance(&contact).await?.map(|found| found.info);
            arrivals.extend(info.filter(|info| contact.is_sponsored(info)));
        }
    }
    Ok(arrivals)
}

/// Returns the object, if the registry shows it. A transfer waits for a registry that is down, but
/// not for an answer that never comes.
pub async fn glance<O: Object>(target: &Target<'_, O>) -> Result<Option<Found<O>>, CommandError> {
    for _ in 0..GLANCES {
        match Box::pin(target.find(None)).await {
            Err(CommandError::Lost(_)) => {}
            answer => return Ok(CommandError::split_refusal(answer)?.ok()),
        }
    }
    Ok(None)
}

/// Returns a member's contact as the gateway last saw it.
async fn stored(contact: &Target<'_, Contact>) -> Result<Option<Found<Contact>>, CommandError> {
    let Some(record) = contact.record().await? else {
        return Ok(None);
    };
    let reading = contact.context.store.read(move |tx| {
        let found = Found::stored(record.info(tx)?, record.local_data(tx)?);
        Ok::<_, store::Error>(Some(Found {
            record: Some(record),
            ..found
        }))
    });
    Ok(reading.await?)
}

fn copy(
    backend: &Backend,
    original: &str,
    info: Contact,
    local_data: LocalData,
    transfer: &Transfer,
) -> Copy {
    let postal_infos = info
        .postal_infos
        .into_iter()
        .filter(|postal| Some(postal.form) != local_data.dropped_form);
    let frame = Create {
        id: generate_id(),
        postal_infos: postal_infos.collect(),
        voice: info.voice,
        fax: info.fax,
        email: info.email,
        auth_info: generate_auth_info(backend),
        disclose: info.disclose,
    };
    let creator = transfer.gaining.member.clone();
    let local_data = LocalData {
        creator,
        kept: inherited(local_data.kept),
        ..LocalData::default()
    };
    Copy {
        original: original.into(),
        frame,
        local_data,
    }
}

/// Returns the kept fields without those that are the losing member's own business.
pub fn inherited(mut kept: Vec<(String, String)>) -> Vec<(String, String)> {
    let is_private = |key: &str| {
        is_secret_key(key)
            || key.ends_with(".maintainer")
            || [keys::ADDON, keys::TH, keys::PROVIDER_CHAIN]
                .iter()
                .any(|prefix| prefix.covers(key))
    };
    kept.retain(|(key, _)| !is_private(key));
    kept
}
