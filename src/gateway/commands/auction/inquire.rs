//! `domain.auction.inquire` and `domain.auction.history`

use eppgate_epp_client::Response;
use eppgate_epp_client::auction::State;
use eppgate_payload_spec::{Payload, ResultCode, catalogue, format_instant, keys};
use futures_util::FutureExt;

use super::{Entrant, describe};
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, Receipt};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::DOMAIN_AUCTION_INQUIRE,
        |context| run(context).boxed(),
        |survey| survey.application(),
    ),
    Declaration::new(
        &catalogue::DOMAIN_AUCTION_HISTORY,
        |context| history(context).boxed(),
        |survey| survey.application(),
    ),
];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let entrant = Entrant::named_by(context).await?;
    let response = entrant.ask(false).await?;
    let disclosure = entrant.disclosure(&response.data).await?;
    Ok(answer(
        &response,
        describe(&response.data, &disclosure, &keys::LEADER_CONTACT_ID),
    ))
}

/// Tries `domain.auction.inquire` for a `domain.inquire` that has failed with `error`. The printed
/// specification spells both commands alike, so the request's id may be an application's.
pub async fn instead_of(context: &Context, error: CommandError) -> Result<Outcome, CommandError> {
    let is_unknown = matches!(
        &error,
        CommandError::Refused(refusal) if refusal.code == ResultCode::OBJECT_DOES_NOT_EXIST
    );
    if !is_unknown || context.request.text(&keys::DOMAIN_ID).is_none() {
        return Err(error);
    }
    CommandError::split_refusal(run(context).await)?.map_err(|_| error)
}

async fn history(context: &Context) -> Result<Outcome, CommandError> {
    let entrant = Entrant::named_by(context).await?;
    let response = entrant.ask(true).await?;
    let disclosure = entrant.disclosure(&response.data).await?;
    let mut fields = describe(&response.data, &disclosure, &keys::LEADER_ID);
    for (index, step) in (1..).zip(&response.data.history) {
        fields.push(keys::HISTORY_N_DATE.at(index), format_instant(step.time));
        let leader_keys = [
            keys::HISTORY_N_BIDDER,
            keys::HISTORY_N_BIDDER_ID,
            keys::HISTORY_N_BIDDER_DOMAIN_ID,
        ]
        .map(|key| String::from(key.at(index)));
        fields.extend(disclosure.show(&step.leader, leader_keys));
        fields.push(keys::HISTORY_N_BID_VALUE.at(index), step.price);
    }
    Ok(answer(&response, fields))
}

fn answer(response: &Response<State>, fields: Payload) -> Outcome {
    Outcome::confirmed(&Receipt::of(response), fields)
}
