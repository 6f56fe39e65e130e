//! Hosts, which need no domain above them, and whose glue changes only after a test.

use std::net::IpAddr;

use eppgate_epp_client::dnslu::{Event, Notice};
use eppgate_epp_client::host::{Create, CreateData, Delete, Update};
use eppgate_epp_client::{ResultCode, Status};

use super::examination::Purpose;
use super::probe::Findings;
use super::{examination, scope};
use crate::flows::host as standard;
use crate::model::context::{Context, Outcome, answer, done};
use crate::model::dnslu::{Change, Origin};
use crate::model::domain::Domain;
use crate::model::host::{ADDRESS, Host, can_serve};
use crate::model::lists::List;
use crate::model::object::{Kind, Object};

pub fn create(context: &Context<'_>, command: Create) -> Outcome {
    let name = free_name(context, &command.name)?;
    let mut host = Host {
        addresses: changed_addresses(context, &name, Vec::new(), &[], &command.addresses)?,
        ..Host::default()
    };
    host.profile_state.removal = scope::removal_date(context);
    Object::create(context, &name, None, &host)?;
    done(CreateData {
        name,
        created: context.now(),
    })
}

pub fn delete(context: &Context<'_>, command: Delete) -> Outcome {
    Object::<Host>::load(context, &command.name)?.ensure_none_of(&[Status::PendingUpdate])?;
    standard::delete(context, command)
}

pub fn update(context: &Context<'_>, command: Update, origin: &Origin) -> Outcome {
    let mut host = Object::<Host>::load(context, &command.name)?;
    host.ensure_none_of(&[Status::ServerUpdateProhibited, Status::PendingUpdate])?;
    if command.is_empty() {
        return Err(Host::empty_update());
    }
    let Update {
        add,
        remove,
        new_name,
        ..
    } = command;
    if let Some(entry) = add.statuses.iter().chain(&remove.statuses).next() {
        let reason = "a registrar sets no statuses on hosts here; leave them out";
        return Err(Host::element("status").against_policy(&entry.status, reason));
    }
    let name = name_after_update(context, &host, new_name)?;
    let old = host.details.addresses.clone();
    let addresses = changed_addresses(context, &name, old, &remove.addresses, &add.addresses)?;
    let is_glue_after = host.serves_parent(context, &name)?;
    if is_glue_after && addresses.is_empty() {
        return Err(ADDRESS.against_policy("", "the domain above it needs it as glue; keep one"));
    }
    let is_tested = is_glue_after || host.serves_parent(context, &host.name)?;
    let change = Change {
        name,
        addresses,
        origin: origin.clone(),
    };
    if !is_tested {
        host.apply_change(context, change)?;
        host.save_update(context)?;
        return done(());
    }
    host.details.profile_state.pending = Some(change.into());
    host.statuses.push(Status::PendingUpdate.into());
    host.save_update(context)?;
    examination::order(context, host.number, Purpose::Host, None)?;
    answer(ResultCode::ACTION_PENDING, ())
}

/// Returns the name that the host is to have. A rename cannot cross the border of the TLD.
fn name_after_update(
    context: &Context<'_>,
    host: &Object<Host>,
    new_name: Option<String>,
) -> Outcome<String> {
    let name = match new_name {
        Some(name) => free_name(context, &name)?,
        None => host.name.clone(),
    };
    let above = |name| context.registry.domain_above(name);
    if above(&name).is_some() != above(&host.name).is_some() {
        let reason = "a host stays inside or outside this registry's TLD; create a new one";
        return Err(Host::NAME.against_policy(name, reason));
    }
    Ok(name)
}

fn free_name(context: &Context<'_>, name: &str) -> Outcome<String> {
    let name = context
        .registry
        .host_name(name)
        .map_err(|flaw| Host::NAME.flawed(name, flaw))?;
    Object::<Host>::ensure_unused_name(context, &name)?;
    Ok(name)
}

fn changed_addresses(
    context: &Context<'_>,
    name: &str,
    mut addresses: Vec<IpAddr>,
    remove: &[IpAddr],
    add: &[IpAddr],
) -> Outcome<Vec<IpAddr>> {
    let private = &context.policy().embedded.core_rules.private_name_servers;
    for address in add {
        let reason = if context.registry.domain_above(name).is_none() {
            "a host outside this registry's TLD has no addresses here; leave them out"
        } else if !can_serve(address) && !private.contains(address) {
            "give a unicast address at which others can reach the name server"
        } else {
            continue;
        };
        return Err(ADDRESS.against_policy(address, reason));
    }
    let mut list = List::new(ADDRESS, &mut addresses, 2);
    for address in remove {
        list.remove(address, address)?;
    }
    for address in add {
        list.add(*address, address)?;
    }
    match addresses[..] {
        [first, second] if first.is_ipv4() == second.is_ipv4() => Err(ADDRESS.against_policy(
            second,
            "a host has one IPv4 and one IPv6 address at most; remove one",
        )),
        _ => Ok(addresses),
    }
}

impl Object<Host> {
    /// Returns whether the domain above `name` is active and delegated to this host.
    fn serves_parent(&self, context: &Context<'_>, name: &str) -> Outcome<bool> {
        let Some(parent) = context.registry.domain_above(name) else {
            return Ok(false);
        };
        let Some((number, _)) = Object::<Domain>::locate(context, parent)? else {
            return Ok(false);
        };
        let parent = Object::<Domain>::by_number(context, number)?;
        Ok(parent.is_active() && parent.details.hosts.contains(&self.number))
    }

    fn apply_change(&mut self, context: &Context<'_>, change: Change) -> store::Result<()> {
        self.name = change.name;
        self.details.addresses = change.addresses;
        let key = scope::key(
            &Context {
                client: &self.sponsor,
                ..*context
            },
            Host::KIND,
            &self.name,
        );
        let sql = "UPDATE registry_objects SET name = ?2, spelling = ?3 WHERE number = ?1";
        context
            .transaction
            .execute(sql, &[&self.number, &key, &self.name])?;
        Ok(())
    }

    /// Ends the pending update.
    pub(super) fn conclude_update(
        mut self,
        context: &Context<'_>,
        findings: Findings,
    ) -> Outcome<()> {
        let Some(change) = self.details.profile_state.pending.take() else {
            return Ok(());
        };
        self.statuses
            .retain(|entry| entry.status != Status::PendingUpdate);
        let mut notice = change.origin.clone().notice(Event::HostUpdateFailed);
        let as_sponsor = Context {
            client: &self.sponsor,
            ..*context
        };
        if change.name != self.name && Self::locate(&as_sponsor, &change.name)?.is_some() {
            notice.reason = Some(format!("You have created a host {} meanwhile", change.name));
        } else if findings.is_empty() {
            notice.event = Event::HostUpdated;
            self.apply_change(context, *change)?;
        }
        self.save(context)?;
        Ok(self.notify(
            context,
            &self.sponsor,
            Notice {
                name_servers: findings,
                ..notice
            },
        )?)
    }
}
