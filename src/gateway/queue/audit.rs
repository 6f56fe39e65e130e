//! Checks that the queue's tables agree with each other and with the holds.

use registrar::accounts::ledger;
use store::{Result, Transaction};

use super::lock_queues;

pub fn audit(tx: &Transaction<'_>) -> Result<Vec<String>> {
    let mut findings = Vec::new();
    for command in ledger::holding_commands(tx)? {
        if !lock_queues::is_queued(tx, command)? {
            findings.push(format!(
                "command {command} holds funds, but is not in the queue"
            ));
        }
    }
    let checks = [
        (
            "SELECT id FROM queue WHERE id IN (SELECT id FROM commands)",
            "is both queued and answered",
        ),
        (
            "SELECT id FROM queue WHERE waits_for NOT IN (SELECT id FROM queue) AND waits_for IS NOT NULL",
            "waits for one that is not queued",
        ),
        (
            "SELECT DISTINCT command FROM queue_lines WHERE command NOT IN (SELECT id FROM queue)",
            "stands in a line, but is not queued",
        ),
        (
            "SELECT command FROM composites WHERE command NOT IN (SELECT id FROM queue)",
            "has subrequests to run, but is not queued",
        ),
        (
            "SELECT command FROM mail_parts WHERE command NOT IN (SELECT id FROM queue) AND command IS NOT NULL",
            "is awaited by a mail, but is not queued",
        ),
    ];
    for (sql, trouble) in checks {
        tx.each(sql, &[], |command: i64| {
            findings.push(format!("command {command} {trouble}"))
        })?;
    }
    tx.each(
        "SELECT member FROM queue_sizes
         WHERE size <> (SELECT COUNT(*) FROM queue WHERE queue.member = queue_sizes.member)",
        &[],
        |member: String| findings.push(format!("the count of {member}'s queued commands is wrong")),
    )?;
    Ok(findings)
}

/// Returns the journals of the commands that may have changed something and have not ended.
pub fn journals(tx: &Transaction<'_>) -> Result<Vec<String>> {
    tx.all("SELECT journal FROM queue WHERE journal IS NOT NULL", &[])
}
