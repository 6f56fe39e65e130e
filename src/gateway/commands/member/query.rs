//! `query`

use eppgate_payload_spec::{Payload, catalogue, keys};
use futures_util::FutureExt;
use jiff::Timestamp;

use crate::command_log;
use crate::command_log::Filter;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::QUERY,
    |context| run(context).boxed(),
    |_| Ok(()),
)
.unlogged()];

const MOST_REPORTED: usize = 1000;

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let request = &context.request;
    let span = |since: keys::Key<keys::Instant>, before: keys::Key<keys::Instant>| {
        request.get(since).unwrap_or(Timestamp::MIN)..request.get(before).unwrap_or(Timestamp::MAX)
    };
    let filter = Filter {
        member: context.member.id.clone(),
        submitted: span(
            keys::COMMAND_SUBMISSION_SINCE,
            keys::COMMAND_SUBMISSION_BEFORE,
        ),
        completed: (request.get(keys::COMMAND_STATUS) == Some("completed")).then(|| {
            span(
                keys::COMMAND_COMPLETION_SINCE,
                keys::COMMAND_COMPLETION_BEFORE,
            )
        }),
        limit: MOST_REPORTED,
    };
    context.store.catch_up().await?;
    let (total, ids) = context
        .store
        .scan(move |tx| command_log::search(tx, &filter))
        .await?;

    let mut body = Payload::new();
    body.push(keys::COMMAND_COUNT_TOTAL, total);
    body.push(keys::COMMAND_COUNT_REPORTED, ids.len());
    for (index, id) in (1..).zip(ids) {
        body.push(keys::COMMAND_N_TRANSACTION_ID.at(index), id);
    }
    Ok(Outcome::success(body))
}
