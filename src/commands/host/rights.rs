//! The rules that keep members apart where hosts tie them together.

use eppgate_epp_client::Status::Linked;
use eppgate_payload_spec::ResultCode;

use crate::commands::dnslu;
use crate::commands::engine::{Found, Stop, Target};
use crate::commands::shared::statuses;
use crate::objects::{Domain, Host, uses};

/// A host under a domain of its registry is glue in that domain's zone, so both have one owner.
pub async fn check_parent(host: &Target<'_, Host>) -> Result<(), Stop> {
    match host.backend.domain_of(&host.name) {
        Some(_) if Box::pin(dnslu::hosts::has_outside_parent(host)).await? => Ok(()),
        Some(parent) => host.sibling::<Domain>(parent, &host.key).check_own().await.map(drop),
        None => Ok(()),
    }
}

/// Whoever could rename or delete an external host could redirect all who delegate to it.
pub async fn check_unshared(host: &Target<'_, Host>, found: &Found<Host>) -> Result<(), Stop> {
    if let Some(record) = found.record.clone()
        && (host.backend.domain_of(&host.name).is_none()
            || Box::pin(dnslu::hosts::has_outside_parent(host)).await?)
        && host.context.store.read(move |tx| uses::by_another_member(tx, &record)).await?
    {
        let advice = "another member's domain uses this host: leave it, and create a new one";
        return Err(host
            .refusal(ResultCode::OBJECT_ASSOCIATION_PROHIBITS_OPERATION, advice)
            .into());
    }
    Ok(())
}

/// The registry does not know that a domain is to get the host back after its advertising.
pub async fn check_unawaited(host: &Target<'_, Host>, found: &Found<Host>) -> Result<(), Stop> {
    if let (false, Some(record)) = (statuses::has(&found.info, &Linked), found.record.clone())
        && host.context.store.read(move |tx| uses::by_anyone(tx, &record)).await?
    {
        let advice = "a domain gets this host back after its advertising: replace it there first";
        return Err(host
            .refusal(ResultCode::OBJECT_ASSOCIATION_PROHIBITS_OPERATION, advice)
            .into());
    }
    Ok(())
}
