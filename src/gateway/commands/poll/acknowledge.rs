//! `poll.acknowledge`

use std::future::ready;

use eppgate_payload_spec::{Payload, catalogue, keys};
use futures_util::FutureExt;
use registrar::notify::messages;

use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::POLL_ACKNOWLEDGE,
    |context| ready(run(context)).boxed(),
    |survey| survey.messages(),
)];

fn run(context: &Context) -> Result<Outcome, CommandError> {
    let member = context.member.clone();
    let number = context.request.get(keys::MSG_ID).unwrap_or(0);
    Ok(Outcome::decided_by(move |tx| {
        if !messages::mark_read(tx, &member.id, number)? {
            return Ok(super::no_such_message(number).into());
        }
        let mut body = Payload::new();
        body.push(
            keys::MSG_UNREAD_ID,
            messages::first_unread(tx, &member.id)?.unwrap_or(0),
        );
        Ok(body.into())
    }))
}
