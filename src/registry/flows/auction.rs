//! What a bidder's sponsor asks of an auction.

use common::money::Money;
use eppgate_epp_client::auction::{Bid, Event, Info, State, Step};
use eppgate_epp_client::{ResultCode, namespace};

use crate::allocation::auction::Auction;
use crate::model::billing;
use crate::model::context::{Context, Element, Outcome, done};

const APPLICATION: Element = Element(namespace::EPPGATE, "application");
const MAXIMUM: Element = Element(namespace::EPPGATE, "maximum");

pub fn info(context: &Context<'_>, command: Info) -> Outcome {
    let (auction, place) = find_own(context, &command.name, &command.application)?;
    let steps = if command.with_history {
        auction.steps(context)?
    } else {
        Vec::new()
    };
    let show = |(time, price, leader)| Step {
        time,
        price,
        leader: auction.show(leader, place),
    };
    let history = steps.into_iter().map(show).collect();
    done(State {
        history,
        ..auction.seen_by(context, place)
    })
}

pub fn bid(context: &Context<'_>, command: Bid) -> Outcome {
    let (mut auction, place) = find_own(context, &command.name, &command.application)?;
    let Some(least) = auction.least_bid(context, place) else {
        let reason = "this application can bid no more: it is out, or the auction has ended";
        let code = ResultCode::STATUS_PROHIBITS_OPERATION;
        return Err(APPLICATION.refuse(code, command.application, reason));
    };
    if command.maximum < least {
        return Err(MAXIMUM.against_policy(command.maximum, format!("bid at least {least}")));
    }
    let bidding = &mut auction.bidding;
    let held = bidding
        .leading()
        .filter(|leader| leader.sponsor == context.client);
    let more = Money::units(command.maximum)
        - Money::units(held.and_then(|leader| leader.maximum).unwrap_or(0));
    if !billing::can_afford(context, more)? {
        let reason = "the whole bid is held while it leads; add funds to your account first";
        return Err(MAXIMUM.refuse(ResultCode::BILLING_FAILURE, command.maximum, reason));
    }

    let leader = bidding.leader;
    let end = bidding.end();
    bidding.bid(place, command.maximum, context.now());
    auction.save(context)?;
    if leader != Some(place) {
        auction.record_step(context)?;
    }
    if let Some(rival) = leader.filter(|leader| *leader != place) {
        let event = if auction.bidding.leader == leader {
            Event::Notify
        } else {
            Event::Outbid
        };
        auction.tell(context, rival, event)?;
    }
    if auction.bidding.end() != end {
        auction.tell_contenders(context, Event::Extended)?;
    }
    done(auction.seen_by(context, place))
}

/// Finds the auction that the client's application is in. Another registrar's application gets the
/// same refusal as one that is in no auction.
fn find_own(context: &Context<'_>, name: &str, application: &str) -> Outcome<(Auction, usize)> {
    let entered = Auction::of_name(context, name)?
        .into_iter()
        .find_map(|auction| {
            let place = auction.place_of(application)?;
            (auction.bidding.bidders[place].sponsor == context.client).then_some((auction, place))
        });
    entered.ok_or_else(|| {
        let reason = format!("you have no such application in an auction of {name}; check the id");
        APPLICATION.refuse(ResultCode::OBJECT_DOES_NOT_EXIST, application, reason)
    })
}
