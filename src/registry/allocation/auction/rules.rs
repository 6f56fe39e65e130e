//! The rules that decide who leads an auction, and at what price. Amounts are whole units of the currency.

use dialects::embedded::auction::Rules;
use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};
use store::clock::{after, days_after};

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Bidder {
    pub application: String,
    pub sponsor: String,
    pub registrant: Option<String>,
    pub maximum: Option<u32>,
    pub is_out: bool,
}

/// Bidders are known by their place in the order of their applications.
#[derive(Debug, Serialize, Deserialize)]
pub struct Bidding {
    rules: Rules,
    pub bidders: Vec<Bidder>,
    pub leader: Option<usize>,
    pub price: u32,
    pub opened: Timestamp,
    pub extended: Option<Timestamp>,
}

impl Bidding {
    pub fn new(rules: Rules, bidders: Vec<Bidder>, opened: Timestamp) -> Self {
        Self {
            rules,
            bidders,
            leader: None,
            price: 0,
            opened,
            extended: None,
        }
    }

    pub fn planned_end(&self) -> Timestamp {
        days_after(self.opened, self.rules.days.get())
    }

    pub fn end(&self) -> Timestamp {
        self.extended.unwrap_or(self.planned_end())
    }

    pub fn leading(&self) -> Option<&Bidder> {
        self.bidders.get(self.leader?)
    }

    /// Returns the places of the bidders that have not left the auction.
    pub fn contenders(&self) -> impl Iterator<Item = usize> {
        self.bidders
            .iter()
            .enumerate()
            .filter(|(_, bidder)| !bidder.is_out)
            .map(|(place, _)| place)
    }

    /// Returns the winner's place. Without a bid, the earliest application wins.
    pub fn winner(&self) -> Option<usize> {
        self.leader.or(self.contenders().next())
    }

    pub fn least_bid(&self, place: usize) -> u32 {
        if self.leader == Some(place) {
            return self.leaders_maximum().saturating_add(1);
        }
        self.just_above(self.price)
    }

    /// Takes a bid of at least [`Self::least_bid`]. Of two equal ones the earlier leads.
    pub fn bid(&mut self, place: usize, maximum: u32, now: Timestamp) {
        let to_beat = self.leaders_maximum();
        self.bidders[place].maximum = Some(maximum);
        if self.leader == Some(place) {
            return;
        }
        if maximum > to_beat {
            self.leader = Some(place);
        }
        let lower = maximum.min(to_beat);
        let higher = maximum.max(to_beat);
        self.price = self.just_above(lower).min(higher);
        self.extend_after_bid(now);
    }

    /// Moves the end of the auction, if a bid at `now` leaves the others too little time to answer.
    fn extend_after_bid(&mut self, now: Timestamp) {
        let extension = SignedDuration::from_mins(self.rules.extension_minutes.into());
        let earliest_end = after(now, extension);
        if earliest_end > self.end() {
            self.extended = Some(earliest_end);
        }
    }

    fn leaders_maximum(&self) -> u32 {
        self.leading()
            .and_then(|leader| leader.maximum)
            .unwrap_or(0)
    }

    fn just_above(&self, amount: u32) -> u32 {
        amount.saturating_add(self.rules.increment.get())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_price_is_an_increment_above_the_runner_up_and_never_above_the_leader() {
        let rules = Rules {
            increment: 5.try_into().unwrap(),
            ..Rules::default()
        };
        let now = Timestamp::UNIX_EPOCH;
        let mut bidding = Bidding::new(rules, (0..3).map(|_| Bidder::default()).collect(), now);
        assert_eq!((bidding.winner(), bidding.least_bid(2)), (Some(0), 5));
        for (place, maximum, leader, price) in [
            (1, 50, 1, 5),
            (0, 20, 1, 25),
            (2, 48, 1, 50),
            (1, 80, 1, 50),
            (0, 80, 1, 80),
            (2, 100, 2, 85),
            (0, 102, 0, 102),
        ] {
            assert!(maximum >= bidding.least_bid(place));
            bidding.bid(place, maximum, now);
            assert_eq!(
                (bidding.winner(), bidding.price),
                (Some(leader), price),
                "{maximum}"
            );
        }
        assert_eq!((bidding.least_bid(0), bidding.least_bid(1)), (103, 107));
        assert_eq!(bidding.extended, None);
    }
}
