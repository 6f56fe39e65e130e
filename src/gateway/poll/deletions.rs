//! The money of a registration that was deleted, though not by the gateway's order. A member gets
//! back only what the registry has refunded or never took. In doubt, the operator decides.

use dialects::strategies::Refunds;
use eppgate_epp_client::grace::Status::AddPeriod;
use jiff::Timestamp;
use registrar::accounts::ledger::Entry;
use registrar::billing::years_between;
use registrar::objects::changes::Notice;
use registrar::objects::{Charge, Kind, PendingAction, Registration};
use registrar::{billing, transfers};
use store::Result;

use super::case::Case;

impl<O: Registration> Case<'_, O> {
    /// Ends the term of an object that `live` shows as deleted since `time`, and tells the member.
    pub(super) fn note_deletion(&mut self, live: &O, time: Timestamp) -> Result<()> {
        let refunds = self.taken_back(live, time);
        self.local_data.term.forget_renewals(&refunds);
        self.local_data
            .term
            .charges
            .retain(|charge| !refunds.contains(charge));
        self.report_open_charges()?;
        self.local_data.term.end(time);
        if let Some(retained) = &mut self.local_data.retained {
            retained.deletion = None;
        }
        self.refund_and_tell(&refunds, "delete")
    }

    /// A registry that has taken years off the expiry date has refunded them. Those of a pending
    /// renewal may never have been on it, and so say nothing of the others.
    fn taken_back(&self, live: &O, deleted: Timestamp) -> Vec<Charge> {
        let term = &self.local_data.term;
        let dates = live
            .header()
            .expires
            .zip(term.paid_until.or(self.record.expires));
        let Some((expires, mut granted)) =
            dates.filter(|_| self.backend.strategies().refunds != Refunds::Never)
        else {
            return Vec::new();
        };
        let mut refunds = Vec::new();
        let mut others = term.charges.clone();
        for pending in &term.pending {
            if let PendingAction::Renew {
                charge,
                previous_expiry,
                expires: promised,
            } = &pending.action
                && years_between(expires, *promised) > 0
                && others.contains(charge)
            {
                granted = granted.min(*previous_expiry);
                others.retain(|other| other != charge);
                refunds.push(charge.clone());
            }
        }
        if years_between(expires, granted) > 0 {
            others.retain(|charge| charge.grace != AddPeriod && charge.until > deleted);
            refunds.extend(others);
        }
        refunds
    }

    /// Ends the record of an object that is no longer the gateway's, though no message said so. An
    /// object that vanishes like that in its add grace period was deleted by its registrar, or lost
    /// with its charge.
    pub(super) fn end_unreported(&self) -> Result<()> {
        if !self.has_vanished_new() {
            return self.end_registration("purge");
        }
        self.alert(&format!(
            "It vanished from the registry in its add grace period, and what was paid for it has been \
             refunded. Ask the registry if you do not know why. It was {}'s.",
            self.record.member
        ))?;
        let open = billing::refundable_by_policy(self.backend, &self.local_data.term);
        self.refund_and_tell(&open, "purge")?;
        self.retire()
    }

    fn has_vanished_new(&self) -> bool {
        let open = billing::refundable_by_policy(self.backend, &self.local_data.term);
        self.successor.is_none()
            && self.backend.strategies().refunds != Refunds::Never
            && open.iter().any(|charge| charge.grace == AddPeriod)
    }

    /// Gives each charge back to the member who paid it, and tells the owner of the `change`.
    pub fn refund_and_tell(&self, refunds: &[Charge], change: &str) -> Result<()> {
        let Self { tx, record, .. } = self;
        let entry = Entry::about(&record.name);
        let posted = billing::refund(
            tx,
            &record.registry,
            O::KIND,
            refunds,
            &record.member,
            entry,
        )?;
        Notice {
            posted,
            ..self.notice()
        }
        .post_change(tx, &record.member, change)
    }

    /// RFC 3915 promises a refund only for a registrar's own delete.
    pub(super) fn report_open_charges(&self) -> Result<()> {
        let open = billing::refundable_by_policy(self.backend, &self.local_data.term);
        if open.is_empty() || self.backend.strategies().refunds == Refunds::Never {
            return Ok(());
        }
        let payments: Vec<_> = open
            .iter()
            .map(|charge| format!("{} by {}", charge.amount, charge.member))
            .collect();
        self.alert(&format!(
            "It was deleted in a grace period, though not by the gateway's order. If the registry \
             has given a refund, credit what was paid: {}.",
            payments.join(", ")
        ))
    }

    /// Ends the record of an object that is no longer the gateway's. Unless another registrar has
    /// it, the member is told of this `change`.
    pub(super) fn end_registration(&self, change: &str) -> Result<()> {
        let is_transferable = [Kind::Domain, Kind::Email].contains(&O::KIND);
        match &self.successor {
            // A deleted object cannot be transferred, so its name has been registered anew.
            _ if self.local_data.term.deleted.is_some() => self.end("purge"),
            Some(successor) if is_transferable => {
                let client = successor.client.as_deref();
                transfers::departed(self.tx, self.backend, &self.record, client, successor.since)
            }
            _ => {
                self.report_open_charges()?;
                self.end(change)
            }
        }
    }
}
