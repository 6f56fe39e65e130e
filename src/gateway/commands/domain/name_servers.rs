//! A domain's `ns.N.*` fields, and the work on hosts that they call for.

use std::net::IpAddr;

use dialects::strategies::Hosts;
use eppgate_epp_client::host::Create;
use eppgate_payload_spec::{Fault, Refusal, ResultCode, keys};
use registrar::objects::{Domain, Host, LocalData};
use registrar::ownership::Version;
use serde::{Deserialize, Serialize};

use crate::commands::engine::{CommandError, Receipt, Refusable, Target};
use crate::commands::host::create::Creation;
use crate::commands::host::independent;
use crate::commands::host::presence::Presence;
use crate::commands::host::rights;
use crate::commands::host::update::HostUpdate;
use crate::commands::shared::fields::against_policy;
use crate::commands::shared::pending::{check_settled, is_updating};
use crate::commands::shared::{fields, statuses};

/// The name servers that a request asks for.
#[derive(Default)]
pub struct Delegation {
    pub names: Vec<String>,
    pub work: Vec<HostWork>,
}

/// A host that must be made or changed for a delegation.
#[derive(Serialize, Deserialize)]
pub struct HostWork {
    pub name: String,
    pub key: String,
    action: Action,
    #[serde(rename = "extras")]
    local_data: LocalData,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Action {
    Create(Create),
    Update(HostUpdate),
}

impl Delegation {
    pub async fn read(domain: &Target<'_, Domain>) -> Result<Self, CommandError> {
        let request = &domain.context.request;
        let indexes = request.indexes_of(keys::NS_N);
        check_count(domain, &indexes)?;
        let mut delegation = Self::default();
        for index in indexes {
            let host = domain
                .referred_to::<Host>(keys::NS_N.at(index).into())
                .await?;
            if delegation.names.contains(&host.name) {
                let advice = "this name server is listed twice: keep one";
                return Err(host
                    .refusal(ResultCode::PARAMETER_VALUE_CONFLICT, advice)
                    .into());
            }
            let addresses = fields::addresses(request, &keys::NS_N_ADDRESS_N_VALUE.at(index));
            if let Some(work) = work_for(domain, &host, addresses).await? {
                if work.is_new_glue() {
                    let earlier = delegation
                        .work
                        .iter()
                        .filter(|work| work.is_new_glue())
                        .count();
                    rights::check_room(&host, earlier + 1).await?;
                }
                delegation.work.push(work);
            }
            delegation.names.push(host.name);
        }
        Ok(delegation)
    }
}

fn check_count(domain: &Target<'_, Domain>, indexes: &[u32]) -> Result<(), Refusal> {
    let registry = &domain.backend.id;
    let policy = &domain.backend.policy;
    let fewest = policy.min_name_servers;
    let most = policy.max_name_servers;
    if (fewest..=most).contains(&indexes.len()) {
        return Ok(());
    }
    let key = keys::NS_N_NAME.at(indexes.last().unwrap_or(&1));
    Err(against_policy(
        &key,
        format!("{registry} takes {fewest} to {most} name servers"),
    ))
}

/// Returns what must be done to `host` before the domain can be delegated to it, if anything.
async fn work_for(
    domain: &Target<'_, Domain>,
    host: &Target<'_, Host>,
    addresses: Vec<IpAddr>,
) -> Result<Option<HostWork>, CommandError> {
    if domain.backend.strategies().hosts == Hosts::Independent {
        Box::pin(independent::check_glue(domain, host, &addresses)).await?;
    }
    if addresses.is_empty() && host.record().await?.is_some() {
        return Ok(None);
    }
    let member = &domain.context.member;
    let parent = domain.backend.domain_of(&host.name);
    let is_glue = parent == Some(&domain.name) && !addresses.is_empty();
    let work = |action, local_data| {
        Some(HostWork {
            name: host.name.clone(),
            key: host.key.clone(),
            action,
            local_data,
        })
    };
    let presence = Presence::of(host).await?;
    if presence.is_absent() {
        let is_external = parent.is_none()
            || (parent != Some(&domain.name)
                && Box::pin(independent::has_outside_parent(host)).await?);
        let is_convenience = is_external && member.convenience && addresses.is_empty();
        if !is_glue && !is_convenience {
            return Err(host.missing().into());
        }
        check_glue(host, &addresses)?;
        let local_data = LocalData {
            creator: Some(member.id.clone()),
            ..LocalData::default()
        };
        return Ok(work(
            Action::Create(Create {
                name: host.name.clone(),
                addresses,
            }),
            local_data,
        ));
    }
    let update = match presence {
        Presence::Shown(current) => Some(HostUpdate::to_addresses(&current, &addresses)),
        _ => None,
    };
    if addresses.is_empty()
        || update
            .as_ref()
            .is_some_and(|update| update.frame.is_empty())
    {
        return Ok(None);
    }
    if !is_glue {
        let advice = "only a name server under the domain takes addresses here: leave them out";
        return Err(host
            .refusal(ResultCode::PARAMETER_VALUE_POLICY_ERROR, advice)
            .into());
    }
    check_glue(host, &addresses)?;
    let update = update.ok_or_else(|| host.foreign())?;
    let found = rights::find_own(host).await?;
    statuses::check(&found, statuses::Action::Update)?;
    check_settled(host, &found)?;
    let local_data = LocalData {
        updater: Some(member.id.clone()),
        ..found.local_data
    };
    Ok(work(Action::Update(update), local_data))
}

/// Refuses glue that a registry would refuse only after the domain is made and paid for.
fn check_glue(host: &Target<'_, Host>, addresses: &[IpAddr]) -> Result<(), Refusal> {
    let registry = &host.backend.id;
    let most = host.backend.policy.max_host_addresses;
    if addresses.len() > most {
        let advice = format!("{registry} takes at most {most} addresses for a name server");
        return Err(against_policy(&host.key, advice));
    }
    let longest = host.backend.policy.max_host_name_length;
    if host.name.len() > longest {
        let advice = format!("{registry} takes name servers of at most {longest} characters");
        return Err(against_policy(&host.key, advice));
    }
    let is_unusable = |address: &&IpAddr| {
        address.is_loopback() || address.is_unspecified() || address.is_multicast()
    };
    if let Some(address) = addresses.iter().find(is_unusable) {
        let advice = "a name server needs a public address";
        return Err(against_policy(&host.key, advice).value(address));
    }
    Ok(())
}

impl HostWork {
    pub async fn carry_out(
        &self,
        domain: &Target<'_, Domain>,
    ) -> Result<Refusable<(Receipt, Option<Version<Host>>)>, CommandError> {
        let host = domain.sibling::<Host>(&self.name, &self.key);
        let step = format!("host {}", self.name);
        let applied = match &self.action {
            Action::Create(create) => CommandError::split_refusal(
                host.apply(&step, &Creation::of_absent(create.clone()))
                    .await,
            )?,
            Action::Update(update) => update.carry_out(&host, &step).await?,
        };
        Ok(match applied {
            Ok(mut receipt) => {
                let version = host.version(self.local_data.clone()).await?;
                receipt.is_pending |= version
                    .as_ref()
                    .is_some_and(|version| is_updating(&host, &version.info));
                Ok((receipt, version))
            }
            // Another command was first, and any host of this name will do.
            Err(refusal) if refusal.code == ResultCode::OBJECT_EXISTS && self.is_bare_create() => {
                Ok((Receipt::default(), None))
            }
            Err(refusal) => Err(refusal),
        })
    }

    fn is_new_glue(&self) -> bool {
        matches!(&self.action, Action::Create(create) if !create.addresses.is_empty())
    }

    /// Returns true if the work only makes the host exist, which other commands may be doing too.
    pub fn is_bare_create(&self) -> bool {
        matches!(&self.action, Action::Create(create) if create.addresses.is_empty())
    }
}

/// Returns the faults of a command that got only half-way, each saying what is `missing`.
pub fn shortfall(refusal: Option<Refusal>, missing: &str) -> Vec<Fault> {
    let faults = refusal.into_iter().flat_map(|refusal| refusal.faults);
    faults
        .map(|fault| Fault {
            message: format!("{missing}: {}", fault.message),
            ..fault
        })
        .collect()
}
