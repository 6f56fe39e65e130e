//! Handles news of one object at a moment when no command is changing it.

use jiff::Timestamp;

use super::{Inbox, Turn};
use crate::backend::{self, Backend};
use crate::billing::{self, Sighting};
use crate::money::Money;
use crate::notify::changes::Notice;
use crate::objects::{self, Extras, Object, Record, Version};
use crate::store::{Result, Transaction};

/// A member's object, as the gateway has it and as its registry has it now.
pub struct Case<'a, O> {
    pub tx: &'a Transaction<'a>,
    pub backend: &'a Backend,
    pub record: Record,
    pub extras: Extras,
    /// Absent if it is gone, or no longer the gateway's.
    pub live: Option<O>,
    /// The registry's price for a year that it has added unasked, or zero.
    pub renewal_cost: Money,
}

impl<O: Object> Case<'_, O> {
    /// Saves the object as it is now. One that is gone ends with the message that says so.
    pub fn save(&self) -> Result<()> {
        let info = self.live.clone().map_or_else(|| self.record.info(self.tx), Ok)?;
        Version::new(self.backend, &self.record.member, info, self.extras.clone()).save(self.tx)
    }

    pub fn bill_auto_renewals(&mut self, sighting: Sighting) -> Result<()> {
        let (term, cost) = (&mut self.extras.term, self.renewal_cost);
        billing::bill_auto_renewals(self.tx, self.backend, &self.record, term, sighting, cost)
    }

    /// Ends the record of the object, and of the hosts that left with it.
    pub fn retire(&self) -> Result<()> {
        let children = objects::dependents(self.tx, self.backend, &self.record)?;
        let children = children.iter().filter(|_| O::KIND == objects::Kind::Domain);
        children.chain([&self.record]).try_for_each(|record| objects::retire(self.tx, record))
    }

    pub fn notice(&self) -> Notice<'_> {
        let expires = self.live.as_ref().and_then(|live| live.header().expires);
        Notice { expires, ..Notice::about(&self.backend.id, O::KIND, &self.record.name) }
    }

    pub fn tell(&self, change: &str) -> Result<()> {
        self.notice().post_change(self.tx, &self.record.member, change)
    }
}

impl Inbox {
    /// Runs `handle` on the object `name` and marks `message` as done, in one commit. Returns false
    /// if that has to wait. News of an object that no member has is dropped.
    pub async fn open<O: Object>(
        &self,
        message: Option<i64>,
        name: String,
        handle: impl FnOnce(Case<'_, O>) -> Result<()> + Send + 'static,
    ) -> Result<bool> {
        self.open_as(message, &name, name.clone(), handle).await
    }

    /// Like [`Self::open`], for a message that calls the object `called`.
    pub(super) async fn open_as<O: Object>(
        &self,
        message: Option<i64>,
        called: &str,
        name: String,
        handle: impl FnOnce(Case<'_, O>) -> Result<()> + Send + 'static,
    ) -> Result<bool> {
        let turn = Turn::new(message, &self.backend.id, O::KIND, &name).called(called);
        let (registry, first_look) = (self.backend.id.clone(), turn.clone());
        let find = move |tx: &Transaction<'_>| objects::find(tx, &registry, O::KIND, &name);
        let find_again = find.clone();
        let looking =
            self.store.read(move |tx| first_look.has_come(tx)?.then(|| find(tx)).transpose());
        let Some(record) = looking.await? else { return Ok(false) };
        let Ok(live) = self.ask::<O>(record.as_ref()).await else { return Ok(false) };
        let mut renewal_cost = Money::ZERO;
        if let Some((record, live)) = record.as_ref().zip(live.as_ref())
            && self.runs_past_its_bill(record, live.header().expires).await?
        {
            let cost = billing::renewal_cost(&self.backend, O::KIND, &record.name).await;
            let Ok(cost) = cost else { return Ok(false) };
            renewal_cost = cost;
        }

        let backend = self.backend.clone();
        let handling = self.store.write_unflushed(move |tx| {
            // A command that came and went meanwhile makes the registry's answer old.
            if find_again(tx)? != record {
                return Ok(false);
            }
            turn.take(tx, || {
                let Some(record) = record else { return Ok(()) };
                let extras = record.extras(tx)?;
                handle(Case { tx, backend: &backend, record, extras, live, renewal_cost })
            })
        });
        handling.await
    }

    async fn runs_past_its_bill(
        &self,
        record: &Record,
        expires: Option<Timestamp>,
    ) -> Result<bool> {
        let stored = record.clone();
        let term = self.store.read(move |tx| stored.extras(tx)).await?.term;
        Ok(expires > term.paid_until.or(record.expires))
    }

    pub(super) async fn ask<O: Object>(
        &self,
        record: Option<&Record>,
    ) -> Result<Option<O>, backend::Error> {
        let Some(record) = record else { return Ok(None) };
        let live = objects::sponsored::<O>(&self.backend, &record.name).await?;
        Ok(live.filter(|info| record.is_of(info.header().repository_id)))
    }
}
