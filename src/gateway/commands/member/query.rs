//! `query`

use eppgate_payload_spec::Payload;
use jiff::Timestamp;

use crate::command_log;
use crate::command_log::Filter;
use crate::commands::engine::{CommandError, Context, Outcome};

const MOST_REPORTED: usize = 1000;

pub async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let request = &context.request;
    let span = |event: &str| {
        let since = request
            .instant(&format!("command.{event}.since"))
            .unwrap_or(Timestamp::MIN);
        since
            ..request
                .instant(&format!("command.{event}.before"))
                .unwrap_or(Timestamp::MAX)
    };
    let filter = Filter {
        member: context.member.id.clone(),
        submitted: span("submission"),
        completed: (request.text("command.status") == Some("completed"))
            .then(|| span("completion")),
        limit: MOST_REPORTED,
    };
    context.store.catch_up().await?;
    let (total, ids) = context
        .store
        .scan(move |tx| command_log::search(tx, &filter))
        .await?;

    let mut body = Payload::new();
    body.push("command.count.total", total);
    body.push("command.count.reported", ids.len());
    (1..)
        .zip(ids)
        .for_each(|(index, id)| body.push(format!("command.{index}.transaction.id"), id));
    Ok(Outcome::success(body))
}
