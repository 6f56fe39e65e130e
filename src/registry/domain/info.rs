//! Shows a domain (RFC 5731, section 3.1.2).

use eppgate_epp_client::Status;
use eppgate_epp_client::domain::{Contact, Hosts, Info, InfoData};

use super::Domain;
use crate::registry::flow::{Context, Outcome, done};
use crate::registry::links::name_of;
use crate::registry::object::Object;
use crate::store;

/// Every registrar sees what the DNS and a whois would tell. The rest takes the password.
pub fn info(context: &Context<'_>, command: Info) -> Outcome {
    let domain = Object::<Domain>::load(context, &command.name)?;
    if domain.sponsor != context.client {
        let Some(offered) = &command.auth_info else {
            return done(public_data(context, &domain, command.hosts)?);
        };
        domain.verify_auth_info(context, offered)?;
    }
    done(full_data(context, &domain, command.hosts)?)
}

pub fn full_data(
    context: &Context<'_>,
    domain: &Object<Domain>,
    wanted: Hosts,
) -> store::Result<InfoData> {
    let Domain { registrant, contacts, .. } = &domain.details;
    let contact = |&(role, number)| Ok(Contact::new(role, name_of(context, number)?));
    Ok(InfoData {
        registrant: registrant.map(|number| name_of(context, number)).transpose()?,
        contacts: contacts.iter().map(contact).collect::<store::Result<_>>()?,
        subordinate_hosts: match wanted {
            Hosts::All | Hosts::Subordinate => domain.subordinate_hosts(context)?,
            Hosts::Delegated | Hosts::None => Vec::new(),
        },
        auth_info: domain.shown_auth_info(context),
        creator: Some(domain.creator.clone()),
        updater: domain.updater.clone(),
        ..public_data(context, domain, wanted)?
    })
}

fn public_data(
    context: &Context<'_>,
    domain: &Object<Domain>,
    wanted: Hosts,
) -> store::Result<InfoData> {
    let Domain { hosts, expires, dnssec, .. } = &domain.details;
    let listed = hosts.iter().filter(|_| matches!(wanted, Hosts::All | Hosts::Delegated));
    let names = listed.map(|host| name_of(context, *host)).collect::<store::Result<Vec<_>>>()?;
    Ok(InfoData {
        name: domain.name.clone(),
        repository_id: domain.repository_id(),
        statuses: domain.shown_statuses(hosts.is_empty().then_some(Status::Inactive)),
        name_servers: names.into(),
        sponsor: domain.sponsor.clone(),
        created: Some(domain.created),
        updated: domain.updated,
        expires: Some(*expires),
        transferred: domain.transferred,
        dnssec: dnssec.clone(),
        grace_statuses: domain.details.grace_statuses(context.now()),
        ..InfoData::default()
    })
}
