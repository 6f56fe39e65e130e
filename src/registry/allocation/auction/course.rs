//! How an auction opens and ends, and what that means for the applications.

use std::collections::BTreeSet;

use common::money::Money;
use dialects::phases::Phase;
use eppgate_epp_client::auction::Event;
use eppgate_epp_client::launch::State;
use eppgate_epp_client::{ResultCode, namespace};
use jiff::Timestamp;

use super::rules::{Bidder, Bidding};
use super::{Auction, Stage};
use crate::allocation::decision::ApplicationDecision;
use crate::model::application::{Application, open_for, rivals_for};
use crate::model::billing;
use crate::model::context::{Context, Failure, Outcome};
use crate::model::domain::Domain;
use crate::model::object::{Kind, Object};

/// Lets in a new application, and plans an auction if its phase ends in one.
pub fn admit(context: &Context<'_>, name: &str, phase: &str) -> Outcome<()> {
    match Auction::current(context, name)? {
        Some(auction) if auction.stage == Stage::Running => Err(prohibited(
            name,
            "this name is being auctioned already; choose another",
        )),
        Some(_) => Ok(()),
        None => Ok(plan(context, name, phase)?),
    }
}

/// Plans an auction for the end of `phase`, if the phase has auctions.
fn plan(context: &Context<'_>, name: &str, phase: &str) -> store::Result<()> {
    let phase = context.policy().phases.named(phase);
    if let Some(start) = phase.and_then(Phase::auction_start) {
        Auction::new(context, name, start)?.save(context)?;
    }
    Ok(())
}

/// Refuses a decision that would undo a running auction, and takes a losing application out of its
/// auction.
pub fn before_decision(
    context: &Context<'_>,
    application: &Object<Application>,
    decision: ApplicationDecision,
) -> Outcome<()> {
    let name = &application.details.domain_name;
    match decision {
        ApplicationDecision::Allocate if runs_among(context, &rivals_for(context, name)?)? => {
            Err(prohibited(
                name,
                "this name is being auctioned; wait, or cancel the auction",
            ))
        }
        ApplicationDecision::Invalidate | ApplicationDecision::Reject => {
            leave(context, application)
        }
        ApplicationDecision::Allocate | ApplicationDecision::Validate => Ok(()),
    }
}

/// Takes an application out of its auction, if it is in one.
pub fn leave(context: &Context<'_>, application: &Object<Application>) -> Outcome<()> {
    let name = &application.details.domain_name;
    let Some(mut auction) = running(context, name)? else {
        return Ok(());
    };
    let place = auction.place_of(&application.name);
    let Some(place) = place.filter(|place| !auction.bidding.bidders[*place].is_out) else {
        return Ok(());
    };
    if auction.bidding.leader == Some(place) {
        let reason = "this application leads an auction, and its bid is binding; wait until it \
                      is outbid, or the auction is cancelled";
        return Err(prohibited(name, reason));
    }
    auction.bidding.bidders[place].is_out = true;
    auction.save(context)?;
    Ok(auction.tell(context, place, Event::Lost)?)
}

/// Opens or ends the auction whose time has come.
pub fn run_event(context: &Context<'_>, number: i64) -> store::Result<()> {
    let mut auction = Auction::by_number(context, number)?;
    let outcome = match auction.stage {
        Stage::Planned => match auction.open(context) {
            // The name is left to the operator.
            Err(Failure::Refused(_)) => return auction.delete(context),
            opened => opened,
        },
        _ => auction.end(context),
    };
    outcome.map_err(Failure::into_store_error)
}

impl Auction {
    pub fn new(context: &Context<'_>, name: &str, start: Timestamp) -> store::Result<Self> {
        Ok(Self {
            number: context.transaction.next_number("registry_auctions")?,
            name: name.into(),
            phase: String::new(),
            revision: 0,
            bidding: Bidding::new(context.policy().embedded.auction, Vec::new(), start),
            stage: Stage::Planned,
        })
    }

    /// Opens the auction. Any refusal comes before the first change.
    pub fn open(&mut self, context: &Context<'_>) -> Outcome<()> {
        if !context.registry.offers(namespace::EPPGATE) {
            let reason = "this registry's profile has no way to bid; allocate the name instead";
            return Err(prohibited(&self.name, reason));
        }
        if runs_among(context, &rivals_for(context, &self.name)?)? {
            let reason = "a variant of this name is being auctioned; wait, or cancel that auction";
            return Err(prohibited(&self.name, reason));
        }
        let mut bidders = Vec::new();
        for mut entrant in entrants(context, &self.name)? {
            entrant.details.state = State::PendingAllocation;
            entrant.save(context)?;
            self.phase.clone_from(&entrant.details.phase);
            bidders.push(Bidder {
                application: entrant.name.clone(),
                sponsor: entrant.sponsor.clone(),
                registrant: entrant.show(context)?.domain.registrant,
                ..Bidder::default()
            });
        }
        self.bidding = Bidding::new(context.policy().embedded.auction, bidders, context.now());
        self.stage = Stage::Running;
        self.save(context)?;
        Ok(self.tell_contenders(context, Event::Started)?)
    }

