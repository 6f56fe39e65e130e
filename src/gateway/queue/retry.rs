//! Decides whether a command that met an error fails or is tried again, and when.

use std::sync::Arc;

use eppgate_payload_spec::{Refusal, Request, ResultCode};
use jiff::SignedDuration;
use store::clock;

use super::Gateway;
use super::claim::NodeClaim;
use super::table::Entry;
use crate::commands;
use crate::commands::{CommandError, Outcome};

/// A command that has changed nothing fails after this many attempts. A command that may have
/// changed something is never given up.
pub(super) const MOST_ATTEMPTS: u32 = 5;
const FIRST_RETRY: SignedDuration = SignedDuration::from_millis(100);
const LONGEST_RETRY: SignedDuration = SignedDuration::from_secs(10);

/// What follows an attempt.
pub(super) enum Decision {
    Answer(Outcome),
    TryAgain(CommandError),
}

/// Decides what follows an attempt. `request` is absent if the attempt could not even load it.
pub(super) fn decide(
    entry: &Entry,
    request: Option<&Request>,
    result: Result<Outcome, CommandError>,
) -> Decision {
    match result {
        Ok(outcome) => Decision::Answer(outcome),
        Err(error) if is_final(&error, entry, request) => {
            let transaction = request.map(Request::transaction_id);
            Decision::Answer(Outcome::refused(give_up(error, &entry.member, transaction)))
        }
        Err(error) => Decision::TryAgain(error),
    }
}

/// Returns whether `error` ends the command. The first rule that applies decides.
fn is_final(error: &CommandError, entry: &Entry, request: Option<&Request>) -> bool {
    // After a frame has left, only the command itself can tell failure from success.
    if entry.journal.is_some() {
        return false;
    }
    if matches!(error, CommandError::Refused(_)) {
        return true;
    }
    // Nobody would send an internal command again if it failed.
    if request.is_some_and(|request| request.command().is_internal) {
        return false;
    }
    // A change has already waited for the registry until its deadline, and a read does not wait.
    if matches!(error, CommandError::Unreachable(_)) {
        return true;
    }
    // A read gets a single attempt.
    if request.is_some_and(|request| !commands::changes(request)) {
        return true;
    }
    entry.attempts + 1 >= MOST_ATTEMPTS
}

/// Returns the refusal for a command that has changed nothing and is not tried again.
pub(super) fn give_up(error: CommandError, member: &str, transaction: Option<&str>) -> Refusal {
    let code = match error {
        CommandError::Refused(refusal) => return refusal,
        CommandError::Unreachable(_) => ResultCode::REGISTRY_UNREACHABLE,
        CommandError::Lost(_) => ResultCode::REGISTRY_COMMUNICATION_ERROR,
        CommandError::Store(_) | CommandError::DryRunEnded | CommandError::VerdictChecked => {
            ResultCode::COMMAND_FAILED
        }
    };
    tracing::warn!(member, transaction, trouble = %error, "a command failed");
    Refusal::new(
        code,
        "nothing was changed or charged: send it again later, or tell the operator",
    )
}

impl Gateway {
    /// Puts the command back, with a pause that doubles at each attempt. If this commit fails too,
    /// the dispatcher's patrol frees the claim.
    pub(super) async fn postpone(
        &self,
        entry: Arc<Entry>,
        claim: Arc<NodeClaim>,
        transaction: Option<&str>,
        error: &CommandError,
    ) {
        let command = entry.id;
        let member = entry.member.clone();
        let trouble = error.to_string();
        tracing::warn!(
            command,
            member,
            transaction,
            trouble,
            "a command will be tried again"
        );
        let pause = FIRST_RETRY
            .saturating_mul(1 << entry.attempts.min(16))
            .min(LONGEST_RETRY);
        let postponing = self
            .0
            .store
            .write(move |tx| entry.postpone(tx, &claim, clock::after(tx.now(), pause), &trouble));
        if let Err(error) = postponing.await {
            tracing::error!(command, member, transaction, %error, "cannot put a command back");
        }
    }
}
