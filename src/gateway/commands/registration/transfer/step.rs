//! Takes one step of a transfer.

use eppgate_epp_client::TransferOperation;
use eppgate_epp_client::domain::TransferData;
use eppgate_payload_spec::{Payload, Refusal, format_instant, keys};
use jiff::{SignedDuration, Timestamp};
use registrar::transfers::forms::Signer;
use registrar::transfers::{Actor, Direction, Ending, Side, Status, Success, Transfer, stated};
use serde::{Deserialize, Serialize};
use store::clock::after;

use super::handover::Handover;
use super::{Transferable, frames, progress};
use crate::commands::engine::{CommandError, Outcome, Receipt, Target};

/// How often a registry is asked about a transfer that is past its deadline.
const ASK_AGAIN: SignedDuration = SignedDuration::from_hours(6);

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case", bound = "")]
pub enum Step<O: Transferable> {
    Wait,
    /// Begins a stage that needs no frame. `expires` is the date that the transfer would lead to.
    Open {
        signers: Vec<Signer>,
        expires: Option<Timestamp>,
    },
    /// Sends the request to the registry.
    Submit {
        expires: Option<Timestamp>,
    },
    /// Ends the transfer at the registry.
    Send(TransferOperation, Ending),
    /// Ends the transfer without a frame.
    End(Ending),
    /// Ends an outgoing transfer that the registry completed at `time`.
    LetGo {
        actor: Actor,
        expires: Option<Timestamp>,
        time: Timestamp,
    },
    HandOver(Box<Handover<O>>, Actor),
}

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
pub struct Plan<O: Transferable> {
    pub transfer: Transfer,
    pub step: Step<O>,
    /// Who gets a form, if the transfer must first be recorded.
    pub opening: Option<Vec<Signer>>,
}

/// What came of taking a step.
pub enum Taken {
    Done(Outcome),
    /// The registry has refused the step's frame, and nothing has changed.
    Refused(Refusal),
}

impl Taken {
    /// Returns the outcome, for a command that fails with its step.
    pub fn outcome(self) -> Result<Outcome, CommandError> {
        match self {
            Self::Done(outcome) => Ok(outcome),
            Self::Refused(refusal) => Err(refusal.into()),
        }
    }
}

impl<O: Transferable> Plan<O> {
    pub fn new(transfer: Transfer, step: Step<O>) -> Self {
        Self {
            transfer,
            step,
            opening: None,
        }
    }

    pub async fn take(self, target: &Target<'_, O>) -> Result<Taken, CommandError> {
        let Self {
            transfer,
            step,
            opening,
        } = self;
        let frame = match &step {
            Step::Submit { .. } => Some(frames::request(target, &transfer.order)),
            Step::Send(operation, _) => Some(frames::frame(target, *operation)),
            _ => None,
        };
        let mut receipt = Receipt::default();
        if let Some(frame) = frame {
            match CommandError::split_refusal(frame.send(target).await)? {
                Ok(given) => receipt = given,
                Err(refusal) => return Ok(Taken::Refused(refusal)),
            }
        }
        let is_complete = receipt.transaction_id.is_some() && !receipt.is_pending;
        receipt.is_pending = matches!(step, Step::Wait);
        let confirmed = |expires: Option<Timestamp>| {
            let mut body = Payload::new();
            body.push_opt(keys::EXPIRATION_DATE, expires.map(format_instant));
            let outcome = Outcome::confirmed(&receipt, body);
            match opening {
                // No form is of use once the transfer has ended.
                Some(signers) if receipt.is_pending => opened(outcome, target, &transfer, signers),
                Some(_) => opened(outcome, target, &transfer, Vec::new()),
                None => outcome,
            }
        };
        Ok(Taken::Done(match step {
            Step::Wait => {
                let backend = target.backend.clone();
                let watched = transfer.clone();
                waiting(confirmed(None), transfer).then(move |tx| watched.keep_watch(tx, &backend))
            }
            Step::Open { signers, expires } => {
                opened(confirmed(expires), target, &transfer, signers)
            }
            Step::Submit { expires } => {
                let (submitted, shown) = submitted(target, transfer.clone(), &receipt).await;
                let outcome = opened(confirmed(shown.or(expires)), target, &submitted, Vec::new());
                // Some registries complete a transfer at once, and send no message then.
                if is_complete {
                    outcome.then(move |tx| submitted.proceed(tx))
                } else {
                    outcome
                }
            }
            Step::Send(TransferOperation::Approve, ending) => {
                let expires = progress::report_after(target, &receipt)
                    .await
                    .and_then(|shown| shown.expires);
                let success = Success {
                    expires,
                    ..Success::default()
                };
                ended(confirmed(None), target, transfer, ending, success)
            }
            Step::Send(_, ending) | Step::End(ending) => ended(
                confirmed(None),
                target,
                transfer,
                ending,
                Success::default(),
            ),
            Step::LetGo {
                actor,
                expires,
                time,
            } => {
                let success = Success {
                    expires,
                    time: Some(time),
                    ..Success::default()
                };
                let ending = Ending::new(Status::Approved, actor);
                ended(confirmed(None), target, transfer, ending, success)
            }
            Step::HandOver(handover, actor) => {
                let (outcome, result) =
                    Box::pin(handover.carry_out(target, &transfer, confirmed(None))).await?;
                let (ending, success) = match result {
                    Ok(success) => (Ending::new(Status::Approved, actor), success),
                    Err(refusal) => (Ending::refused(&refusal), Success::default()),
                };
                ended(outcome, target, transfer, ending, success)
            }
        }))
    }
}

