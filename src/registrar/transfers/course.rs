//! What is stored, paid and told at each step of a transfer.

use common::money::Money;
use eppgate_epp_client::grace::Status::AutoRenewPeriod;
use eppgate_payload_spec::{Payload, keys};
use jiff::{SignedDuration, Timestamp};
use store::clock::after;
use store::{Result, Transaction};

use super::forms::{self, Signer};
use super::{Actor, Direction, Ending, Order, Side, Status, Transfer};
use crate::accounts::ledger::{Entry, Posted};
use crate::backend::Backend;
use crate::notify::post_and_warn;
use crate::objects::{LocalData, Record};
use crate::{billing, objects, ownership, scheduled_commands};

/// A member's approval must reach the registry before the registry decides by itself.
const MARGIN: SignedDuration = SignedDuration::from_hours(1);

/// What an approved transfer came to.
#[derive(Clone, Copy, Default)]
pub struct Success {
    pub expires: Option<Timestamp>,
    /// The price of years that could not be added.
    pub unused: Money,
    /// When the registry moved the domain, if not just now.
    pub time: Option<Timestamp>,
}

impl Transfer {
    /// Begins the present stage: mails its forms and schedules its deadline.
    pub fn open_stage(
        &self,
        tx: &Transaction<'_>,
        backend: &Backend,
        signers: &[Signer],
    ) -> Result<()> {
        if !Self::latest(tx, &self.registry, &self.name)?.is_some_and(|latest| latest.is_pending())
        {
            forms::discard(tx, self)?;
        }
        self.save(tx)?;
        forms::issue(tx, self, signers)?;
        self.proceed_at(tx, self.time_is_up())?;
        if self.stage() == Side::Gaining {
            return Ok(());
        }
        self.keep_watch(tx, backend)?;
        self.mark_object(tx, true)?;
        self.tell_start(tx)
    }

    pub fn time_is_up(&self) -> Timestamp {
        match self.direction {
            Direction::Outgoing => after(self.deadline, -MARGIN),
            // Only the registry's message tells why a driver's procedure ended, so the message
            // should come first.
            _ if self.procedure.is_some() => after(self.deadline, MARGIN),
            _ => self.deadline,
        }
    }

    pub fn proceed_at(&self, tx: &Transaction<'_>, due: Timestamp) -> Result<()> {
        self.schedule(tx, "deadline", due, "proceed", Payload::new())
    }

    /// Schedules the next step for now, and leaves the deadline as it is.
    pub fn proceed(&self, tx: &Transaction<'_>) -> Result<()> {
        self.schedule(tx, "news", tx.now(), "proceed", Payload::new())
    }

    /// Schedules the rejection of this outgoing transfer, with no word to anyone.
    pub fn repel(&self, tx: &Transaction<'_>) -> Result<()> {
        self.schedule(tx, "rival", tx.now(), "repel", Payload::new())
    }

    pub(super) fn schedule(
        &self,
        tx: &Transaction<'_>,
        occasion: &str,
        due: Timestamp,
        verb: &str,
        mut fields: Payload,
    ) -> Result<()> {
        let Some(member) = self.acting_member() else {
            return Ok(());
        };
        let kind = self.kind();
        fields.push(kind.name_key(&kind.keys()), &self.name);
        scheduled_commands::set(
            tx,
            &self.key(occasion),
            due,
            member,
            &format!("{kind}.transfer.{verb}"),
            fields,
        )
    }

    pub(super) fn key(&self, occasion: &str) -> String {
        format!("transfer {occasion} {} {}", self.registry, self.name)
    }

    /// Ends the transfer, and returns what the member on each side got back: gaining, then losing.
    pub fn end(
        mut self,
        tx: &Transaction<'_>,
        backend: &Backend,
        ending: Ending,
        success: Success,
    ) -> Result<[Option<Posted>; 2]> {
        let is_done = ending.status == Status::Approved;
        let refund = if is_done {
            success.unused
        } else {
            self.order.price
        };
        let gained = self.refund(tx, refund)?;
        let mut lost = None;
        match self.direction {
            _ if !is_done => self.mark_object(tx, false)?,
            Direction::Outgoing => {
                lost = self.let_go(tx, backend, success.time.unwrap_or(backend.now()))?
            }
            _ => self.delegate(tx)?,
        }
        scheduled_commands::cancel(tx, &self.key("deadline"))?;
        self.end_watch(tx)?;
        self.tell_end(
            tx,
            &ending,
            success.expires.filter(|_| is_done),
            [gained, lost],
        )?;
        self.ending = Some(Ending {
            time: Some(tx.now()),
            ..ending
        });
        self.order = Order::default();
        self.save(tx)?;
        Ok([gained, lost])
    }

    /// Ends a transfer that the registry's own has overtaken.
    pub fn give_way(self, tx: &Transaction<'_>, backend: &Backend) -> Result<()> {
        self.end(
            tx,
            backend,
            Ending::rejected(Actor::Auto, "pending"),
            Success::default(),
        )?;
        Ok(())
    }

    fn refund(&self, tx: &Transaction<'_>, change: Money) -> Result<Option<Posted>> {
        let transaction_id = self.order.transaction_id.as_deref();
        let entry = Entry {
            change,
            cause: "refund",
            transaction_id,
            ..Entry::about(&self.name)
        };
        let payer = self.member(Side::Gaining).filter(|_| change > Money::ZERO);
        payer
            .map(|payer| post_and_warn(tx, payer, entry))
            .transpose()
    }

    fn record(&self, tx: &Transaction<'_>) -> Result<Option<Record>> {
        objects::find(tx, &self.registry, self.kind(), &self.name)
    }

    /// Sets or clears the object's pending status. The registry knows nothing of a transfer between
    /// members, so the gateway keeps the status.
    fn mark_object(&self, tx: &Transaction<'_>, is_pending: bool) -> Result<()> {
        let record = self
            .record(tx)?
            .filter(|_| self.direction == Direction::BetweenMembers);
        let Some(record) = record.filter(|_| self.initiated.is_some()) else {
            return Ok(());
        };
        let local_data = LocalData {
            is_pending_transfer: is_pending,
            ..record.local_data(tx)?
        };
        ownership::amend(tx, &record, &local_data)
    }

    /// Ends the records of a domain that has left, and of its hosts. A registry takes back an
    /// automatic renewal whose grace period the transfer cuts short.
    pub(super) fn let_go(
        &self,
        tx: &Transaction<'_>,
        backend: &Backend,
        time: Timestamp,
    ) -> Result<Option<Posted>> {
        let Some(record) = self.record(tx)? else {
            return Ok(None);
        };
        let mut charges = record.local_data(tx)?.term.charges;
        charges.retain(|charge| charge.grace == AutoRenewPeriod && charge.until > time);
        let entry = Entry::about(&self.name);
        let posted = billing::refund(
            tx,
            &self.registry,
            self.kind(),
            &charges,
            &record.member,
            entry,
        )?;
        let hosts = ownership::dependents(tx, backend, &record)?;
        for host in &hosts {
            ownership::retire(tx, host)?;
        }
        ownership::retire(tx, &record)?;
        Ok(posted)
    }

    fn delegate(&self, tx: &Transaction<'_>) -> Result<()> {
        if self.order.delegation.is_empty() {
            return Ok(());
        }
        let mut fields = Payload::new();
        fields.push(keys::UPDATE, "nameservers");
        for (key, value) in &self.order.delegation {
            fields.push(key, value);
        }
        self.schedule(tx, "delegation", tx.now(), "delegate", fields)
    }
}
