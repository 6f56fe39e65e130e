//! Runs the events that are overdue for an object, before a command sees that object.

use jiff::Timestamp;
use store::Transaction;

use super::context::{Context, Failure, Outcome, Settings};

/// An object's number, its kind and its deadline.
pub type Deadline = (i64, String, Timestamp);

/// Runs the overdue events of one object, and returns whether there were any.
pub fn catch_up(context: &Context<'_>, number: i64) -> Outcome<bool> {
    let sql = "SELECT number, kind, due FROM registry_objects WHERE number = ?1 AND due <= ?2";
    let mut had_any = false;
    while let Some(deadline) = context
        .transaction
        .optional(sql, &[&number, &context.now()])?
    {
        if context.transaction.is_read_only() {
            return Err(Failure::Overdue);
        }
        run_at_deadline(context.transaction, context.registry, deadline)?;
        had_any = true;
    }
    Ok(had_any)
}

pub fn run_at_deadline(
    transaction: &Transaction<'_>,
    registry: &Settings,
    (number, kind, due): Deadline,
) -> store::Result<()> {
    let transaction = transaction.at(due);
    (registry.behaviour.run_event)(&Context::unasked(&transaction, registry), &kind, number)
}
