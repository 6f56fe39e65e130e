//! `domain.auction.bid.create`

use common::money::Money;
use eppgate_epp_client::auction::Bid;
use eppgate_payload_spec::{Refusal, ResultCode, catalogue, keys};
use futures_util::FutureExt;
use jiff::Timestamp;
use registrar::bidders::Bidder;
use registrar::objects::Domain;

use super::{Entrant, ask, describe};
use crate::commands::declaration::Declaration;
use crate::commands::engine::{Change, CommandError, Context, Outcome, Target};
use crate::commands::shared::describe::names;
use crate::commands::shared::fields::against_policy;

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::DOMAIN_AUCTION_BID_CREATE,
    |context| run(context).boxed(),
    |survey| survey.application(),
)
.creating()];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let entrant = Entrant::named_by(context).await?;
    let bid = context.plan(plan(&entrant)).await?;
    let receipt = entrant.target.apply("bid", &bid).await?;

    let member = context.member.id.clone();
    let Some(answer) = entrant
        .target
        .ask_after(&receipt, || entrant.ask(false))
        .await?
    else {
        // The bid may lead, so its funds stay held until a message says otherwise.
        let mut fields = names(&keys::DOMAIN, &bid.name);
        fields.push(keys::BID_LAST, bid.maximum);
        return Ok(Outcome::confirmed(&receipt, fields).then(move |tx| {
            let bidder = Bidder::of(tx, &member, &bid.name, &bid.application)?;
            let more = Money::units(bid.maximum) - bidder.held;
            bidder.hold_more(tx, more)
        }));
    };
    let state = answer.data;
    let fields = describe(
        &state,
        &entrant.disclosure(&state).await?,
        &keys::LEADER_CONTACT_ID,
    );
    Ok(Outcome::confirmed(&receipt, fields).then(move |tx| {
        Bidder::of(tx, &member, &bid.name, &bid.application)?.learn(tx, &state)?;
        Ok(())
    }))
}

async fn plan(entrant: &Entrant<'_>) -> Result<Bid, CommandError> {
    let Target {
        context, backend, ..
    } = entrant.target;
    let state = entrant.ask(false).await?.data;
    let Some(least) = state.least_bid else {
        let advice = "this application can bid no more: it is out, or the auction has ended";
        return Err(
            Refusal::new(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice)
                .key(keys::DOMAIN_ID)
                .into(),
        );
    };
    let currency = backend.prices.currency.to_string();
    if state.currency != currency {
        let theirs = &state.currency;
        let advice =
            format!("the auction is in {theirs}, your account in {currency}: tell the operator");
        return Err(against_policy(&keys::BID_VALUE, advice).into());
    }
    let offered = context
        .request
        .text(&keys::BID_VALUE)
        .and_then(|value| value.parse().ok());
    let maximum = match offered {
        Some(maximum) if maximum >= least => maximum,
        None if !state.is_leading() => least,
        _ if state.is_leading() => {
            let advice = format!("you lead already: to raise your maximum, bid at least {least}");
            return Err(against_policy(&keys::BID_VALUE, advice).into());
        }
        _ => return Err(against_policy(&keys::BID_VALUE, format!("bid at least {least}")).into()),
    };
    let bid = Bid {
        name: entrant.target.name.clone(),
        application: entrant.id.clone(),
        maximum,
    };
    // No message is handled while a command changes the name, so the amount that is held cannot
    // change before this command ends.
    let name = bid.name.clone();
    let id = bid.application.clone();
    let bidder = context
        .store
        .read(move |tx| Bidder::find(tx, &name, &id))
        .await?;
    let held = bidder.map_or(Money::ZERO, |bidder| bidder.held);
    context.reserve(Money::units(maximum) - held);
    Ok(bid)
}

impl Change<Domain> for Bid {
    type Frame = Self;

    fn frame(&self) -> &Self {
        self
    }

    /// An application's maximum only ever rises.
    async fn has_landed(
        &self,
        target: &Target<'_, Domain>,
        _: Timestamp,
    ) -> Result<bool, CommandError> {
        let state = ask(target, &self.application, false).await?.data;
        Ok(state.maximum >= Some(self.maximum))
    }
}
