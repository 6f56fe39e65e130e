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
    /// The id of its application.
    pub leader: Option<String>,
    pub end: Timestamp,
}

impl Registry {
    /// Those among the `limit` auctions that are due first.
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
            .filter(|it| it.stage == Stage::Running)
            .map(describe)
            .collect())
    }

    /// Gives the time at which the auction ends.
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
                    let planned = Auction::current(context, &name)?;
                    let new = || Auction::new(context, &name, context.now());
                    let mut auction = planned.map_or_else(new, Ok)?;
                    auction.open(context).map(|()| auction.bidding.end())
                }
                (AuctionVerb::Cancel, Some(mut auction)) => {
                    Ok(auction.cancel(context).map(|()| context.now())?)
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
