//! `member.inquire`

use eppgate_payload_spec::Payload;
use registrar::accounts::members;

use crate::commands::engine::{CommandError, Context, Outcome};

pub async fn run(context: &Context) -> Result<Outcome, CommandError> {
    // The context's copy dates from before the commands that this one waited for.
    let id = context.member.id.clone();
    let current = context.store.read(move |tx| members::find(tx, &id)).await?;
    let member = current.as_ref().unwrap_or(&context.member);
    let mut body = Payload::new();
    body.push("member.id", &member.id);
    body.push("account.1.name", "main");
    body.push("account.1.balance", member.balance);
    body.push("account.1.held", member.held);
    body.push("account.1.creditlimit", member.credit_limit);
    Ok(Outcome::success(body))
}
