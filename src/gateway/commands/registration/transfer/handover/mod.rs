//! Makes an object the gaining member's, with its hosts, contacts of its own and a new authinfo.

mod hosts;
mod payment;
mod records;

use eppgate_epp_client::{AuthInfo, Status, StatusEntry, TransferOperation};
use eppgate_payload_spec::Refusal;
use registrar::objects::{Contact, Host, LocalData, Object};
use registrar::transfers::{CLOCK_ERROR, Direction, Side, Success, Transfer};
use serde::{Deserialize, Serialize};
use store::clock::after;

use self::payment::Extension;
use self::records::version_for;
use super::successors::{self, Copy};
use super::{Transferable, frames, next};
use crate::commands::engine::{Change, CommandError, Found, Outcome, Receipt, Refusable, Target};
use crate::commands::registration::contacts::Contacts;
use crate::commands::registration::renew::Renewal;
use crate::commands::shared::create::generate_auth_info;
use crate::commands::shared::statuses;

/// These statuses do not bar a transfer, but would stop its frames. They are lifted meanwhile.
const IN_THE_WAY: [Status; 2] = [
    Status::ClientUpdateProhibited,
    Status::ClientRenewProhibited,
];

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
pub struct Handover<O: Transferable> {
    before: O,
    #[serde(rename = "extras")]
    local_data: LocalData,
    /// The contacts as role and id, before any gives way to its copy.
    contacts: Vec<(String, String)>,
    copies: Vec<Copy>,
    /// The contacts that came with the object.
    #[serde(default)]
    arrivals: Vec<Contact>,
    /// The hosts that came with it. The plans of earlier releases leave them to be asked for.
    #[serde(default)]
    hosts: Option<Vec<Host>>,
    auth_info: AuthInfo,
    renewal: Option<Renewal<O>>,
}

/// What came of making the copies.
struct Copied<'a> {
    /// The object's new contacts. One whose copy was refused stays as it is.
    contacts: Contacts,
    made: Vec<&'a Copy>,
    refusal: Option<Refusal>,
}

/// What the frames have left.
struct Moved {
    contacts: Contacts,
    extension: Extension,
    has_new_auth_info: bool,
    /// Why an incoming object lacks its new contacts or authinfo.
    unmet: Option<Refusal>,
}

impl<O: Transferable> Handover<O> {
    pub async fn plan(
        target: &Target<'_, O>,
        transfer: &Transfer,
        found: Found<O>,
    ) -> Result<Self, CommandError> {
        let Found {
            info, local_data, ..
        } = found;
        let order = &transfer.order;
        let (contacts, copies) = match successors::ordered(target, transfer).await? {
            Some(ordered) => (ordered, Vec::new()),
            None => {
                let current = Contacts::of(&info, &local_data);
                let copies = successors::copies(target, transfer, &current).await?;
                (current, copies)
            }
        };
        let years = info.header().expires.map_or(0, |expires| {
            next::years_that_fit(target, expires, order.years)
        });
        let renewal = Renewal::of(&info, years, order.fee.clone())
            .filter(|_| years > 0 && transfer.direction == Direction::BetweenMembers);
        let auth_info = generate_auth_info(target.backend);
        let arrivals = Box::pin(successors::arrivals(target, transfer, &info)).await?;
        let hosts = Some(Box::pin(hosts::unrecorded(target, transfer, &info)).await?);
        let contacts = contacts.0;
        Ok(Self {
            before: info,
            local_data,
            contacts,
            copies,
            arrivals,
            hosts,
            auth_info,
            renewal,
        })
    }

    /// Adds the objects' new versions to `outcome`. Between members the transfer fails if the
    /// losing member cannot be shut out.
    pub async fn carry_out(
        &self,
        target: &Target<'_, O>,
        transfer: &Transfer,
        outcome: Outcome,
    ) -> Result<(Outcome, Result<Success, Refusal>), CommandError> {
        if statuses::has(&self.before, &Status::PendingTransfer) {
            let rejection = frames::frame(target, TransferOperation::Reject);
            attempt(target, "repel", &rejection).await?.ok();
        }
        self.shift_locks(target, "unlock", |name, locks| {
            O::update(name, Vec::new(), locks)
        })
        .await?;
        let copied = self.make_copies(target).await?;
        let moved = match transfer.direction {
            Direction::Incoming => Ok(Box::pin(self.take_in(target, transfer, &copied)).await?),
            _ => CommandError::split_refusal(Box::pin(self.pass_on(target, &copied)).await)?,
        };
        self.shift_locks(target, "relock", |name, locks| {
            O::update(name, locks, Vec::new())
        })
        .await?;

        let owner = transfer.member(if moved.is_ok() {
            Side::Gaining
        } else {
            Side::Losing
        });
        let mut copies = Vec::new();
        if let Some(owner) = owner {
            for copy in &copied.made {
                let contact = target.sibling::<Contact>(&copy.frame.id, &target.key);
                copies.extend(version_for(&contact, owner, copy.local_data.clone()).await?);
            }
        }
        let outcome = outcome.saving(copies);
        match moved {
            Ok(moved) => {
                let (outcome, success) =
                    Box::pin(self.record(target, transfer, moved, outcome)).await?;
                Ok((outcome, Ok(success)))
            }
            Err(refusal) => Ok((outcome, Err(refusal))),
        }
    }

