//! Shows a domain (RFC 5731, section 3.1.2).

use eppgate_epp_client::domain::{Annotated, Hosts, Info, InfoData};
use eppgate_epp_client::fee::Version;
use eppgate_epp_client::{Extensions, Status, idn};

use crate::model::domain::Domain;
use crate::flows::fees;
use crate::model::context::Context;
use crate::model::context::Outcome;
use crate::model::context::done;
use crate::model::links::name_of;
use crate::model::object::Object;

/// Every registrar sees what the DNS and a whois would tell. The rest takes the password.
pub fn info(context: &Context<'_>, command: Info, extended: &Extensions) -> Outcome {
    let domain = Object::<Domain>::load(context, &command.name)?;
    let all = domain.shows_all(context, command.auth_info.as_ref())?;
    let mut answer = Annotated::default();
    answer.info = data(context, &domain, command.hosts, all)?;
    let unicode_name = || Some(idna::domain_to_unicode(&domain.name).0);
    answer.idn = domain.details.idn_table.map(|table| idn::Data {
        table,
        unicode_name: unicode_name(),
    });
    let quote = extended
        .fee_info
        .as_ref()
        .map(|it| fees::quote(context, Version::V0_7, it));
    answer.quote = quote.transpose()?;
    done(Box::new(answer))
}

pub fn data(
    context: &Context<'_>,
    domain: &Object<Domain>,
    wanted: Hosts,
    all: bool,
) -> store::Result<InfoData> {
    let Domain { hosts, dnssec, .. } = &domain.details;
    let listed = hosts
        .iter()
        .filter(|_| matches!(wanted, Hosts::All | Hosts::Delegated));
    let names = listed
        .map(|host| name_of(context, *host))
        .collect::<store::Result<Vec<_>>>()?;
    let is_undelegated = hosts.is_empty() && !domain.has(&Status::Inactive);
    Ok(InfoData {
        statuses: domain.shown_statuses(is_undelegated.then_some(Status::Inactive)),
        name_servers: names.into(),
        subordinate_hosts: match wanted {
            Hosts::All | Hosts::Subordinate if all => domain.subordinate_hosts(context)?,
            _ => Vec::new(),
        },
        dnssec: dnssec.clone(),
        grace_statuses: domain.details.grace_statuses(context.now()),
        ..domain.shared_data(context, all)?
    })
}
