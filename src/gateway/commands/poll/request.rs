//! `poll.request`

use eppgate_payload_spec::{Payload, Request, ResultCode, catalogue, keys};
use futures_util::FutureExt;
use registrar::notify::messages;
use store::Transaction;

use crate::commands::changes;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{Answer, CommandError, Context, Outcome};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::POLL_REQUEST,
    |context| run(context).boxed(),
    |survey| survey.messages(),
)
.changing_if(|request| request.get(keys::MSG_AUTOACK) == Some(true))];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let member = context.member.clone();
    let request = context.request.clone();
    let work = move |tx: &Transaction<'_>| fetch(tx, &member.id, &request);
    if changes(&context.request) {
        return Ok(Outcome::decided_by(work));
    }
    Ok(context.store.read(work).await?.into())
}

fn fetch(tx: &Transaction<'_>, member: &str, request: &Request) -> store::Result<Answer> {
    let Some(number) = request
        .get(keys::MSG_ID)
        .or(messages::first_unread(tx, member)?)
    else {
        let code = ResultCode::NO_MESSAGES;
        return Ok(Answer::Fields {
            code,
            faults: Vec::new(),
            body: Payload::new(),
        });
    };
    let Some(message) = messages::find(tx, member, number)? else {
        return Ok(super::no_such_message(number).into());
    };
    if changes(request) {
        messages::mark_read(tx, member, number)?;
    }
    Ok(message.into())
}
