//! Makes an object the gaining member's, with its hosts, contacts of its own and a new authinfo.

use eppgate_epp_client::{AuthInfo, Status, StatusEntry, TransferOperation, grace};
use eppgate_payload_spec::Refusal;
use serde::{Deserialize, Serialize};

use super::super::contacts::Contacts;
use super::super::renew::Renewal;
use super::Transferable;
use super::successors::{self, Copy, inherited};
use super::{frames, next};
use crate::billing;
use crate::commands::engine::{Change, Found, Outcome, Stop, Target};
use crate::commands::shared::create::generate_auth_info;
use crate::commands::shared::statuses;
use crate::money::Money;
use crate::objects::{Contact, Extras, Host, Object, Version};
use crate::transfers::{Direction, Side, Success, Transfer};

/// These do not bar a transfer, but would stop its frames. They are lifted meanwhile.
const IN_THE_WAY: [Status; 2] = [Status::ClientUpdateProhibited, Status::ClientRenewProhibited];

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
pub struct Handover<O: Transferable> {
    before: O,
    extras: Extras,
    /// As role and id, before any gives way to its copy.
    contacts: Vec<(String, String)>,
    copies: Vec<Copy>,
    auth_info: AuthInfo,
    renewal: Option<Renewal<O>>,
}

impl<O: Transferable> Handover<O> {
    pub async fn plan(
        target: &Target<'_, O>,
        transfer: &Transfer,
        found: Found<O>,
    ) -> Result<Self, Stop> {
        let (Found { info, extras, .. }, order) = (found, &transfer.order);
        let (contacts, copies) = match successors::ordered(target, transfer).await? {
            Some(ordered) => (ordered, Vec::new()),
            None => {
                let current = Contacts::of(&info, &extras);
                let copies = successors::copies(target, transfer, &current).await?;
                (current, copies)
            }
        };
        let years =
            info.header().expires.map_or(0, |it| next::years_that_fit(target, it, order.years));
        let renewal = Renewal::of(&info, years, order.fee.clone())
            .filter(|_| years > 0 && transfer.direction == Direction::BetweenMembers);
        let auth_info = generate_auth_info(target.backend);
        Ok(Self { before: info, extras, contacts: contacts.0, copies, auth_info, renewal })
    }

    /// Adds the objects' new versions to `outcome`. Between members the transfer fails if the
    /// losing one cannot be shut out.
    pub async fn carry_out(
        &self,
        target: &Target<'_, O>,
        transfer: &Transfer,
        outcome: Outcome,
    ) -> Result<(Outcome, Result<Success, Refusal>), Stop> {
        let is_incoming = transfer.direction == Direction::Incoming;
        let gaining = transfer.member(Side::Gaining).unwrap_or_default();
        if statuses::has(&self.before, &Status::PendingTransfer) {
            attempt(target, "repel", &frames::frame(target, TransferOperation::Reject)).await?.ok();
        }
        self.shift_locks(target, "unlock", |name, locks| O::update(name, Vec::new(), locks))
            .await?;
        let (contacts, made) = self.make_copies(target).await?;
        let mut updated = attempt(target, "update", &self.update(&contacts)).await?;
        let mut years = if is_incoming { transfer.order.years } else { 0 };
        if let (Ok(()), Some(renewal)) = (&updated, &self.renewal) {
            years = attempt(target, "renew", renewal).await?.map_or(0, |()| renewal.years);
        }
        self.shift_locks(target, "relock", |name, locks| O::update(name, locks, Vec::new()))
            .await?;

        // The registry has moved an incoming object, whatever else it refuses.
        updated = updated.or_else(|refusal| if is_incoming { Ok(()) } else { Err(refusal) });
        let owner = if updated.is_ok() { Some(gaining) } else { transfer.member(Side::Losing) };
        let mut copies = Vec::new();
        for (owner, copy) in made.into_iter().filter_map(|copy| Some((owner?, copy))) {
            let contact = target.sibling::<Contact>(&copy.frame.id, &target.key);
            copies.extend(version_for(&contact, owner, copy.extras.clone()).await?);
        }
        let outcome = outcome.saving(copies);
        if let Err(refusal) = updated {
            return Ok((outcome, Err(refusal)));
        }

        let paid = transfer.order.price.share(years.into(), transfer.order.years.into());
        let extras = self.extras_after(target, transfer, &contacts, paid);
        let mut version = version_for(target, gaining, extras).await?;
        let expires = version.as_ref().and_then(|version| version.info.header().expires);
        version.iter_mut().for_each(|version| version.extras.term.paid_until = expires);
        let outcome = outcome.saving(Box::pin(self.hosts(target, gaining)).await?).saving(version);
        Ok((outcome, Ok(Success { expires, unused: transfer.order.price - paid, time: None })))
    }

