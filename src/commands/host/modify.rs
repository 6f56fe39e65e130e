//! `host.modify`: the request replaces the host, and the registry gets the difference.

use std::net::IpAddr;

use eppgate_epp_client::host::{Associations, Update};
use eppgate_payload_spec::Payload;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::rights;
use crate::commands::dnslu;
use crate::commands::engine::{Change, Context, Outcome, Receipt, Stop, Target};
use crate::commands::shared::fields;
use crate::commands::shared::statuses::{self, Action};
use crate::objects::{Extras, Host};

#[derive(Serialize, Deserialize)]
struct Plan {
    update: HostUpdate,
    extras: Extras,
}

/// An update of a host, which is recognised afterwards by its repository id.
#[derive(Serialize, Deserialize)]
pub struct HostUpdate {
    pub frame: Update,
    repository_id: String,
}

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let host = Target::<Host>::named_by(context).await?;
    let Plan { update, mut extras } = context.plan(plan(&host)).await?;
    let mut receipt = if update.frame.is_empty() {
        Receipt::default()
    } else {
        host.apply("update", &update).await?
    };
    let mut version = update.afterwards(&host).version(extras.clone()).await?;
    if version.is_none() && host.backend.is_dnslu() {
        extras.retained().new_name = update.frame.new_name;
        version = host.version(extras).await?;
    }
    receipt.is_pending |= version.iter().any(|it| dnslu::is_updating(&host, &it.info));
    Ok(Outcome::confirmed(&receipt, Payload::new()).saving(version))
}

async fn plan(host: &Target<'_, Host>) -> Result<Plan, Stop> {
    let request = &host.context.request;
    let found = host.find_own().await?;
    statuses::check(&found, Action::Update)?;
    let addresses = fields::addresses(request, "host.addr");
    dnslu::check_settled(host, &found)?;
    dnslu::hosts::check_addresses(host, &addresses)?;
    let mut update = HostUpdate::to_addresses(&found.info, &addresses);
    if let Some(new_name) = request.name("host.newname").filter(|name| name.ascii() != host.name) {
        rights::check_unshared(host, &found).await?;
        rights::check_parent(&host.sibling(new_name.ascii(), "host.newname")).await?;
        update.frame.new_name = Some(new_name.ascii().into());
    }
    Ok(Plan { update, extras: fields::replaced_extras(host.context, found.extras) })
}

impl HostUpdate {
    pub fn to_addresses(current: &Host, wanted: &[IpAddr]) -> Self {
        let only_in = |these, those| Associations {
            addresses: fields::without(these, those),
            ..Default::default()
        };
        let frame = Update {
            name: current.name.clone(),
            add: only_in(wanted, &current.addresses),
            remove: only_in(&current.addresses, wanted),
            ..Default::default()
        };
        Self { frame, repository_id: current.repository_id.clone() }
    }

    fn afterwards<'a>(&self, host: &Target<'a, Host>) -> Target<'a, Host> {
        host.sibling(self.frame.new_name.as_ref().unwrap_or(&host.name), &host.key)
    }
}

impl Change<Host> for HostUpdate {
    type Frame = Update;

    fn frame(&self) -> &Update {
        &self.frame
    }

    async fn has_landed(&self, target: &Target<'_, Host>, _: Timestamp) -> Result<bool, Stop> {
        if target.backend.is_dnslu()
            && target.sponsored_info().await?.is_some_and(|now| dnslu::is_updating(target, &now))
        {
            return Ok(true);
        }
        let Update { add, remove, .. } = &self.frame;
        Ok(self.afterwards(target).sponsored_info().await?.is_some_and(|now| {
            now.repository_id == self.repository_id
                && fields::reflects(&now.addresses, &add.addresses, &remove.addresses)
        }))
    }
}
