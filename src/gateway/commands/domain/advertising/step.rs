//! Takes a domain from the stage that it is in to the one that its schedule calls for.

use eppgate_epp_client::Status::{self, ClientUpdateProhibited};
use eppgate_epp_client::domain::Update;
use eppgate_epp_client::{StatusEntry, contact};
use eppgate_payload_spec::{Payload, Refusal};
use jiff::Timestamp;
use registrar::objects::advertising::{Advertising, Setup, Stage};
use registrar::objects::{Contact, Domain, Kind, LocalData, Object};
use serde::{Deserialize, Serialize};

use super::super::house;
use super::loan::{self, Swap};
use super::proceed::scheduling;
use crate::commands::engine::{Change, CommandError, Found, Outcome, Receipt, Refusable, Target};
use crate::commands::shared::delete::forgetting;
use crate::commands::shared::fields::without;
use crate::commands::shared::statuses;

#[derive(Serialize, Deserialize)]
pub struct Step {
    swap: Swap,
    /// Whether `clientUpdateProhibited` must be lifted for the update, which puts it back.
    is_locked: bool,
    #[serde(rename = "extras")]
    local_data: LocalData,
    /// When the following step is due.
    next: Option<Timestamp>,
    /// The transaction id of the domain's info, which a step without frames reports as its own.
    transaction_id: String,
}

/// How a step ended. Either outcome records the hosts and contacts that were made on the way.
pub enum Ending {
    Taken(Outcome),
    /// The registry refused, and the domain is as it was.
    Refused(Outcome, Refusal),
}

impl Step {
    pub async fn plan(
        domain: &Target<'_, Domain>,
        found: Found<Domain>,
        mut advertising: Advertising,
    ) -> Result<Self, CommandError> {
        let stage = advertising.stage_at(domain.context.store.clock().now());
        let current = Setup::of(&found.info);
        let mut swap = Swap::default();
        match (stage, advertising.loan.clone()) {
            (Some(Stage::Parked), None) => {
                let (lending, loan) = loan::lend(domain, current, &advertising).await?;
                swap = lending;
                advertising.loan = Some(loan);
            }
            (None, Some(loan)) => swap = loan::take_back(domain, &current, loan).await?,
            _ => {}
        }

        let before = statuses::of(&found);
        let others = before
            .iter()
            .copied()
            .filter(|name| !Stage::is_status(name));
        let after: Vec<_> = others.chain(stage.map(Stage::status)).collect();
        let wanted = statuses::mirror(Kind::Domain, &after);
        let shown = found.info.statuses.iter().map(|entry| entry.status.clone());
        let shown: Vec<_> = shown.filter(statuses::is_mirror).collect();
        let frame = &mut swap.frame;
        frame.name.clone_from(&domain.name);
        frame.add.statuses = entries(without(&wanted, &shown));
        frame.remove.statuses = entries(without(&shown, &wanted));
        let is_locked = !frame.is_empty() && shown.contains(&ClientUpdateProhibited);
        if is_locked {
            frame.add.statuses.push(ClientUpdateProhibited.into());
        }

        let next = stage.and_then(|stage| advertising.end_of(stage));
        let local_data = LocalData {
            statuses: after.into_iter().map(String::from).collect(),
            advertising: stage.map(|_| {
                Advertising {
                    is_delayed: false,
                    ..advertising
                }
                .into()
            }),
            ..found.local_data
        };
        Ok(Self {
            swap,
            is_locked,
            local_data,
            next,
            transaction_id: found.transaction_id,
        })
    }

    pub fn sends_frames(&self) -> bool {
        !self.swap.frame.is_empty()
    }

    /// Makes the hosts and the contact, updates the domain, and deletes the contact that is left
    /// unused.
    pub async fn take(&self, domain: &Target<'_, Domain>) -> Result<Ending, CommandError> {
        let Swap {
            new_hosts,
            new_contact,
            old_contact,
            ..
        } = &self.swap;
        let contact = |id: &str| domain.sibling::<Contact>(id, &domain.key);
        let hosts = Box::pin(house::make_hosts(domain, new_hosts)).await?;
        let contact_refusal = match new_contact {
            Some(frame) => attempt(&contact(&frame.id), "contact", frame).await?.err(),
            None => None,
        };
        let updated = match contact_refusal.clone() {
            None => self.update(domain).await?,
            Some(refusal) => Err(refusal),
        };

        let new_id = new_contact
            .as_ref()
            .map(|frame| &frame.id)
            .filter(|_| contact_refusal.is_none());
        let (mut outcome, unused) = match &updated {
            Ok(receipt) => {
                let outcome = scheduling(
                    Outcome::confirmed(receipt, Payload::new()),
                    domain,
                    self.next,
                );
                (outcome, old_contact.as_ref())
            }
            Err(refusal) => (Outcome::refused(refusal.clone()), new_id),
        };
        if let Some(id) = unused {
            let discard = Discard(contact::Delete { id: id.clone() });
            if attempt(&contact(id), "discard", &discard).await?.is_ok() {
                outcome = forgetting(outcome, &contact(id)).await?;
            }
        }
        if let Some(id) = new_id {
            outcome = outcome.saving(house::version(&contact(id)).await?);
        }
        outcome = outcome.saving(hosts);
        if updated.is_ok() {
            outcome = outcome.saving(domain.version(self.local_data.clone()).await?);
        }
        Ok(match updated {
            Ok(_) => Ending::Taken(outcome),
            Err(refusal) => Ending::Refused(outcome, refusal),
        })
    }

    async fn update(
        &self,
        domain: &Target<'_, Domain>,
    ) -> Result<Refusable<Receipt>, CommandError> {
        if !self.sends_frames() {
            let transaction_id = Some(self.transaction_id.clone());
            return Ok(Ok(Receipt {
                transaction_id,
                ..Receipt::default()
            }));
        }
        let mut unlock = Update {
            name: domain.name.clone(),
            ..Default::default()
        };
        let mut relock = unlock.clone();
        unlock.remove.statuses.push(ClientUpdateProhibited.into());
        relock.add.statuses.push(ClientUpdateProhibited.into());
        if self.is_locked
            && let Err(refusal) = attempt(domain, "unlock", &unlock).await?
        {
            return Ok(Err(refusal));
        }
        let updated = attempt(domain, "update", &self.swap.frame).await?;
        if self.is_locked
            && updated.is_err()
            && let Err(refusal) = attempt(domain, "relock", &relock).await?
        {
            tracing::warn!(object = domain.name, %refusal, "only the gateway prohibits updates now");
        }
        Ok(updated)
    }
}

fn entries(statuses: Vec<Status>) -> Vec<StatusEntry> {
    statuses.into_iter().map(StatusEntry::from).collect()
}

/// Sends one change. The future is boxed, because a step has many and would outgrow a debug build's
/// stack.
async fn attempt<O: Object>(
    target: &Target<'_, O>,
    step: &str,
    change: &impl Change<O>,
) -> Result<Refusable<Receipt>, CommandError> {
    CommandError::split_refusal(Box::pin(target.apply(step, change)).await)
}

/// The delete of a contact whose random id nobody else will take.
struct Discard(contact::Delete);

impl Change<Contact> for Discard {
    type Frame = contact::Delete;

    fn frame(&self) -> &contact::Delete {
        &self.0
    }

    async fn has_landed(
        &self,
        target: &Target<'_, Contact>,
        _: Timestamp,
    ) -> Result<bool, CommandError> {
        Ok(target.sponsored_info().await?.is_none())
    }
}