    /// The registry has moved an incoming object, whatever it refuses now.
    async fn take_in(
        &self,
        target: &Target<'_, O>,
        transfer: &Transfer,
        copied: &Copied<'_>,
    ) -> Result<Moved, CommandError> {
        let mut contacts = Contacts(copied.contacts.0.clone());
        let mut updated = attempt(target, "update", &self.update(&contacts)).await?;
        let unmet = updated.as_ref().err().cloned();
        let current = Contacts::of(&self.before, &self.local_data);
        // The former holder knows the authinfo, so that must not fail with the contacts.
        if updated.is_err() && contacts.0 != current.0 {
            updated = attempt(target, "authinfo", &self.update(&current)).await?;
            contacts = current;
        }
        // An older date is that of an earlier transfer.
        let earliest = after(transfer.initiated.unwrap_or(transfer.started), -CLOCK_ERROR);
        let time = self
            .before
            .header()
            .transferred
            .filter(|time| *time >= earliest);
        let time = time.unwrap_or(transfer.deadline.min(target.backend.now()));
        let extension = Extension::Transferred(time);
        Ok(Moved {
            contacts,
            extension,
            has_new_auth_info: updated.is_ok(),
            unmet,
        })
    }

    /// Shuts the losing member out, and then adds the years.
    async fn pass_on(
        &self,
        target: &Target<'_, O>,
        copied: &Copied<'_>,
    ) -> Result<Moved, CommandError> {
        // Through a contact of its own the losing member could still change the object.
        if let Some(refusal) = &copied.refusal {
            return Err(CommandError::Refused(refusal.clone()));
        }
        if let Err(refusal) = attempt(target, "update", &self.update(&copied.contacts)).await? {
            return Err(CommandError::Refused(refusal));
        }
        let mut extension = Extension::None;
        if let Some(renewal) = &self.renewal
            && let Ok(receipt) = attempt(target, "renew", renewal).await?
        {
            extension = Extension::Renewed {
                years: renewal.years,
                receipt,
            };
        }
        let contacts = Contacts(copied.contacts.0.clone());
        Ok(Moved {
            contacts,
            extension,
            has_new_auth_info: true,
            unmet: None,
        })
    }

    async fn shift_locks(
        &self,
        target: &Target<'_, O>,
        step: &str,
        update: impl FnOnce(String, Vec<StatusEntry>) -> O::Update,
    ) -> Result<(), CommandError> {
        let mut locks = self.before.header().statuses.to_vec();
        locks.retain(|entry| IN_THE_WAY.contains(&entry.status));
        if !locks.is_empty() {
            attempt(target, step, &update(target.name.clone(), locks))
                .await?
                .ok();
        }
        Ok(())
    }

    async fn make_copies(&self, target: &Target<'_, O>) -> Result<Copied<'_>, CommandError> {
        let mut copied = Copied {
            contacts: Contacts(self.contacts.clone()),
            made: Vec::new(),
            refusal: None,
        };
        for copy in &self.copies {
            let contact = target.sibling::<Contact>(&copy.frame.id, &target.key);
            match attempt(&contact, &format!("copy {}", contact.name), &copy.frame).await? {
                Ok(_) => {
                    for (_, id) in &mut copied.contacts.0 {
                        if *id == copy.original {
                            id.clone_from(&copy.frame.id);
                        }
                    }
                    copied.made.push(copy);
                }
                Err(refusal) => copied.refusal = Some(refusal),
            }
        }
        Ok(copied)
    }

    fn update(&self, wanted: &Contacts) -> O::Update {
        let current = Contacts::of(&self.before, &self.local_data);
        O::reassign(
            self.before.header().name.into(),
            &current,
            wanted,
            self.auth_info.clone(),
        )
    }
}

/// Sends a frame whose refusal must not stop the command.
async fn attempt<O: Object>(
    target: &Target<'_, O>,
    step: &str,
    change: &impl Change<O>,
) -> Result<Refusable<Receipt>, CommandError> {
    // The future is boxed, as a handover has many and would outgrow a debug build's stack.
    let result = CommandError::split_refusal(Box::pin(target.apply(step, change)).await)?;
    if let Err(refusal) = &result {
        let member = &target.context.member.id;
        let transaction = target.context.request.transaction_id();
        tracing::warn!(member, transaction, object = target.name, step, %refusal, "a part of a transfer was refused");
    }
    Ok(result)
}
