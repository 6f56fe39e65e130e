//! `account.statement`

use common::report::statement::Line;
use eppgate_payload_spec::{Payload, catalogue, format_instant, keys};
use futures_util::FutureExt;
use registrar::accounts::statement;

use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome};
use crate::commands::shared::list::Paging;

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::ACCOUNT_STATEMENT,
    |context| run(context).boxed(),
    |_| Ok(()),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let paging = Paging::<i64>::read(&context.request)?;
    let member = context.member.clone();
    let after = paging.after;
    let limit = paging.rows_to_read();
    let lines = context
        .store
        .scan(move |tx| statement::page(tx, &member.id, after, limit))
        .await?;
    Ok(paging.answer(&lines, |line| line.number, write))
}

fn write(index: usize, line: &Line) -> Payload {
    let mut fields = Payload::new();
    fields.push(keys::ENTRY_N_NUMBER.at(index), line.number);
    fields.push(keys::ENTRY_N_DATE.at(index), format_instant(line.posted_at));
    fields.push(keys::ENTRY_N_CHANGE.at(index), line.change);
    fields.push(keys::ENTRY_N_NEWBALANCE.at(index), line.new_balance);
    fields.push(keys::ENTRY_N_CAUSE.at(index), &line.cause);
    fields.push_opt(keys::ENTRY_N_OBJECT.at(index), line.object.as_ref());
    fields.push_opt(
        keys::ENTRY_N_TRANSACTION_ID.at(index),
        line.transaction_id.as_ref(),
    );
    fields
}
