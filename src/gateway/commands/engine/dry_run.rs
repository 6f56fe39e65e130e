//! `transaction.dryrun`: a command runs as a read, up to its first changing frame or its commit.

use common::money::Money;
use eppgate_payload_spec::{Payload, Refusal, keys};
use registrar::accounts::members;

use super::context::unaffordable;
use super::{Answer, CommandError, Context, Outcome};

/// Returns the answer to a dry run that came to this `ending`. The answer has no effects.
pub async fn conclude(
    context: &Context,
    ending: Result<Outcome, CommandError>,
) -> Result<Outcome, CommandError> {
    let ending = match ending {
        Ok(outcome) => try_out(context, outcome).await,
        Err(error) => Err(error),
    };
    if let Err(error) = ending
        && !matches!(error, CommandError::DryRunEnded)
    {
        return Err(error);
    }
    let id = context.member.id.clone();
    let price = context.reserved();
    let member = context.store.read(move |tx| members::find(tx, &id)).await?;
    let available = member.map_or(Money::ZERO, |member| member.available());
    if price > available.max(Money::ZERO) {
        return Err(unaffordable(&context.request, price, available).into());
    }
    let mut body = Payload::new();
    body.push(keys::TRANSACTION_DRYRUN, true);
    body.push(keys::PRICE_VALUE, price);
    body.push(
        keys::PRICE_CURRENCY,
        context.registries.first().prices.currency,
    );
    Ok(Outcome::success(body))
}

/// Runs the final commit, since some commands are decided only there. The commit always fails, and
/// so is undone.
async fn try_out(context: &Context, outcome: Outcome) -> Result<(), CommandError> {
    let trying = context
        .store
        .write_unflushed(move |tx| match outcome.settle(tx, 0)? {
            Answer::Fields { code, faults, .. } if !code.is_success() => {
                Err(Refusal { code, faults }.into())
            }
            _ => Err(CommandError::DryRunEnded),
        });
    trying.await
}
