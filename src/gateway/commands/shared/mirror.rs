//! Brings an object's `client*` statuses at its registry into line with the gateway's.

use eppgate_epp_client::Status::{self, ClientUpdateProhibited};
use eppgate_epp_client::{Command, StatusEntry, contact, domain, host};
use jiff::Timestamp;
use registrar::objects::{Contact, Domain, Host, Object};
use serde::{Deserialize, Serialize};

use super::fields::{reflects, without};
use super::statuses;
use crate::commands::engine::{Change, CommandError, Effect, Receipt, Refusable, Target};

/// An object whose statuses an update can change.
pub trait Mirrored: Object {
    type Update: Command<Data: Send> + Effect<Self> + Clone;

    fn update(name: String, add: Vec<StatusEntry>, remove: Vec<StatusEntry>) -> Self::Update;
}

impl Mirrored for Contact {
    type Update = contact::Update;

    fn update(id: String, add: Vec<StatusEntry>, remove: Vec<StatusEntry>) -> Self::Update {
        contact::Update {
            id,
            add_statuses: add,
            remove_statuses: remove,
            ..Default::default()
        }
    }
}

impl Mirrored for Host {
    type Update = host::Update;

    fn update(name: String, add: Vec<StatusEntry>, remove: Vec<StatusEntry>) -> Self::Update {
        let side = |statuses| host::Associations {
            statuses,
            ..Default::default()
        };
        host::Update {
            name,
            add: side(add),
            remove: side(remove),
            ..Default::default()
        }
    }
}

impl Mirrored for Domain {
    type Update = domain::Update;

    fn update(name: String, add: Vec<StatusEntry>, remove: Vec<StatusEntry>) -> Self::Update {
        let side = |statuses| domain::Associations {
            statuses,
            ..Default::default()
        };
        domain::Update {
            name,
            add: side(add),
            remove: side(remove),
            ..Default::default()
        }
    }
}

#[derive(Default, Serialize, Deserialize)]
pub struct Difference {
    add: Vec<Status>,
    remove: Vec<Status>,
    /// Whether `clientUpdateProhibited` is to stay, and so must be lifted for the update.
    is_locked: bool,
}

impl Difference {
    pub fn to(info: &impl Object, wanted: &[Status]) -> Self {
        let current = mirror_of(info);
        let is_locked = [&current, wanted]
            .iter()
            .all(|statuses| statuses.contains(&ClientUpdateProhibited));
        Self {
            add: without(wanted, &current),
            remove: without(&current, wanted),
            is_locked,
        }
    }

    /// Returns the one update that has the effect of all the frames that [`Self::send`] sends.
    pub fn as_update<O: Mirrored>(&self, name: &str) -> O::Update {
        O::update(name.into(), entries(&self.add), entries(&self.remove))
    }

    pub async fn send<O: Mirrored>(
        &self,
        target: &Target<'_, O>,
    ) -> Result<Refusable<Receipt>, CommandError> {
        if self.add.is_empty() && self.remove.is_empty() {
            return Ok(Ok(Receipt::default()));
        }
        if !self.is_locked {
            return apply(target, "update", &self.add, &self.remove).await;
        }
        let lock = [ClientUpdateProhibited];
        if let Err(refusal) = apply(target, "unlock", &[], &lock).await? {
            return Ok(Err(refusal));
        }
        let add = [self.add.as_slice(), &lock].concat();
        let updated = apply(target, "update", &add, &self.remove).await?;
        if updated.is_err()
            && let Err(refusal) = apply(target, "relock", &lock, &[]).await?
        {
            let member = &target.context.member.id;
            let transaction = target.context.request.transaction_id();
            tracing::warn!(member, transaction, object = target.name, %refusal, "only the gateway prohibits updates now");
        }
        Ok(updated)
    }
}

fn entries(statuses: &[Status]) -> Vec<StatusEntry> {
    statuses.iter().cloned().map(StatusEntry::from).collect()
}

fn mirror_of(info: &impl Object) -> Vec<Status> {
    let all = info
        .header()
        .statuses
        .iter()
        .map(|entry| entry.status.clone());
    all.filter(statuses::is_mirror).collect()
}

async fn apply<O: Mirrored>(
    target: &Target<'_, O>,
    step: &str,
    add: &[Status],
    remove: &[Status],
) -> Result<Refusable<Receipt>, CommandError> {
    let frame = O::update(target.name.clone(), entries(add), entries(remove));
    CommandError::split_refusal(
        target
            .apply(step, &StatusUpdate::<O> { frame, add, remove })
            .await,
    )
}

struct StatusUpdate<'a, O: Mirrored> {
    frame: O::Update,
    add: &'a [Status],
    remove: &'a [Status],
}

impl<O: Mirrored> Change<O> for StatusUpdate<'_, O> {
    type Frame = O::Update;

    fn frame(&self) -> &O::Update {
        &self.frame
    }

    async fn has_landed(&self, target: &Target<'_, O>, _: Timestamp) -> Result<bool, CommandError> {
        let now = target.sponsored_info().await?;
        Ok(now.is_some_and(|now| reflects(&mirror_of(&now), self.add, self.remove)))
    }
}
