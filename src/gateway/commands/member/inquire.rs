//! `member.inquire`

use eppgate_payload_spec::{Payload, catalogue, keys};
use futures_util::FutureExt;
use registrar::accounts::members;

use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::MEMBER_INQUIRE,
    |context| run(context).boxed(),
    |_| Ok(()),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    // The context's copy dates from before the commands that this one waited for.
    let id = context.member.id.clone();
    let current = context.store.read(move |tx| members::find(tx, &id)).await?;
    let member = current.as_ref().unwrap_or(&context.member);
    let mut body = Payload::new();
    body.push(keys::MEMBER_ID, &member.id);
    body.push(keys::ACCOUNT_1_NAME, "main");
    body.push(keys::ACCOUNT_1_BALANCE, member.balance);
    body.push(keys::ACCOUNT_1_HELD, member.held);
    body.push(keys::ACCOUNT_1_CREDITLIMIT, member.credit_limit);
    Ok(Outcome::success(body))
}
