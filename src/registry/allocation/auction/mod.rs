//! Auctions between the applications for one name.

pub mod course;
mod rules;
mod table;

use eppgate_epp_client::auction as wire;
use eppgate_epp_client::auction::{Event, MAX_AMOUNT, State};
use eppgate_epp_client::poll::Message;
use serde::{Deserialize, Serialize};
use store::Result;

pub use self::course::{admit, before_decision, cancel_among, leave, run_event, runs_among};
use self::rules::Bidding;
pub use self::table::next_due;
use crate::model::context::Context;
use crate::model::poll;

#[derive(Serialize, Deserialize)]
pub struct Auction {
    pub number: i64,
    pub name: String,
    pub phase: String,
    pub revision: u32,
    pub bidding: Bidding,
    pub stage: Stage,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Stage {
    /// The auction opens when its phase ends, if the name is contested then.
    Planned,
    Running,
    Ended,
}

impl Auction {
    pub fn place_of(&self, application: &str) -> Option<usize> {
        self.bidding
            .bidders
            .iter()
            .position(|bidder| bidder.application.eq_ignore_ascii_case(application))
    }

    /// Returns the least that this bidder can bid, if it can bid at all. Bidding ends on time,
    /// however late the scheduler gets to the auction.
    pub fn least_bid(&self, context: &Context<'_>, place: usize) -> Option<u32> {
        let is_over = self.stage != Stage::Running || context.has_reached(Some(self.bidding.end()));
        let least = self.bidding.least_bid(place);
        (!is_over && !self.bidding.bidders[place].is_out && least <= MAX_AMOUNT).then_some(least)
    }

    pub fn seen_by(&self, context: &Context<'_>, place: usize) -> State {
        let bidding = &self.bidding;
        State {
            name: self.name.clone(),
            revision: self.revision,
            phase: self.phase.clone(),
            opened: bidding.opened,
            closes: bidding.planned_end(),
            extended: bidding.extended,
            currency: context.registry.prices.currency.to_string(),
            price: bidding.price,
            least_bid: self.least_bid(context, place),
            maximum: bidding.bidders[place].maximum,
            bidder: self.show(place, place),
            leader: bidding.leader.map(|leader| self.show(leader, place)),
            ..State::default()
        }
    }

    /// Returns the bidder at `place`, as shown to the sponsor of the bidder at `viewer`. A sponsor
    /// sees only the alias of another sponsor's bidder.
    pub fn show(&self, place: usize, viewer: usize) -> wire::Bidder {
        let bidders = &self.bidding.bidders;
        let own = bidders
            .get(place)
            .filter(|bidder| bidder.sponsor == bidders[viewer].sponsor);
        wire::Bidder {
            alias: format!("BIDDER_{}", place + 1),
            application: own.map(|bidder| bidder.application.clone()),
            registrant: own.and_then(|bidder| bidder.registrant.clone()),
        }
    }

    pub fn tell(&self, context: &Context<'_>, place: usize, event: Event) -> Result<()> {
        let state = State {
            event: Some(event),
            ..self.seen_by(context, place)
        };
        let text = format!("Auction of {}: {event}", self.name);
        let sponsor = &self.bidding.bidders[place].sponsor;
        poll::enqueue(context, sponsor, &text, &Message::Auction(state.into()))
    }

    pub fn tell_contenders(&self, context: &Context<'_>, event: Event) -> Result<()> {
        for place in self.bidding.contenders() {
            self.tell(context, place, event)?;
        }
        Ok(())
    }
}
