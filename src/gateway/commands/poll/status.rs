//! `poll.status`

use eppgate_payload_spec::Payload;
use jiff::Timestamp;
use registrar::notify::messages;

use crate::commands::engine::{CommandError, Context, Outcome};

pub async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let (member, request) = (context.member.clone(), &context.request);
    let after = request.instant("msg.after").unwrap_or(Timestamp::MIN);
    let before = request.instant("msg.before").unwrap_or(Timestamp::MAX);
    let extent = context
        .store
        .scan(move |tx| messages::extent(tx, &member.id, after, before))
        .await?;
    let mut body = Payload::new();
    body.push("msg.first.id", extent.first.unwrap_or(0));
    body.push("msg.unread.id", extent.first_unread.unwrap_or(0));
    body.push("msg.last.id", extent.last.unwrap_or(0));
    Ok(Outcome::success(body))
}
