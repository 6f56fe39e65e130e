//! Each registrar has hosts of its own here, also under domains that it does not sponsor. They
//! neither come nor go with their domain.

use std::net::IpAddr;

use eppgate_payload_spec::Refusal;
use registrar::objects;
use registrar::objects::{Domain, Host, Kind, LocalData};
use registrar::ownership::Version;

use crate::commands::engine::{Outcome, Target};
use crate::commands::registration::transfer::successors::inherited;
use crate::commands::shared::fields::against_policy;

pub fn check_addresses(host: &Target<'_, Host>, addresses: &[IpAddr]) -> Result<(), Refusal> {
    let ipv4_count = addresses.iter().filter(|address| address.is_ipv4()).count();
    if ipv4_count.max(addresses.len() - ipv4_count) <= 1 {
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
    let backend = domain.backend.clone();
    let name = domain.name.clone();
    outcome.then(move |tx| {
        let Some(domain) = objects::find(tx, &backend.id, Kind::Domain, &name)? else {
            return Ok(());
        };
        for host in objects::children(tx, &domain)? {
            if host.member == domain.member {
                continue;
            }
            let local_data = host.local_data(tx)?;
            let local_data = LocalData {
                transferred: Some(tx.now()),
                kept: inherited(local_data.kept),
                ..local_data
            };
            Version::<Host>::new(&backend, &domain.member, host.info(tx)?, local_data).save(tx)?;
        }
        Ok(())
    })
}
