//! `account.statement`

use common::statement::Line;
use eppgate_payload_spec::{Payload, format_instant};
use registrar::accounts::statement;

use crate::commands::engine::{CommandError, Context, Outcome};
use crate::commands::shared::list::Paging;

pub async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let paging = Paging::<i64>::read(&context.request)?;
    let (member, after, limit) = (context.member.clone(), paging.after, paging.rows_to_read());
    let lines = context
        .store
        .scan(move |tx| statement::page(tx, &member.id, after, limit))
        .await?;
    Ok(paging.answer(&lines, |line| line.number, write))
}

fn write(index: usize, line: &Line) -> Payload {
    let key = |name: &str| format!("entry.{index}.{name}");
    let mut fields = Payload::new();
    fields.push(key("number"), line.number);
    fields.push(key("date"), format_instant(line.posted_at));
    fields.push(key("change"), line.change);
    fields.push(key("newbalance"), line.new_balance);
    fields.push(key("cause"), &line.cause);
    fields.push_opt(key("object"), line.object.as_ref());
    fields.push_opt(key("transaction.id"), line.transaction_id.as_ref());
    fields
}
