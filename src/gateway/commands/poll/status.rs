//! `poll.status`

use eppgate_payload_spec::{Payload, catalogue, keys};
use futures_util::FutureExt;
use jiff::Timestamp;
use registrar::notify::messages;

use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::POLL_STATUS,
    |context| run(context).boxed(),
    |survey| survey.messages(),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let member = context.member.clone();
    let request = &context.request;
    let after = request.get(keys::MSG_AFTER).unwrap_or(Timestamp::MIN);
    let before = request.get(keys::MSG_BEFORE).unwrap_or(Timestamp::MAX);
    let extent = context
        .store
        .scan(move |tx| messages::extent(tx, &member.id, after, before))
        .await?;
    let mut body = Payload::new();
    body.push(keys::MSG_FIRST_ID, extent.first.unwrap_or(0));
    body.push(keys::MSG_UNREAD_ID, extent.first_unread.unwrap_or(0));
    body.push(keys::MSG_LAST_ID, extent.last.unwrap_or(0));
    Ok(Outcome::success(body))
}
