//! The year that a restore may add, where the command ended before the registry showed it.

use common::money::Money;
use jiff::Timestamp;
use store::Result;
use store::clock::years_after;

use super::{Bill, is_deleted, post, years_between};
use crate::accounts::ledger::Entry;
use crate::objects::changes::Notice;
use crate::objects::{PendingAction, Record, Registration};

/// Returns the years that a restore added. A restore adds one year or none. Any further ones are
/// renewals.
pub fn years_of_restore(before: Option<Timestamp>, after: Option<Timestamp>) -> u8 {
    before
        .zip(after)
        .is_some_and(|(before, after)| years_between(before, after) > 0)
        .into()
}

impl Bill<'_> {
    /// Finishes a pending restore that `live` shows as done: bills the year, if it has added one, and
    /// tells the member.
    pub fn finish_restore<O: Registration>(&mut self, live: &O) -> Result<()> {
        let Some(pending) = self.term.pending_restore().cloned() else {
            return Ok(());
        };
        let PendingAction::Restore {
            year_price,
            presumed_year,
            previous_expiry,
            ..
        } = pending.action
        else {
            return Ok(());
        };
        let expires = live.header().expires;
        let years = years_of_restore(previous_expiry, expires);
        self.term
            .restart(previous_expiry.map(|previous| years_after(previous, years)));
        let Record { registry, name, .. } = self.record;
        let (change, cause) = if years > 0 {
            (-year_price, "domain.restore")
        } else {
            (presumed_year, "refund")
        };
        let entry = Entry {
            change,
            cause,
            transaction_id: Some(&pending.transaction_id),
            ..Entry::about(name)
        };
        let posted = post(self.tx, &pending.member, entry)?;
        let notice = Notice {
            expires,
            posted,
            ..Notice::about(registry, O::KIND, name)
        };
        notice.post_change(self.tx, &pending.member, "restore")
    }

    /// Gives back the year that a restore was presumed to add, unless `live` has it. Returns whether
    /// it did, in which case the member has been told.
    pub fn check_presumed_year<O: Registration>(&mut self, live: &O) -> Result<bool> {
        let is_due = self.term.has_presumed_year() && self.term.deleted.is_none();
        let Some(mut pending) = self.term.pending_restore().filter(|_| is_due).cloned() else {
            return Ok(false);
        };
        self.term.pending.retain(|other| *other != pending);
        let PendingAction::Restore {
            paid,
            year_price,
            presumed_year,
            previous_expiry,
        } = &mut pending.action
        else {
            return Ok(false);
        };
        let expires = live.header().expires;
        let change = std::mem::replace(presumed_year, Money::ZERO);
        if is_deleted(live) {
            // The registry is still restoring the domain, and the year is billed when it comes.
            *paid = *paid - change;
            *year_price = change;
            self.term.end(self.backend.now());
            self.term.pending.push(pending.clone());
        } else if expires.is_none() || years_of_restore(*previous_expiry, expires) > 0 {
            return Ok(false);
        } else {
            self.term.paid_until = expires;
        }
        let Record { registry, name, .. } = self.record;
        let transaction_id = Some(pending.transaction_id.as_str());
        let entry = Entry {
            change,
            cause: "refund",
            transaction_id,
            ..Entry::about(name)
        };
        let posted = post(self.tx, &pending.member, entry)?;
        let notice = Notice {
            expires,
            posted,
            ..Notice::about(registry, O::KIND, name)
        };
        notice.post_change(self.tx, &pending.member, "update")?;
        Ok(true)
    }
}
