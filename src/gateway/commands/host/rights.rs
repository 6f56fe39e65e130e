//! The rules that keep members apart where hosts tie them together.

use eppgate_epp_client::Status::Linked;
use eppgate_payload_spec::ResultCode;
use registrar::objects;
use registrar::objects::{Domain, Host, uses};

use crate::commands::engine::{CommandError, Found, Target};
use crate::commands::host::independent;
use crate::commands::shared::statuses;

/// Returns the host, if it is the member's. A registry need not list the hosts under a domain, so
/// one may have come with the member's domain and have no record yet.
pub async fn find_own(host: &Target<'_, Host>) -> Result<Found<Host>, CommandError> {
    let found = host.find(None).await?;
    if host.is_own(&found) {
        return Ok(found);
    }
    if let Some(parent) = host.backend.domain_of(&host.name)
        && found.record.is_none()
        && host.is_sponsored(&found.info)
        && let Some(domain) = host.sibling::<Domain>(parent, &host.key).record().await?
        && domain.member == host.context.member.id
    {
        return Ok(found);
    }
    Err(host.foreign().into())
}

/// Refuses a host under a domain that is not the member's. A host under a domain of its registry is
/// glue in that domain's zone, so both have one owner.
pub async fn check_parent(host: &Target<'_, Host>) -> Result<(), CommandError> {
    match host.backend.domain_of(&host.name) {
        Some(_) if Box::pin(independent::has_outside_parent(host)).await? => Ok(()),
        Some(parent) => {
            host.sibling::<Domain>(parent, &host.key)
                .check_own()
                .await?;
            Ok(())
        }
        None => Ok(()),
    }
}

/// Refuses if the domain above the host has no room for so many more. A registry may have no limit.
pub async fn check_room(host: &Target<'_, Host>, new_hosts: usize) -> Result<(), CommandError> {
    let Some(parent) = host.backend.domain_of(&host.name) else {
        return Ok(());
    };
    let registry = host.backend.id.clone();
    let domain = parent.to_owned();
    let counting = host
        .context
        .store
        .read(move |tx| objects::count_children(tx, &registry, &domain));
    let most = host.backend.policy.max_hosts_per_domain;
    if counting.await? + new_hosts > most {
        let advice =
            format!("a domain has at most {most} hosts under it: delete one of {parent}'s");
        return Err(host
            .refusal(ResultCode::PARAMETER_VALUE_POLICY_ERROR, advice)
            .into());
    }
    Ok(())
}

/// Refuses an external host that others use. Whoever could rename or delete an external host could
/// redirect all who delegate to it.
pub async fn check_unshared(
    host: &Target<'_, Host>,
    found: &Found<Host>,
) -> Result<(), CommandError> {
    let Some(record) = found.record.clone() else {
        return Ok(());
    };
    if host.backend.domain_of(&host.name).is_some()
        && !Box::pin(independent::has_outside_parent(host)).await?
    {
        return Ok(());
    }
    let is_linked = statuses::has(&found.info, &Linked);
    let finding = host.context.store.read(move |tx| -> store::Result<_> {
        if uses::by_another_member(tx, &record)? {
            return Ok(Some("another member's domain"));
        }
        Ok((is_linked && !uses::by_anyone(tx, &record)?).then_some("a domain that is not yours"))
    });
    let Some(user) = finding.await? else {
        return Ok(());
    };
    let advice = format!("{user} uses this host: leave it, and create a new one");
    Err(host
        .refusal(ResultCode::OBJECT_ASSOCIATION_PROHIBITS_OPERATION, advice)
        .into())
}

/// Refuses a host that a domain is waiting for. The registry does not know that a domain is to get
/// the host back after its advertising.
pub async fn check_unawaited(
    host: &Target<'_, Host>,
    found: &Found<Host>,
) -> Result<(), CommandError> {
    if !statuses::has(&found.info, &Linked)
        && let Some(record) = found.record.clone()
        && host
            .context
            .store
            .read(move |tx| uses::by_anyone(tx, &record))
            .await?
    {
        let advice = "a domain gets this host back after its advertising: replace it there first";
        return Err(host
            .refusal(ResultCode::OBJECT_ASSOCIATION_PROHIBITS_OPERATION, advice)
            .into());
    }
    Ok(())
}
