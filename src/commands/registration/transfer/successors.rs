//! The contacts that an object has after its transfer.

use eppgate_epp_client::contact::Create;
use eppgate_payload_spec::is_secret_key;
use serde::{Deserialize, Serialize};

use super::super::contacts::Contacts;
use super::Transferable;
use crate::backend::Backend;
use crate::commands::contact::create::generate_id;
use crate::commands::engine::{Found, Stop, Target};
use crate::commands::shared::create::generate_auth_info;
use crate::objects::{Contact, Extras};
use crate::transfers::{Direction, Side, Transfer};

/// A contact of the losing side, made anew for the gaining member.
#[derive(Serialize, Deserialize)]
pub struct Copy {
    pub original: String,
    pub frame: Create,
    pub extras: Extras,
}

/// The contacts that the request named, if the member still has them all.
pub async fn ordered<O: Transferable>(
    target: &Target<'_, O>,
    transfer: &Transfer,
) -> Result<Option<Contacts>, Stop> {
    let named = &transfer.order.contacts;
    for (_, id) in named {
        let record = target.sibling::<Contact>(id, &target.key).record().await?;
        if record.is_none_or(|it| transfer.member(Side::Gaining) != Some(&it.member)) {
            return Ok(None);
        }
    }
    Ok((!named.is_empty()).then(|| Contacts(named.clone())))
}

/// One copy of each of `contacts` that the registry shows.
pub async fn copies<O: Transferable>(
    target: &Target<'_, O>,
    transfer: &Transfer,
    contacts: &Contacts,
) -> Result<Vec<Copy>, Stop> {
    let mut ids: Vec<_> = contacts.0.iter().map(|(_, id)| id).collect();
    ids.sort();
    ids.dedup();
    let mut copies = Vec::new();
    for id in ids {
        let contact = target.sibling::<Contact>(id, &target.key);
        let found = Stop::sift(contact.find(None).await)?.ok();
        // An object may point at a third party's contact, which is not thereby given away.
        let is_third = |found: &Found<Contact>| {
            let owner = found.record.as_ref().map(|record| record.member.as_str());
            let is_losing = transfer.direction != Direction::Incoming
                && owner.is_none_or(|owner| transfer.member(Side::Losing) == Some(owner));
            contact.is_sponsored(&found.info) && !is_losing
        };
        if found.as_ref().is_some_and(is_third) {
            continue;
        }
        let shown = transfer.order.shown_contacts.iter().find(|it| it.id.eq_ignore_ascii_case(id));
        let known = found.map(|found| (found.info, found.extras));
        let known = known.or_else(|| Some((shown?.clone(), Extras::default())));
        copies.extend(known.map(|(info, extras)| copy(target.backend, id, info, extras, transfer)));
    }
    Ok(copies)
}

fn copy(
    backend: &Backend,
    original: &str,
    info: Contact,
    extras: Extras,
    transfer: &Transfer,
) -> Copy {
    let postal_infos =
        info.postal_infos.into_iter().filter(|postal| Some(postal.form) != extras.dropped_form);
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
    let extras = Extras { creator, kept: inherited(extras.kept), ..Extras::default() };
    Copy { original: original.into(), frame, extras }
}

/// The kept fields without those that are the losing member's own business.
pub fn inherited(mut kept: Vec<(String, String)>) -> Vec<(String, String)> {
    let is_private = |key: &str| {
        is_secret_key(key)
            || key.ends_with(".maintainer")
            || ["addon.", "th."].iter().any(|prefix| key.starts_with(prefix))
    };
    kept.retain(|(key, _)| !is_private(key));
    kept
}
