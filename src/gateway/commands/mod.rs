//! What each command does: payload to EPP and back. A folder for each object, a file for each verb.

mod all;
mod application;
mod auction;
mod contact;
mod declaration;
mod domain;
mod drivers;
mod effects;
mod eligibility;
mod engine;
mod host;
mod lock_set;
mod member;
mod names;
mod poll;
mod registration;
mod shared;
mod user;
mod zone;

use eppgate_payload_spec::{Refusal, ResultCode, keys};

pub use self::declaration::{changes, is_logged, needs_fresh_transfers, reads_much};
pub use self::domain::lapse::put_off as put_off_lapse;
pub use self::engine::{
    Answer, Claim, CommandError, Context, OpenStep, Outcome, Verdict, VerdictChecker, frame_timeout,
};
pub use self::lock_set::{Lock, LockSet, lock_name, lock_set};
pub use self::shared::create::generate_auth_info;
pub use self::shared::statuses::{is_members, unmirrored};

/// Runs a command up to the commit that ends it. It may run again after any interruption.
pub async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let ending = dispatch(context).await;
    if context.request.is_dry_run() {
        return engine::dry_run::conclude(context, ending).await;
    }
    match context.refused_transaction_id() {
        Some(id) => Ok(CommandError::split_refusal(ending)?
            .unwrap_or_else(Outcome::refused)
            .traced_to(id)),
        None => ending,
    }
}

async fn dispatch(context: &Context) -> Result<Outcome, CommandError> {
    if drivers::may_take_over(context)
        && let Some(outcome) = Box::pin(drivers::take_over(context)).await?
    {
        return Ok(outcome);
    }
    let command = context.request.command();
    let Some(declaration) = all::declaration_of(command) else {
        let advice = format!("this gateway cannot run {}", command.name);
        let refusal = Refusal::new(ResultCode::UNIMPLEMENTED_COMMAND, advice);
        return Err(refusal.key(keys::REQUEST_TYPE).into());
    };
    (declaration.handler)(context).await
}
