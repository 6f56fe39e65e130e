//! `domain.inquire`

use eppgate_payload_spec::{Payload, catalogue, format_instant, keys};
use futures_util::FutureExt;
use registrar::objects::history::Sought;
use registrar::objects::pending::known_id;
use registrar::objects::{Domain, Host, Kind};

use super::dnssec;
use crate::commands::auction;
use crate::commands::declaration::Declaration;
use crate::commands::eligibility::verification;
use crate::commands::engine::{CommandError, Context, Found, Outcome, Target};
use crate::commands::registration::contacts::Contacts;
use crate::commands::registration::standing::is_deleted;
use crate::commands::shared::describe;
use crate::commands::shared::describe::Access;
use crate::commands::shared::historical::{self, Moment};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::DOMAIN_INQUIRE,
        |context| run(context).boxed(),
        |survey| survey.object(Kind::Domain),
    ),
    Declaration::new(
        &catalogue::DOMAIN_INQUIRE_HISTORICAL,
        |context| historical::run(context, past).boxed(),
        |survey| survey.object(Kind::Domain),
    ),
];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let domain = match Target::<Domain>::named_by(context).await {
        Ok(domain) => domain,
        Err(error) => return Box::pin(auction::inquire::instead_of(context, error)).await,
    };
    let mut found = domain
        .find(context.request.get(keys::DOMAIN_AUTHINFO))
        .await?;
    super::telhosting::refresh(&domain, &mut found.local_data).await?;
    let info = &found.info;
    let access = Access::to(&domain, &found)?;

    let mut body = describe::names(&keys::DOMAIN, &info.name);
    body.push_opt(keys::DOMAIN_ID, known_id(&info.repository_id));
    let grace: Vec<_> = info
        .grace_statuses
        .iter()
        .map(|status| status.as_str())
        .collect();
    body.extend(describe::common(&found, access, &grace));
    for (index, name) in (1..).zip(info.name_servers.names()) {
        body.extend(host(&domain, &keys::NS_N.at(index), name, true).await?);
    }
    if access >= Access::Authorised {
        body.extend(Contacts::of(info, &found.local_data).write());
        for (index, name) in (1..).zip(&info.subordinate_hosts) {
            body.extend(host(&domain, &keys::HOST_N.at(index), name, false).await?);
        }
    }
    body.extend(dnssec::write(&info.dnssec));
    if access == Access::Owner {
        body.extend(super::advertising::write(&found.local_data));
        let told = verification::asked(&domain, Some(info)).await?;
        body.extend(verification::or_known(told, &domain, Some(info)).await?);
        let deletion = found
            .local_data
            .retained
            .as_ref()
            .and_then(|retained| retained.deletion);
        let deletion = deletion.filter(|date| *date > domain.backend.now() && !is_deleted(info));
        body.push_opt(keys::DELETION_DATE, deletion.map(format_instant));
    }
    Ok(Outcome::success(body))
}

/// Returns the fields, under `prefix`, of one of the domain's hosts.
pub async fn host(
    domain: &Target<'_, Domain>,
    prefix: &keys::Key<keys::Object>,
    name: &str,
    with_addresses: bool,
) -> Result<Payload, CommandError> {
    let host = domain.sibling::<Host>(name, &domain.key);
    // The gateway's own hosts change only through it, so its copy saves a frame.
    let info = match host.record().await? {
        Some(record) => Some(
            domain
                .context
                .store
                .read(move |tx| record.info::<Host>(tx))
                .await?,
        ),
        None => CommandError::split_refusal(host.info().await)?
            .ok()
            .flatten(),
    };
    Ok(write_host(prefix, name, info, with_addresses))
}

/// Returns the domain's part of `domain.inquire.historical`.
pub fn past(found: &Found<Domain>, moment: &Moment<'_>) -> store::Result<Payload> {
    let info = &found.info;
    let mut body = describe::names(&keys::DOMAIN, &info.name);
    body.push_opt(keys::DOMAIN_ID, known_id(&info.repository_id));
    for (index, name) in (1..).zip(info.name_servers.names()) {
        let host = moment
            .find(&Sought::Name(name.into()))?
            .map(|past| past.info);
        body.extend(write_host(&keys::NS_N.at(index), name, host, true));
    }
    body.extend(Contacts::of(info, &found.local_data).write());
    body.extend(dnssec::write(&info.dnssec));
    Ok(body)
}

fn write_host(
    prefix: &keys::Key<keys::Object>,
    name: &str,
    info: Option<Host>,
    with_addresses: bool,
) -> Payload {
    let mut fields = describe::names(prefix, name);
    let Some(info) = info else { return fields };
    fields.push_opt(prefix.id(), known_id(&info.repository_id));
    for (index, address) in (1..).zip(info.addresses.iter().filter(|_| with_addresses)) {
        fields.push(prefix.address_value().at(index), address);
        fields.push(
            prefix.address_type().at(index),
            if address.is_ipv4() { "v4" } else { "v6" },
        );
    }
    fields
}