    async fn shift_locks(
        &self,
        target: &Target<'_, O>,
        step: &str,
        update: impl FnOnce(String, Vec<StatusEntry>) -> O::Update,
    ) -> Result<(), Stop> {
        let mut locks = self.before.header().statuses.to_vec();
        locks.retain(|entry| IN_THE_WAY.contains(&entry.status));
        if !locks.is_empty() {
            attempt(target, step, &update(target.name.clone(), locks)).await?.ok();
        }
        Ok(())
    }

    /// The object's new contacts. One whose copy is refused stays as it is.
    async fn make_copies(&self, target: &Target<'_, O>) -> Result<(Contacts, Vec<&Copy>), Stop> {
        let (mut contacts, mut made) = (self.contacts.clone(), Vec::new());
        for copy in &self.copies {
            let contact = target.sibling::<Contact>(&copy.frame.id, &target.key);
            if attempt(&contact, &format!("copy {}", contact.name), &copy.frame).await?.is_ok() {
                let places = contacts.iter_mut().filter(|(_, id)| *id == copy.original);
                places.for_each(|(_, id)| id.clone_from(&copy.frame.id));
                made.push(copy);
            }
        }
        Ok((Contacts(contacts), made))
    }

    fn update(&self, wanted: &Contacts) -> O::Update {
        let current = Contacts::of(&self.before, &self.extras);
        O::reassign(self.before.header().name.into(), &current, wanted, self.auth_info.clone())
    }

    fn extras_after(
        &self,
        target: &Target<'_, O>,
        transfer: &Transfer,
        contacts: &Contacts,
        paid: Money,
    ) -> Extras {
        let (backend, mut extras) = (target.backend, self.extras.clone());
        let is_incoming = transfer.direction == Direction::Incoming;
        // Between members the registry sees a renewal, and refunds it as one.
        let grace =
            if is_incoming { grace::Status::TransferPeriod } else { grace::Status::RenewPeriod };
        let gaining = transfer.member(Side::Gaining).unwrap_or_default();
        if paid > Money::ZERO {
            extras.term.charges.push(billing::charge(backend, grace, gaining, paid));
        }
        extras.statuses.retain(|status| status != statuses::AUTORENEW_DISABLED);
        extras.call_off_advertising();
        extras.kept = inherited(extras.kept);
        extras.kept.retain(|(key, _)| transfer.order.kept.iter().all(|(given, _)| given != key));
        extras.kept.extend(transfer.order.kept.iter().cloned());
        Extras {
            updater: Some(gaining.into()),
            other_contacts: contacts.outside(O::ROLES),
            transferred: (!is_incoming).then(|| backend.now()),
            is_pending_transfer: false,
            ..extras
        }
    }

    async fn hosts(
        &self,
        target: &Target<'_, O>,
        gaining: &str,
    ) -> Result<Vec<Version<Host>>, Stop> {
        let mut versions = Vec::new();
        for name in self.before.subordinate_hosts() {
            let host = target.sibling::<Host>(name, &target.key);
            let Ok(Found { info, extras, .. }) = Stop::sift(host.find(None).await)? else {
                continue;
            };
            let transferred = Some(target.backend.now());
            let extras = Extras { transferred, kept: inherited(extras.kept), ..extras };
            versions.push(Version::new(target.backend, gaining, info, extras));
        }
        Ok(versions)
    }
}

/// Sends a frame whose refusal must not stop the command.
async fn attempt<O: Object>(
    target: &Target<'_, O>,
    step: &str,
    change: &impl Change<O>,
) -> Result<Result<(), Refusal>, Stop> {
    // Boxed, as a handover has many of these and would outgrow a debug build's stack.
    let result = Stop::sift(Box::pin(target.apply(step, change)).await)?.map(drop);
    if let Err(refusal) = &result {
        let (member, transaction) =
            (&target.context.member.id, target.context.request.transaction_id());
        tracing::warn!(member, transaction, object = target.name, step, %refusal, "a part of a transfer was refused");
    }
    Ok(result)
}

/// The command may be the losing member's, so [`Target::version`] would name the wrong owner.
async fn version_for<O: Object>(
    target: &Target<'_, O>,
    member: &str,
    extras: Extras,
) -> Result<Option<Version<O>>, Stop> {
    Ok(Box::pin(target.version(extras)).await?.map(|mut version| {
        version.member = member.into();
        version
    }))
}
