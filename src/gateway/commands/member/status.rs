//! `status`

use eppgate_payload_spec::{Refusal, ResultCode, catalogue, keys};
use futures_util::FutureExt;

use crate::command_log;
use crate::command_log::Recalled;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{Answer, CommandError, Context, Outcome};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::STATUS,
    |context| run(context).boxed(),
    |_| Ok(()),
)
.reading_much()
.unlogged()];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let member = context.member.clone();
    let request = context.request.clone();
    context.store.catch_up().await?;
    let recalling = context
        .store
        .read(move |tx| command_log::recall(tx, &member.id, request.transaction_id()));
    let (code, advice) = match recalling.await? {
        Recalled::Answered(response) => return Ok(Answer::Recalled(response).into()),
        Recalled::Unknown => (
            ResultCode::TRANSACTION_ID_NOT_FOUND,
            "none of your commands has this id: check it against query",
        ),
        Recalled::Pending => (
            ResultCode::COMMAND_UNPROCESSED,
            "the command is still queued: ask again later, and do not resend it",
        ),
        Recalled::Ambiguous => (
            ResultCode::TRANSACTION_ID_AMBIGUOUS,
            "several commands have this id: give each its own",
        ),
    };
    Err(Refusal::new(code, advice)
        .key(keys::TRANSACTION_ID)
        .value(context.request.transaction_id())
        .into())
}
