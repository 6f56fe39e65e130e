//! Hosts (RFC 5732). An internal host lies under one of the registry's domains, its parent.

use std::net::IpAddr;

use eppgate_epp_client::change::Change;
use eppgate_epp_client::host::InfoData;
use eppgate_epp_client::poll::Message;
use eppgate_epp_client::{Status, namespace};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::context::{Context, Element, Outcome};
use super::domain::Domain;
use super::lists::List;
use super::object::{Kind, Object};
use super::{HostState, links};

pub const ADDRESS: Element = Element(namespace::HOST, "addr");

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Host {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub parent: Option<i64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) addresses: Vec<IpAddr>,
    #[serde(rename = "dnslu", skip_serializing_if = "HostState::is_absent")]
    pub profile_state: HostState,
}

impl Kind for Host {
    const KIND: &'static str = "host";
    const LETTER: char = 'H';
    const NAME: Element = Element(namespace::HOST, "name");
    const CLIENT_STATUSES: &'static [Status] = &[
        Status::ClientDeleteProhibited,
        Status::ClientUpdateProhibited,
    ];

    fn deadline(&self) -> Option<Timestamp> {
        self.profile_state.removal
    }

    fn report(
        context: &Context<'_>,
        host: &Object<Self>,
        change: Change,
    ) -> store::Result<Message> {
        Ok(Message::HostInfo(
            shown(context, host)?.into(),
            Some(change),
        ))
    }

    fn parent(&self) -> Option<i64> {
        self.parent
    }
}

impl Host {
    /// Gives the host the parent that goes with a new name, and returns the name in lower case.
    pub fn take_name(&mut self, context: &Context<'_>, name: &str) -> Outcome<String> {
        let registry = context.registry;
        let name = registry
            .host_name(name)
            .map_err(|flaw| Self::NAME.flawed(name, flaw))?;
        let most = context.policy().max_host_name_length;
        if name.len() > most {
            return Err(Self::NAME.against_policy(name, format!("use at most {most} characters")));
        }
        Object::<Self>::ensure_unused_name(context, &name)?;
        let new_parent = registry
            .domain_above(&name)
            .map(|domain| parent(context, domain))
            .transpose()?;
        if let Some(domain) = new_parent.filter(|_| new_parent != self.parent) {
            ensure_room_under(context, domain, &name)?;
        }
        self.parent = new_parent;
        Ok(name)
    }

    pub fn change_addresses(
        &mut self,
        context: &Context<'_>,
        remove: &[IpAddr],
        add: &[IpAddr],
    ) -> Outcome<()> {
        if let Some(address) = add.iter().find(|address| !can_serve(address)) {
            let reason = "give a unicast address at which others can reach the name server";
            return Err(ADDRESS.against_policy(address, reason));
        }
        let mut list = List::new(
            ADDRESS,
            &mut self.addresses,
            context.policy().max_host_addresses,
        );
        for address in remove {
            list.remove(address, address)?;
        }
        for address in add {
            list.add(*address, address)?;
        }
        if let (None, Some(address)) = (self.parent, self.addresses.first()) {
            let reason = "a host outside this registry's top-level domains has no addresses here; \
                          leave them out or remove them";
            return Err(ADDRESS.against_policy(address, reason));
        }
        let least = context.policy().min_host_addresses;
        if self.parent.is_some() && self.addresses.len() < least {
            let reason =
                format!("give a host under this registry's domains {least} or more addresses");
            return Err(ADDRESS.missing(reason));
        }
        Ok(())
    }
}

/// Returns the number of the client's domain `name`. A deleted domain takes no new hosts, because
/// its purge would leave them behind.
fn parent(context: &Context<'_>, name: &str) -> Outcome<i64> {
    let number = links::resolve_own::<Domain>(context, Host::NAME, name)?;
    Object::<Domain>::by_number(context, number)?.ensure_none_of(&[Status::PendingDelete])?;
    Ok(number)
}

fn ensure_room_under(context: &Context<'_>, domain: i64, name: &str) -> Outcome<()> {
    let sql = "SELECT COUNT(*) FROM registry_objects WHERE parent = ?1";
    let hosts: u64 = context.transaction.one(sql, &[&domain])?;
    let most = context.policy().max_hosts_per_domain;
    if hosts >= most as u64 {
        let reason = format!("a domain has at most {most} hosts under it; delete one first");
        return Err(Host::NAME.against_policy(name, reason));
    }
    Ok(())
}

pub fn can_serve(address: &IpAddr) -> bool {
    let special = match address {
        IpAddr::V4(address) => matches!(address.octets(), [0 | 240.., ..] | [169, 254, ..]),
        IpAddr::V6(address) => address.is_unicast_link_local() || address.to_ipv4().is_some(),
    };
    !(special || address.is_unspecified() || address.is_loopback() || address.is_multicast())
}

pub fn shown(context: &Context<'_>, host: &Object<Host>) -> store::Result<InfoData> {
    Ok(InfoData {
        repository_id: host.repository_id(),
        statuses: host.shown_statuses(host.link_status(context)?),
        name: host.name.clone(),
        addresses: host.details.addresses.clone(),
        sponsor: host.sponsor.clone(),
        creator: host.creator.clone(),
        created: host.created,
        updater: host.updater.clone(),
        updated: host.updated,
        transferred: host.transferred,
    })
}