/// Returns the transfer with the registry's own dates, and the expiry date that it promises.
async fn submitted<O: Transferable>(
    target: &Target<'_, O>,
    mut transfer: Transfer,
    receipt: &Receipt,
) -> (Transfer, Option<Timestamp>) {
    let now = target.context.store.clock().now();
    // A registry that lags still shows the request before this one, which failed.
    let is_current = |shown: &TransferData| {
        progress::may_be_ours(target, shown)
            && Ending::reported(shown.status).is_none_or(|end| end.status == Status::Approved)
    };
    let shown = progress::report_after(target, receipt)
        .await
        .filter(is_current);
    let requested = shown.as_ref().and_then(|shown| stated(shown.requested));
    let deadline = shown.as_ref().and_then(|shown| stated(shown.action_time));
    transfer.initiated = Some(requested.unwrap_or(now));
    transfer.deadline = deadline.unwrap_or(transfer.deadline);
    transfer.order.auth_info.clear();
    (transfer, shown.and_then(|shown| shown.expires))
}

pub fn waiting(outcome: Outcome, transfer: Transfer) -> Outcome {
    outcome.then(move |tx| {
        let awaits_registry = match transfer.direction {
            Direction::Incoming => transfer.stage() == Side::Losing,
            Direction::Outgoing => tx.now() >= transfer.time_is_up(),
            Direction::BetweenMembers => transfer.procedure.is_some(),
        };
        if awaits_registry {
            transfer.proceed_at(tx, transfer.time_is_up().max(after(tx.now(), ASK_AGAIN)))?;
        }
        transfer.save(tx)
    })
}

fn opened<O: Transferable>(
    outcome: Outcome,
    target: &Target<'_, O>,
    transfer: &Transfer,
    signers: Vec<Signer>,
) -> Outcome {
    let backend = target.backend.clone();
    let transfer = transfer.clone();
    outcome.then(move |tx| transfer.open_stage(tx, &backend, &signers))
}

pub fn ended<O: Transferable>(
    outcome: Outcome,
    target: &Target<'_, O>,
    transfer: Transfer,
    ending: Ending,
    success: Success,
) -> Outcome {
    let backend = target.backend.clone();
    let side = target.side_in(&transfer);
    outcome.moving_money(target.context, &target.name, move |tx, _| {
        let [gained, lost] = transfer.end(tx, &backend, ending, success)?;
        Ok(if side == Some(Side::Gaining) {
            gained
        } else {
            lost
        })
    })
}
