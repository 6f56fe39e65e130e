//! Tells whether a member has sent a payload before, on any transport.
//!
//! Only mail that may quote an order asks this, so commands pay nothing for it: the log is compared
//! when the question comes, and a fingerprint is stored only for what the log does not hold.

use eppgate_payload_spec::{Request, ResultCode, is_known_key};
use sha2::{Digest, Sha256};
use store::{Result, Transaction};

use super::without_user_passwords;

/// A key with one of these endings holds a password, also in a subrequest or in the old spelling.
const PASSWORD_ENDINGS: [&str; 3] = ["atp", "otp", "password"];

/// A digest of a payload's sender, transaction id and content, but of none of its credentials.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Fingerprint([u8; 32]);

impl Fingerprint {
    /// Order, spelling and quoting do not count. Nor do users' passwords, which the log drops, or
    /// the kind and number of blanks, which mail programs change when they quote.
    pub fn of(request: &Request) -> Self {
        let mut digest = Sha256::new();
        for line in without_user_passwords(&request.content()).lines() {
            for word in line.split_whitespace() {
                digest.update(word);
                digest.update(" ");
            }
            digest.update("\n");
        }
        Self(digest.finalize().into())
    }

    /// Takes the fingerprint of a payload that may be faulty, and so has no canonical form. The
    /// value of an unknown key is left out, since the key may be that of a password, mistyped.
    pub fn of_text(text: &str, atp: Option<&str>) -> Self {
        let mut digest = Sha256::new_with_prefix([0]);
        for line in text.lines() {
            let (key, value) = line.split_once(':').unwrap_or((line, ""));
            let holds_atp = |text: &str| atp.is_some_and(|atp| text.contains(atp));
            let name = key.trim().to_ascii_lowercase();
            if holds_atp(key) || PASSWORD_ENDINGS.iter().any(|ending| name.ends_with(ending)) {
                continue;
            }
            let value = if is_known_key(&name) && !holds_atp(value) {
                value.trim()
            } else {
                ""
            };
            for piece in [&name, ":", value, "\n"] {
                digest.update(piece);
            }
        }
        Self(digest.finalize().into())
    }
}

/// What became of a payload when it was sent before.
#[derive(Clone, Copy)]
pub enum Earlier {
    /// The payload became this command, which is pending or answered.
    Logged(i64),
    Pruned(ResultCode),
    /// The payload was not acknowledged.
    Refused(ResultCode),
}

/// Visits a member's pending and answered commands of one transaction id, from after command
/// `after`.
pub fn each_command(
    tx: &Transaction<'_>,
    member: &str,
    transaction_id: &str,
    after: i64,
    mut visit: impl FnMut(i64, Fingerprint),
) -> Result<()> {
    // The row of a running composite holds only its current part.
    let sql = "SELECT id, request FROM commands
                   WHERE member = ?1 AND transaction_id = ?2 AND id > ?3
               UNION ALL SELECT id, COALESCE(composites.request, queue.request)
                   FROM queue LEFT JOIN composites ON command = id
                   WHERE member = ?1 AND transaction_id = ?2 AND id > ?3";
    tx.each(
        sql,
        &[&member, &transaction_id, &after],
        |(id, stored): (i64, String)| {
            if let Ok(request) = Request::from_stored(&stored) {
                visit(id, Fingerprint::of(&request));
            }
        },
    )
}

pub fn is_logged(tx: &Transaction<'_>, id: i64) -> Result<bool> {
    let sql = "SELECT 1 FROM commands WHERE id = ?1 UNION ALL SELECT 1 FROM queue WHERE id = ?1";
    tx.exists(sql, &[&id])
}

/// Looks among the payloads that were pruned or refused.
pub fn recall(tx: &Transaction<'_>, fingerprint: Fingerprint) -> Result<Option<Earlier>> {
    let sql = "SELECT result, was_acknowledged FROM past_payloads WHERE fingerprint = ?1";
    let row: Option<(u32, bool)> = tx.optional(sql, &[&fingerprint.0.as_slice()])?;
    Ok(row.map(|(number, was_acknowledged)| {
        let code = ResultCode::from_number(number).unwrap_or(ResultCode::COMMAND_FAILED);
        if was_acknowledged {
            Earlier::Pruned(code)
        } else {
            Earlier::Refused(code)
        }
    }))
}

/// Notes the refusal of a payload that has authenticated. A refusal never hides that the same
/// payload once ran.
pub fn remember_refused(
    tx: &Transaction<'_>,
    fingerprint: Fingerprint,
    code: ResultCode,
) -> Result<()> {
    let sql = "INSERT INTO past_payloads (fingerprint, result, was_acknowledged) VALUES (?1, ?2, 0)
               ON CONFLICT DO NOTHING";
    tx.execute(sql, &[&fingerprint.0.as_slice(), &code.number()])?;
    Ok(())
}

/// Reads are far more numerous than changes and do no harm when run again, so they leave no trace.
pub(super) fn remember_pruned(
    tx: &Transaction<'_>,
    id: i64,
    changes: fn(&Request) -> bool,
) -> Result<()> {
    let sql = "SELECT request FROM commands WHERE id = ?1 AND transaction_id IS NOT NULL";
    let stored: Option<String> = tx.optional(sql, &[&id])?;
    let request = stored.and_then(|stored| Request::from_stored(&stored).ok());
    let is_change = |request: &Request| request.is_composite() || changes(request);
    let Some(request) = request.filter(is_change) else {
        return Ok(());
    };
    let response: String = tx.one("SELECT response FROM commands WHERE id = ?1", &[&id])?;
    let code = super::result_number(&response).unwrap_or(ResultCode::COMMAND_FAILED.number());
    let sql = "INSERT INTO past_payloads (fingerprint, result, was_acknowledged) VALUES (?1, ?2, 1)
               ON CONFLICT (fingerprint) DO UPDATE SET result = ?2, was_acknowledged = 1";
    tx.execute(sql, &[&Fingerprint::of(&request).0.as_slice(), &code])?;
    Ok(())
}