    /// Ends the auction without a winner. The applications stay open.
    pub fn cancel(&mut self, context: &Context<'_>) -> store::Result<()> {
        self.stage = Stage::Ended;
        self.bidding.leader = None;
        self.save(context)?;
        self.tell_contenders(context, Event::Lost)
    }

    /// Allocates the name to the winner, who pays the price.
    fn end(&mut self, context: &Context<'_>) -> Outcome<()> {
        let Some(winner) = self.bidding.winner() else {
            return Ok(self.cancel(context)?);
        };
        self.stage = Stage::Ended;
        self.bidding.leader = Some(winner);
        self.save(context)?;
        let bidder = &self.bidding.bidders[winner];
        let application = Object::<Application>::load(context, &bidder.application)?;
        let reason = Some("It has won the auction");
        match application.decide(context, ApplicationDecision::Allocate, reason) {
            // The name is taken or the registrant refused, so nobody pays.
            Err(Failure::Refused(_)) => return Ok(self.cancel(context)?),
            decided => decided?,
        }
        let price = Money::units(self.bidding.price);
        billing::post(context, &bidder.sponsor, -price, "auction", &self.name)?;
        Ok(self.tell_result(context, winner)?)
    }

    fn tell_result(&self, context: &Context<'_>, winner: usize) -> store::Result<()> {
        for place in self.bidding.contenders() {
            let event = if place == winner {
                Event::Won
            } else {
                Event::Lost
            };
            self.tell(context, place, event)?;
        }
        Ok(())
    }
}

/// Returns whether an auction is running for the name of any of `applications`.
pub fn runs_among(
    context: &Context<'_>,
    applications: &[Object<Application>],
) -> store::Result<bool> {
    Ok(!running_among(context, applications)?.is_empty())
}

/// Cancels the auctions of the names that `applications` are for.
pub fn cancel_among(
    context: &Context<'_>,
    applications: &[Object<Application>],
) -> store::Result<()> {
    for mut auction in running_among(context, applications)? {
        auction.cancel(context)?;
    }
    Ok(())
}

fn running_among(
    context: &Context<'_>,
    applications: &[Object<Application>],
) -> store::Result<Vec<Auction>> {
    let names: BTreeSet<_> = applications
        .iter()
        .map(|application| &application.details.domain_name)
        .collect();
    names
        .into_iter()
        .filter_map(|name| running(context, name).transpose())
        .collect()
}

pub fn running(context: &Context<'_>, name: &str) -> store::Result<Option<Auction>> {
    Ok(Auction::current(context, name)?.filter(|auction| auction.stage == Stage::Running))
}

/// Returns the applications of the earliest phase among those that are open and not invalid. A
/// later phase does not compete.
fn entrants(context: &Context<'_>, name: &str) -> Outcome<Vec<Object<Application>>> {
    let mut entrants = open_for(context, name)?;
    entrants.retain(|entrant| entrant.details.state != State::Invalid);
    let phase = entrants
        .first()
        .map(|entrant| entrant.details.phase.clone())
        .unwrap_or_default();
    entrants.retain(|entrant| entrant.details.phase == phase);
    if entrants.len() < 2 {
        let reason =
            format!("{name} has no two open applications of one phase; allocate it instead");
        return Err(prohibited(name, &reason));
    }
    let phase = context.policy().phases.named(&phase);
    if phase.is_some_and(Phase::needs_mark) {
        ensure_validated(name, &entrants)?;
    }
    Ok(entrants)
}

fn ensure_validated(name: &str, entrants: &[Object<Application>]) -> Outcome<()> {
    for entrant in entrants {
        if entrant.details.state == State::PendingValidation {
            let reason = format!("validate or reject {} first", entrant.name);
            return Err(prohibited(name, &reason));
        }
    }
    Ok(())
}

pub fn prohibited(name: &str, reason: &str) -> Failure {
    Domain::NAME.refuse(ResultCode::STATUS_PROHIBITS_OPERATION, name, reason)
}
