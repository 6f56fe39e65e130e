//! `domain.create`: the hosts come first, and the registry decides later.

use common::money::Money;
use eppgate_epp_client::dnslu::Extension;
use eppgate_epp_client::domain::Create;
use eppgate_epp_client::{Extended, Status};
use registrar::objects::{Domain, Kind, LocalData};
use serde::{Deserialize, Serialize};

use super::domain::{self, ROLES};
use super::{NO_PASSWORD, hosts};
use crate::commands::contact::autosync::Copy;
use crate::commands::domain::create::first_version;
use crate::commands::domain::launch;
use crate::commands::domain::name_servers::{Delegation, HostWork};
use crate::commands::domain::prerequisites::Prerequisites;
use crate::commands::engine::{CommandError, Outcome, Receipt, Target};
use crate::commands::registration::contacts::Contacts;
use crate::commands::registration::price::Order;
use crate::commands::registration::{availability, price};
use crate::commands::shared::{create, fields};

#[derive(Serialize, Deserialize)]
struct Plan {
    copies: Vec<Copy>,
    hosts: Vec<HostWork>,
    frame: Extended<Create>,
    #[serde(rename = "extras")]
    local_data: LocalData,
    price: Money,
}

pub async fn run(domain: &Target<'_, Domain>) -> Result<Outcome, CommandError> {
    let plan = domain.context.plan(Box::pin(plan(domain))).await?;
    let mut prerequisites = Prerequisites::default();
    prerequisites.make_contacts(domain, &plan.copies).await?;
    prerequisites.work_on_hosts(domain, &plan.hosts).await?;
    let mut receipt = match prerequisites
        .and_then(domain, "create", &plan.frame)
        .await?
    {
        Ok(receipt) => Receipt {
            is_pending: true,
            ..receipt
        },
        Err(refusal) => return Ok(prerequisites.recorded_by(Outcome::refused(refusal))),
    };
    let (body, version) = first_version(domain, &mut receipt, plan.local_data, plan.price).await?;
    let outcome = prerequisites
        .recorded_by(Outcome::confirmed(&receipt, body))
        .saving(version);
    Ok(hosts::handed_over(outcome, domain).charging(domain.context, plan.price, &domain.name))
}

async fn plan(target: &Target<'_, Domain>) -> Result<Plan, CommandError> {
    let context = target.context;
    domain::check_period(target)?;
    domain::check_unsigned(target)?;
    launch::check_unused(target)?;
    let mut local_data = fields::new_local_data(context);
    local_data.retained().auth_info =
        Some(create::auth_info(context, target.backend, Kind::Domain)?);
    target.check_unowned().await?;
    let (contacts, copies) = Contacts::read(target, &Contacts::default()).await?;
    domain::check_roles(target, &contacts, &copies).await?;
    local_data.other_contacts = contacts.outside(&ROLES);
    let Delegation { names, work: hosts } = Delegation::read(target).await?;
    let mut statuses = Vec::new();
    if domain::is_reserved(&names)? {
        statuses.push(Status::Inactive);
    }
    let [price] = price::reserve(target, [Order::Create { years: 1 }]).await?;

    let mut frame = Extended::from(Create {
        name: target.name.clone(),
        name_servers: names.into(),
        registrant: contacts.registrant(),
        contacts: domain::admin_and_tech(&contacts),
        auth_info: NO_PASSWORD.into(),
        ..Create::default()
    });
    let idn = domain::idn(&target.name);
    frame.extensions.dnslu = Some(Extension::DomainCreate { idn, statuses });
    frame.extensions.consent = availability::consent(target).await?;
    Ok(Plan {
        copies,
        hosts,
        frame,
        local_data,
        price: price.charge,
    })
}
