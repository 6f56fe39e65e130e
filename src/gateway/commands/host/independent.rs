//! The rules for registries where each registrar has hosts of its own, also under domains that it
//! does not sponsor.

use std::net::IpAddr;

use dialects::strategies::Hosts;
use eppgate_payload_spec::ResultCode;
use registrar::objects::{Domain, Host};

use crate::commands::drivers;
use crate::commands::engine::{CommandError, Target};

/// Returns true for an independent host under a domain that is not, or not yet, the gateway's.
pub async fn has_outside_parent(host: &Target<'_, Host>) -> Result<bool, CommandError> {
    let parent = host
        .backend
        .domain_of(&host.name)
        .filter(|_| host.backend.strategies().hosts == Hosts::Independent);
    let Some(parent) = parent.map(|name| host.sibling::<Domain>(name, &host.key)) else {
        return Ok(false);
    };
    Ok(parent.record().await?.is_none() && parent.sponsored_info().await?.is_none())
}

/// A member may name servers under a domain that it does not have yet. So the member must neither
/// set the glue of another's domain, nor rely on glue that another member controls.
pub async fn check_glue(
    domain: &Target<'_, Domain>,
    host: &Target<'_, Host>,
    addresses: &[IpAddr],
) -> Result<(), CommandError> {
    drivers::of(host.backend).check_host_addresses(host, addresses)?;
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
