//! The cap on wrong one-time passwords for one member. The store keeps it, for all nodes.

use jiff::{SignedDuration, Timestamp};
use store::{Result, Transaction, clock};

use super::{Member, Throttling};
use crate::accounts::members;

pub(super) fn is_suspended(tx: &Transaction<'_>, member: &str) -> Result<bool> {
    let sql = "SELECT 1 FROM members WHERE id = ?1 AND otps_suspended_until > ?2";
    tx.exists(sql, &[&member, &tx.now()])
}

/// Counts a failure, and suspends the member's one-time passwords at the cap. Failures never age,
/// or a patient stranger could guess for ever just below the cap.
pub(super) fn count_failure(
    tx: &Transaction<'_>,
    member: &Member,
    settings: &Throttling,
) -> Result<()> {
    let failures: usize = tx.one(
        "UPDATE members SET otp_failures = otp_failures + 1 WHERE id = ?1 RETURNING otp_failures",
        &[&member.id],
    )?;
    if !failures.is_multiple_of(settings.otp_failures) {
        return Ok(());
    }
    let doublings = u32::try_from(failures / settings.otp_failures - 1).unwrap_or(u32::MAX);
    let length = settings
        .otp_suspension
        .saturating_mul(2_u32.saturating_pow(doublings));
    let until = clock::after(tx.now(), length.try_into().unwrap_or(SignedDuration::MAX));
    tx.execute(
        "UPDATE members SET otps_suspended_until = ?2 WHERE id = ?1",
        &[&member.id, &until],
    )?;
    tell(tx, member, failures, until)
}

pub(super) fn reset(tx: &Transaction<'_>, member: &str) -> Result<()> {
    let sql = "UPDATE members SET otp_failures = 0, otps_suspended_until = NULL WHERE id = ?1";
    tx.execute(sql, &[&member])?;
    Ok(())
}

fn tell(tx: &Transaction<'_>, member: &Member, failures: usize, until: Timestamp) -> Result<()> {
    let id = &member.id;
    tracing::warn!(member = id, failures, %until, "one-time passwords are suspended");
    let body = format!(
        "{failures} wrong one-time passwords have been given for {id} since its last list was \
         made.\nIts one-time passwords are refused until {until:.0}.\n\
         Its any-time password works as before.\n\
         A new list from the gateway's operator ends the suspension at once.\n"
    );
    members::mail(
        tx,
        member,
        format!("One-time passwords of {id} are suspended"),
        body,
    )
}
