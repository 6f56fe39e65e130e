//! The hosts under a domain follow it. A registry need not list them, so the gateway's records
//! count.

use std::collections::BTreeSet;

use registrar::objects;
use registrar::objects::{Host, LocalData};
use registrar::ownership::Version;
use registrar::transfers::{Direction, Transfer};

use crate::commands::engine::{CommandError, Outcome, Target};
use crate::commands::registration::transfer::Transferable;
use crate::commands::registration::transfer::successors::{glance, inherited};

/// Returns the hosts under `domain` that are not the losing member's by the gateway's records.
pub async fn unrecorded<O: Transferable>(
    target: &Target<'_, O>,
    transfer: &Transfer,
    domain: &O,
) -> Result<Vec<Host>, CommandError> {
    let listed = domain.subordinate_hosts().iter().map(String::as_str);
    let ordered = transfer
        .order
        .delegation
        .iter()
        .filter(|(key, _)| key.ends_with(".name"));
    let named = listed
        .chain(domain.name_servers())
        .chain(ordered.map(|(_, name)| name.as_str()));
    let mut names: BTreeSet<_> = named.map(str::to_ascii_lowercase).collect();
    names.retain(|name| target.backend.domain_of(name) == Some(&target.name));

    let mut hosts = Vec::new();
    for name in names {
        let host = target.sibling::<Host>(&name, &target.key);
        if transfer.direction == Direction::BetweenMembers && host.record().await?.is_some() {
            continue;
        }
        let info = glance(&host).await?.map(|found| found.info);
        hosts.extend(info.filter(|info| host.is_sponsored(info)));
    }
    Ok(hosts)
}

/// Makes `outcome` give the domain's recorded hosts to whoever has the domain by then.
pub fn following<O: Transferable>(outcome: Outcome, target: &Target<'_, O>) -> Outcome {
    let backend = target.backend.clone();
    let name = target.name.clone();
    outcome.then(move |tx| {
        let Some(domain) = objects::find(tx, &backend.id, O::KIND, &name)? else {
            return Ok(());
        };
        for host in objects::children(tx, &domain)? {
            if host.member != domain.member && host.kind(tx)?.as_deref() == Some("host") {
                let local_data = host.local_data(tx)?;
                let transferred = Some(backend.now());
                let local_data = LocalData {
                    transferred,
                    kept: inherited(local_data.kept),
                    ..local_data
                };
                Version::<Host>::new(&backend, &domain.member, host.info(tx)?, local_data)
                    .save(tx)?;
            }
        }
        Ok(())
    })
}
