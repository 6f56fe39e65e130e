//! Each registrar has hosts of its own here, also under domains that it does not sponsor. They
//! neither come nor go with their domain.

use std::net::IpAddr;

use eppgate_payload_spec::{Refusal, ResultCode};
use registrar::objects;
use registrar::objects::{Domain, Host, Kind, LocalData};
use registrar::ownership::Version;

use crate::commands::engine::{CommandError, Outcome, Target};
use crate::commands::registration::transfer::successors::inherited;
use crate::commands::shared::fields::against_policy;

/// Whether this is a DNS-LU host under a domain that is not, or not yet, the gateway's.
pub async fn has_outside_parent(host: &Target<'_, Host>) -> Result<bool, CommandError> {
    let parent = host
        .backend
        .domain_of(&host.name)
        .filter(|_| host.backend.is_dnslu());
    let Some(parent) = parent.map(|name| host.sibling::<Domain>(name, &host.key)) else {
        return Ok(false);
    };
    Ok(parent.record().await?.is_none() && parent.sponsored_info().await?.is_none())
}

/// A member may name servers under a domain that it does not have yet. So it must neither set the
/// glue of another's domain, nor rely on glue that another member controls.
pub async fn check_glue(
    domain: &Target<'_, Domain>,
    host: &Target<'_, Host>,
    addresses: &[IpAddr],
) -> Result<(), CommandError> {
    check_addresses(host, addresses)?;
    if host.backend.domain_of(&host.name) != Some(&domain.name) {
        return Ok(());
    }
    let member = &domain.context.member;
    let is_anothers = match domain.record().await? {
        Some(record) => record.member != member.id,
        None => !member.is_secretariat && domain.sponsored_info().await?.is_some(),
    };
    let is_usable = if is_anothers {
        addresses.is_empty()
    } else {
        host.record()
            .await?
            .is_none_or(|record| record.member == member.id)
    };
    if is_usable {
        return Ok(());
    }
    let advice =
        "this host becomes yours only with the domain: leave it out, and add it afterwards";
    Err(host.refusal(ResultCode::AUTHORIZATION_ERROR, advice).into())
}

pub fn check_addresses(host: &Target<'_, Host>, addresses: &[IpAddr]) -> Result<(), Refusal> {
    let old_kind = addresses.iter().filter(|address| address.is_ipv4()).count();
    if !host.backend.is_dnslu() || old_kind.max(addresses.len() - old_kind) <= 1 {
        return Ok(());
    }
    let advice = format!(
        "{} takes one IPv4 and one IPv6 address at most",
        host.backend.id
    );
    Err(against_policy(&host.key, advice))
}

/// Makes `outcome`, which saves the domain, give its member the hosts under it.
pub(super) fn handed_over(outcome: Outcome, domain: &Target<'_, Domain>) -> Outcome {
    let (backend, name) = (domain.backend.clone(), domain.name.clone());
    outcome.then(move |tx| {
        let Some(domain) = objects::find(tx, &backend.id, Kind::Domain, &name)? else {
            return Ok(());
        };
        let hosts = objects::children(tx, &domain)?;
        hosts
            .iter()
            .filter(|host| host.member != domain.member)
            .try_for_each(|host| {
                let local_data = host.local_data(tx)?;
                let local_data = LocalData {
                    transferred: Some(tx.now()),
                    kept: inherited(local_data.kept),
                    ..local_data
                };
                Version::<Host>::new(&backend, &domain.member, host.info(tx)?, local_data).save(tx)
            })
    })
}
