//! The fields that a registry shows otherwise than a modify ordered them.

use std::collections::BTreeSet;

use dialects::strategies::ContactData;
use eppgate_epp_client::contact::Create;
use eppgate_payload_spec::{Fault, ResultCode};
use registrar::objects::{Contact, LocalData};
use registrar::ownership::Version;

use super::details;
use crate::commands::engine::{CommandError, Receipt, Target};

/// Returns a fault for each field that differs from `wanted`. `version` is the contact after the
/// frame that got `receipt`.
pub async fn of(
    contact: &Target<'_, Contact>,
    receipt: &Receipt,
    version: &Version<Contact>,
    wanted: &Create,
) -> Result<Vec<Fault>, CommandError> {
    // Where the registry keeps less of a contact than the payload has, the gateway keeps the rest.
    if receipt.is_pending || contact.backend.strategies().contact_data == ContactData::Reduced {
        return Ok(Vec::new());
    }
    // A presumed version is the order itself, and the registry has had its time to show that.
    let shown = if version.local_data.is_presumed {
        contact
            .ask_after(receipt, || contact.info())
            .await?
            .flatten()
    } else {
        Some(version.info.clone())
    };
    Ok(shown
        .map(|shown| differences(shown, wanted, &version.local_data))
        .unwrap_or_default())
}

fn differences(mut kept: Contact, wanted: &Create, local_data: &LocalData) -> Vec<Fault> {
    let Create {
        postal_infos,
        voice,
        fax,
        email,
        ..
    } = wanted.clone();
    let ordered = Contact {
        postal_infos,
        voice,
        fax,
        email,
        ..kept.clone()
    };
    // A form that the registry adds by itself takes nothing from the order.
    if kept.postal_infos.len() > ordered.postal_infos.len() {
        kept.postal_infos.retain(|postal| {
            wanted
                .postal_infos
                .iter()
                .any(|ours| ours.form == postal.form)
        });
    }
    let ordered = details::write(&ordered, local_data);
    let kept = details::write(&kept, local_data);
    let keys: BTreeSet<_> = ordered
        .iter()
        .chain(kept.iter())
        .map(|(key, _)| key)
        .collect();
    let differing = keys
        .into_iter()
        .filter(|key| !is_same(key, ordered.get(key), kept.get(key)));
    let fault = |key| {
        let advice = "the registry accepted the change, but shows this field otherwise than ordered: \
                      see contact.inquire, and give a value that it takes";
        Fault::new(ResultCode::COMMAND_EXECUTED_PARTIALLY, advice).key(key)
    };
    differing.map(fault).collect()
}

/// Registries tidy white space, and the case of values in which case means nothing.
fn is_same(key: &str, ordered: Option<&str>, kept: Option<&str>) -> bool {
    let ordered = ordered.unwrap_or_default();
    let kept = kept.unwrap_or_default();
    let has_no_case = key.ends_with(".email") || key.ends_with(".countrycode");
    ordered.split_whitespace().eq(kept.split_whitespace())
        || (has_no_case && ordered.eq_ignore_ascii_case(kept))
}
