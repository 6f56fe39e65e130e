//! How to tell that a domain's update was carried out.

use eppgate_epp_client::domain::{Associations, Update};
use jiff::Timestamp;

use crate::commands::dnslu;
use crate::commands::engine::{Change, Stop, Target};
use crate::commands::shared::fields::reflects;
use crate::objects::Domain;

impl Change<Domain> for Update {
    type Frame = Self;

    fn frame(&self) -> &Self {
        self
    }

    async fn has_landed(&self, target: &Target<'_, Domain>, _: Timestamp) -> Result<bool, Stop> {
        let now = target.sponsored_info().await?;
        Ok(now.is_some_and(|now| shows(&now, self) || dnslu::is_updating(target, &now)))
    }
}

pub fn shows(now: &Domain, update: &Update) -> bool {
    let Update { add, remove, dnssec, .. } = update;
    let servers =
        |side: &Associations| side.name_servers.names().map(str::to_owned).collect::<Vec<_>>();
    let statuses = |entries: &[eppgate_epp_client::StatusEntry]| {
        entries.iter().map(|entry| entry.status.clone()).collect::<Vec<_>>()
    };
    let current_servers: Vec<_> = now.name_servers.names().map(str::to_lowercase).collect();
    let life = dnssec.max_signature_life_seconds;
    let registrant = now.registrant.as_deref().unwrap_or_default();
    reflects(&current_servers, &servers(add), &servers(remove))
        && reflects(&folded(&now.contacts), &folded(&add.contacts), &folded(&remove.contacts))
        && reflects(&statuses(&now.statuses), &statuses(&add.statuses), &statuses(&remove.statuses))
        && reflects(&now.dnssec.signers, &dnssec.add.signers, &dnssec.remove.signers)
        && reflects(&now.dnssec.keys, &dnssec.add.keys, &dnssec.remove.keys)
        && (life.is_none() || life == now.dnssec.max_signature_life_seconds)
        && update.registrant.as_ref().is_none_or(|new| new.eq_ignore_ascii_case(registrant))
        // A registry that hides the authinfo is sent it again, which does no harm.
        && (update.auth_info.is_none()
            || update.auth_info == now.auth_info
            || (now.auth_info.is_none() && !(add.is_empty() && remove.is_empty())))
}

fn folded(contacts: &[eppgate_epp_client::domain::Contact]) -> Vec<String> {
    let each = contacts.iter();
    each.map(|contact| {
        format!("{} {}", contact.role.unwrap_or_default(), contact.id.to_lowercase())
    })
    .collect()
}
