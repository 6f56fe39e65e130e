//! What the registry's operator does with auctions.

use common::actions::Actor;
use jiff::Timestamp;
use store::Transaction;

use crate::allocation::auction::course::{prohibited, running};
use crate::allocation::auction::{Auction, Stage};
use crate::model::context::Context;
use crate::service::Registry;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum AuctionVerb {
    /// Let the applications for the name bid, from now on
    Open,
    /// End it without a winner, and leave the applications open
    Cancel,
}

pub struct RunningAuction {
    pub domain: String,
    pub bidders: usize,
    pub price: u32,
    /// The id of the leading application.
    pub leader: Option<String>,
    pub end: Timestamp,
}

impl Registry {
    /// Returns the running auctions among the `limit` auctions that are due first.
    pub fn running_auctions(
        &self,
        transaction: &Transaction<'_>,
        limit: usize,
    ) -> store::Result<Vec<RunningAuction>> {
        let current = Auction::all_current(&Context::unasked(transaction, &self.settings), limit)?;
        let describe = |Auction { name, bidding, .. }| RunningAuction {
            domain: name,
            bidders: bidding.contenders().count(),
            price: bidding.price,
            leader: bidding.leading().map(|leader| leader.application.clone()),
            end: bidding.end(),
        };
        Ok(current
            .into_iter()
            .filter(|auction| auction.stage == Stage::Running)
            .map(describe)
            .collect())
    }

    /// Opens or cancels an auction, and returns the time at which it ends.
    pub async fn decide_auction(
        &self,
        actor: Actor,
        verb: AuctionVerb,
        name: String,
    ) -> anyhow::Result<Timestamp> {
        let done = if verb == AuctionVerb::Open {
            "opened"
        } else {
            "cancelled"
        };
        let deciding = self.decide(
            actor,
            format!("{done} an auction of {name}"),
            move |context| match (verb, running(context, &name)?) {
                (AuctionVerb::Open, None) => {
                    let mut auction = match Auction::current(context, &name)? {
                        Some(planned) => planned,
                        None => Auction::new(context, &name, context.now())?,
                    };
                    auction.open(context)?;
                    Ok(auction.bidding.end())
                }
                (AuctionVerb::Cancel, Some(mut auction)) => {
                    auction.cancel(context)?;
                    Ok(context.now())
                }
                (AuctionVerb::Open, Some(_)) => Err(prohibited(
                    &name,
                    &format!("{name} is being auctioned already"),
                )),
                (AuctionVerb::Cancel, None) => Err(prohibited(
                    &name,
                    &format!("no auction of {name} is running"),
                )),
            },
        );
        deciding.await
    }
}
