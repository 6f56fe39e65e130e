//! Sends a host's update, and tells what came of it.

use std::net::IpAddr;

use dialects::strategies::Completion;
use eppgate_epp_client::Status::PendingUpdate;
use eppgate_epp_client::host::{Associations, Update};
use eppgate_payload_spec::ResultCode;
use jiff::Timestamp;
use registrar::objects::{Host, LocalData};
use registrar::ownership::Version;
use serde::{Deserialize, Serialize};

use crate::commands::engine::{Change, CommandError, Receipt, Refusable, Target};
use crate::commands::shared::{fields, statuses};

/// An update of a host, with what tells afterwards whether it was carried out.
#[derive(Clone, Serialize, Deserialize)]
pub struct HostUpdate {
    pub frame: Update,
    repository_id: String,
    /// Whether the registry had yet to decide on an earlier update.
    #[serde(default)]
    was_pending: bool,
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
        Self {
            frame,
            repository_id: current.repository_id.clone(),
            was_pending: statuses::has(current, &PendingUpdate),
        }
    }

    /// Sends the update as the command's step `step`. After a refusal a part of it may have been
    /// done.
    pub async fn carry_out(
        &self,
        host: &Target<'_, Host>,
        step: &str,
    ) -> Result<Refusable<Receipt>, CommandError> {
        let applied = CommandError::split_refusal(host.apply(step, self).await)?;
        let Update {
            name,
            add,
            remove,
            new_name,
        } = &self.frame;
        let is_exchange = !add.addresses.is_empty() && !remove.addresses.is_empty();
        let is_against_policy = applied
            .as_ref()
            .is_err_and(|refusal| refusal.code == ResultCode::PARAMETER_VALUE_POLICY_ERROR);
        if !(is_exchange && is_against_policy)
            || new_name.is_some()
            || host.backend.strategies().completion == Completion::AfterTests
        {
            return Ok(applied);
        }
        // Some registries remove first, and refuse to leave a host without an address even then.
        let blank = Update {
            name: name.clone(),
            ..Default::default()
        };
        let adding = Self {
            frame: Update {
                add: add.clone(),
                ..blank.clone()
            },
            ..self.clone()
        };
        if let Err(refusal) =
            CommandError::split_refusal(host.apply(&format!("{step} add"), &adding).await)?
        {
            return Ok(Err(refusal));
        }
        let removing = Self {
            frame: Update {
                remove: remove.clone(),
                ..blank
            },
            ..self.clone()
        };
        CommandError::split_refusal(host.apply(&format!("{step} remove"), &removing).await)
    }

    /// Returns the host after a refusal, if the registry has changed it all the same.
    pub async fn remains(
        &self,
        host: &Target<'_, Host>,
    ) -> Result<Option<Version<Host>>, CommandError> {
        let record = host.record().await?.filter(|_| host.backend.is_remote());
        let Some(record) = record else {
            return Ok(None);
        };
        let reading = host
            .context
            .store
            .read(move |tx| -> store::Result<(Host, LocalData)> {
                Ok((record.info(tx)?, record.local_data(tx)?))
            });
        let (before, local_data) = reading.await?;
        // The refusal stands, so a question that fails must not hold the command up.
        let mut now = host.sponsored_info().await.ok().flatten();
        if now.is_none() && self.frame.new_name.is_some() {
            now = self.afterwards(host).sponsored_info().await.ok().flatten();
        }
        let changed = now.filter(|now| {
            now.repository_id == self.repository_id
                && (now.name != before.name || now.addresses != before.addresses)
        });
        Ok(changed.map(|now| {
            let mut version = Version::new(host.backend, &host.context.member.id, now, local_data);
            version.former_name = Some(host.name.clone());
            version
        }))
    }

    /// Returns the host under the name that the update gives it.
    pub fn afterwards<'a>(&self, host: &Target<'a, Host>) -> Target<'a, Host> {
        host.sibling(
            self.frame.new_name.as_ref().unwrap_or(&host.name),
            &host.key,
        )
    }
}

impl Change<Host> for HostUpdate {
    type Frame = Update;

    fn frame(&self) -> &Update {
        &self.frame
    }

    async fn has_landed(
        &self,
        target: &Target<'_, Host>,
        _: Timestamp,
    ) -> Result<bool, CommandError> {
        let Update {
            add,
            remove,
            new_name,
            ..
        } = &self.frame;
        let Some(now) = target.sponsored_info().await? else {
            let renamed = self.afterwards(target);
            let Some(now) = renamed.sponsored_info().await? else {
                return Ok(false);
            };
            // A rename may bring a new id, but never leads to a host that has a record.
            return Ok(now.repository_id == self.repository_id || renamed.record().await?.is_none());
        };
        // A registry need not keep every address that it takes.
        let shows_any = add
            .addresses
            .iter()
            .any(|address| now.addresses.contains(address))
            || remove
                .addresses
                .iter()
                .any(|address| !now.addresses.contains(address));
        let is_under_review = statuses::has(&now, &PendingUpdate) && !self.was_pending;
        Ok(is_under_review || (new_name.is_none() && shows_any))
    }
}
