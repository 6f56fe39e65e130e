//! The rows of auctions.

use common::money::Money;
use jiff::Timestamp;
use store::{Json, Result, Transaction};

use super::{Auction, Stage};
use crate::model::context::{Context, Settings};

/// The most steps in one answer, which keeps it within a frame.
const HISTORY_STEPS: usize = 1000;

impl Auction {
    pub fn by_number(context: &Context<'_>, number: i64) -> Result<Self> {
        let sql = "SELECT details FROM registry_auctions WHERE number = ?1";
        context
            .transaction
            .one(sql, &[&number])
            .map(|Json(auction)| auction)
    }

    /// Returns all auctions of a name, the latest first.
    pub fn of_name(context: &Context<'_>, name: &str) -> Result<Vec<Self>> {
        let found = context.transaction.all(
            "SELECT details FROM registry_auctions WHERE registry = ?1 AND name = ?2
             ORDER BY number DESC",
            &[&context.registry.id, &name.to_lowercase()],
        )?;
        Ok(found.into_iter().map(|Json(auction)| auction).collect())
    }

    /// Returns the name's auction that is planned or running.
    pub fn current(context: &Context<'_>, name: &str) -> Result<Option<Self>> {
        Ok(Self::of_name(context, name)?
            .into_iter()
            .find(|auction| auction.stage != Stage::Ended))
    }

    /// Returns the first `limit` auctions that are planned or running, by their next deadline.
    pub fn all_current(context: &Context<'_>, limit: usize) -> Result<Vec<Self>> {
        let found = context.transaction.all(
            "SELECT details FROM registry_auctions WHERE registry = ?1 AND due IS NOT NULL
             ORDER BY due, number LIMIT ?2",
            &[&context.registry.id, &limit],
        )?;
        Ok(found.into_iter().map(|Json(auction)| auction).collect())
    }

    /// Deletes an auction that never opened.
    pub fn delete(self, context: &Context<'_>) -> Result<()> {
        let sql = "DELETE FROM registry_auctions WHERE number = ?1";
        context.transaction.execute(sql, &[&self.number])?;
        Ok(())
    }

    /// Stores a new revision.
    pub fn save(&mut self, context: &Context<'_>) -> Result<()> {
        self.revision += 1;
        let leader = self
            .bidding
            .leading()
            .filter(|_| self.stage == Stage::Running);
        let due = match self.stage {
            Stage::Planned => Some(self.bidding.opened),
            Stage::Running => Some(self.bidding.end()),
            Stage::Ended => None,
        };
        context.transaction.execute(
            "INSERT INTO registry_auctions
                 (number, registry, name, due, leading_sponsor, held, details)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7) ON CONFLICT (number)
             DO UPDATE SET due = ?4, leading_sponsor = ?5, held = ?6, details = ?7",
            &[
                &self.number,
                &context.registry.id,
                &self.name,
                &due,
                &leader.map(|leader| leader.sponsor.as_str()),
                &Money::units(leader.and_then(|leader| leader.maximum).unwrap_or(0)),
                &Json(&*self),
            ],
        )?;
        Ok(())
    }

    pub fn record_step(&self, context: &Context<'_>) -> Result<()> {
        let Self {
            number,
            revision,
            bidding,
            ..
        } = self;
        context.transaction.execute(
            "INSERT INTO registry_auction_steps (auction, revision, reached, price, leader)
             VALUES (?1, ?2, ?3, ?4, ?5)",
            &[
                number,
                revision,
                &context.now(),
                &bidding.price,
                &bidding.leader,
            ],
        )?;
        Ok(())
    }

    /// Returns the time, price and leader of the latest steps, oldest first.
    pub fn steps(&self, context: &Context<'_>) -> Result<Vec<(Timestamp, u32, usize)>> {
        let mut steps = context.transaction.all(
            "SELECT reached, price, leader FROM registry_auction_steps WHERE auction = ?1
             ORDER BY revision DESC LIMIT ?2",
            &[&self.number, &HISTORY_STEPS],
        )?;
        steps.reverse();
        Ok(steps)
    }
}

/// Returns the number of the auction that opens or ends first, and when.
pub fn next_due(
    transaction: &Transaction<'_>,
    registry: &Settings,
) -> Result<Option<(i64, Timestamp)>> {
    transaction.optional(
        "SELECT number, due FROM registry_auctions
         WHERE registry = ?1 AND due IS NOT NULL ORDER BY due, number LIMIT 1",
        &[&registry.id],
    )
}
