//! What becomes of a command that was running when its server died.
//!
//! Each claim counts an attempt as open, and the attempt's end clears the count. A command whose
//! attempts stay open may be what kills the server, and must not do so at every start.

use eppgate_payload_spec::{Refusal, ResultCode};
use jiff::SignedDuration;
use registrar::alerts;
use store::clock::after;
use store::{Result, Transaction};

use super::table::{self, Entry};

/// A command is set aside after this many interruptions.
const MOST_INTERRUPTIONS: u32 = 5;
/// Even refusing a command means reading it, so that too is tried only so often.
const MOST_REFUSALS: u32 = 2;
const FIRST_PAUSE: SignedDuration = SignedDuration::from_millis(500);
const PAUSE_WHEN_SET_ASIDE: SignedDuration = SignedDuration::from_hours(1);

/// Frees the claim of a server that died while it ran the command.
pub(super) fn recover(tx: &Transaction<'_>, command: i64) -> Result<()> {
    let sql = "SELECT open_attempts, CASE WHEN journal IS NULL THEN 0 ELSE 1 END
               FROM queue WHERE id = ?1";
    let (interruptions, has_journal): (u32, bool) = tx.one(sql, &[&command])?;
    table::release_claim(tx, command)?;
    match interruptions {
        ..2 => Ok(()),
        2..MOST_INTERRUPTIONS => pause(tx, command, interruptions),
        _ if !has_journal && interruptions < MOST_INTERRUPTIONS + MOST_REFUSALS => Ok(()),
        _ => set_aside(tx, command),
    }
}

/// Pauses the command. Pauses differ in length, so that commands that merely ran beside the culprit
/// end before or after it.
fn pause(tx: &Transaction<'_>, command: i64, interruptions: u32) -> Result<()> {
    let shortest = FIRST_PAUSE * (1 << (interruptions - 2));
    let sixteenths = (command.wrapping_mul(7) & 15) as i32;
    let due = after(tx.now(), shortest + shortest * sixteenths / 16);
    tx.execute("UPDATE queue SET due = ?2 WHERE id = ?1", &[&command, &due])?;
    Ok(())
}

/// Sets the command aside. It cannot simply fail, since one of its frames may have landed.
fn set_aside(tx: &Transaction<'_>, command: i64) -> Result<()> {
    let trouble = format!("set aside: the server stopped {MOST_INTERRUPTIONS} times while it ran");
    tx.execute(
        "UPDATE queue SET due = ?2, attempts = attempts + 1, trouble = ?3 WHERE id = ?1",
        &[&command, &after(tx.now(), PAUSE_WHEN_SET_ASIDE), &trouble],
    )?;
    let advice = "It is set aside with any funds that it holds, and is tried again once an hour. \
                  Find out why the server stops, or settle it on the console's queue page.";
    alert(tx, command, advice)
}

/// Returns whether the claimed command is to fail without running again.
pub(super) fn is_given_up(entry: &Entry) -> bool {
    entry.open_attempts > MOST_INTERRUPTIONS && entry.journal.is_none()
}

pub(super) fn refusal() -> Refusal {
    let advice = format!(
        "the gateway stopped {MOST_INTERRUPTIONS} times while it ran this command, and has set it \
         aside; nothing was changed or charged: ask the operator before you send it again"
    );
    Refusal::new(ResultCode::COMMAND_FAILED, advice)
}

pub(super) fn report_refusal(tx: &Transaction<'_>, command: i64) -> Result<()> {
    alert(
        tx,
        command,
        "It has failed, and changed nothing. Find out why the server stopped.",
    )
}

fn alert(tx: &Transaction<'_>, command: i64, advice: &str) -> Result<()> {
    let sql = "SELECT member, transaction_id FROM queue WHERE id = ?1";
    let (member, transaction_id): (String, Option<String>) = tx.one(sql, &[&command])?;
    let name = transaction_id
        .map(|id| format!(" ({id})"))
        .unwrap_or_default();
    let text = format!(
        "The server stopped {MOST_INTERRUPTIONS} times while it ran this command{name} of \
         {member}. {advice}"
    );
    alerts::raise_on_command(tx, command, &text)
}
