//! Each registrar's money, in append-only entries. The in-process client has no account here.

use common::money::Money;
use common::report::statement::Line;
use store::Transaction;

/// Charges `amount`. Returns false and posts nothing if a prepaid registrar cannot afford it.
pub fn charge(
    transaction: &Transaction<'_>,
    client_id: &str,
    amount: Money,
    cause: &str,
    object: &str,
) -> store::Result<bool> {
    if !can_afford(transaction, client_id, amount)? {
        return Ok(false);
    }
    post(transaction, client_id, -amount, cause, object)?;
    Ok(true)
}

/// Returns whether the registrar can pay `amount`. A prepaid registrar cannot spend what it has bid
/// in the auctions that it leads.
pub fn can_afford(
    transaction: &Transaction<'_>,
    client_id: &str,
    amount: Money,
) -> store::Result<bool> {
    let is_short = transaction.exists(
        "SELECT 1 FROM registrars WHERE id = ?1 AND is_prepaid = 1 AND balance - (
             SELECT CAST(COALESCE(SUM(held), 0) AS BIGINT) FROM registry_auctions
             WHERE leading_sponsor = ?1
         ) < ?2 LIMIT 1",
        &[&client_id, &amount],
    )?;
    Ok(!is_short || amount <= Money::ZERO)
}

/// Moves money, even below zero. `change` is negative for a charge, and `object` may be empty.
pub fn post(
    transaction: &Transaction<'_>,
    client_id: &str,
    change: Money,
    cause: &str,
    object: &str,
) -> store::Result<()> {
    if change == Money::ZERO {
        return Ok(());
    }
    let account = transaction.optional(
        "SELECT balance, last_entry + 1 FROM registrars WHERE id = ?1",
        &[&client_id],
    )?;
    let Some::<(Money, i64)>((balance, number)) = account else {
        return Ok(());
    };
    let new_balance = balance + change;
    let object = Some(object).filter(|name| !name.is_empty());
    transaction.execute(
        "UPDATE registrars SET balance = ?2, last_entry = ?3 WHERE id = ?1",
        &[&client_id, &new_balance, &number],
    )?;
    transaction.execute(
        "INSERT INTO registrar_ledger
             (registrar, number, posted_at, change, new_balance, cause, object)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
        &[
            &client_id,
            &number,
            &transaction.now(),
            &change,
            &new_balance,
            &cause,
            &object,
        ],
    )?;
    Ok(())
}

/// Returns up to `limit` entries that follow the one numbered `after`, which is 0 for the first
/// page.
pub fn statement(
    transaction: &Transaction<'_>,
    client_id: &str,
    after: i64,
    limit: usize,
) -> store::Result<Vec<Line>> {
    transaction.all(
        "SELECT number, posted_at, change, new_balance, cause, object, NULL
         FROM registrar_ledger WHERE registrar = ?1 AND number > ?2 ORDER BY number LIMIT ?3",
        &[&client_id, &after, &limit],
    )
}

/// Reports where the registrars' running totals differ from their entries. The audit reads every
/// entry.
pub fn audit(transaction: &Transaction<'_>) -> store::Result<Vec<String>> {
    let mut findings = Vec::new();
    transaction.each(
        "SELECT id, balance, last_entry, COALESCE(total, 0), COALESCE(entries, 0)
         FROM registrars LEFT JOIN (
             SELECT registrar, CAST(SUM(change) AS BIGINT) AS total, COUNT(*) AS entries
             FROM registrar_ledger GROUP BY registrar
         ) AS sums ON registrar = id
         WHERE balance <> COALESCE(total, 0) OR last_entry <> COALESCE(entries, 0)",
        &[],
        |(id, balance, posted, total, entries): (String, Money, i64, Money, i64)| {
            findings.push(format!(
                "the registrar {id} has {balance} after {posted} entries, \
                 but its ledger has {total} in {entries}"
            ));
        },
    )?;
    Ok(findings)
}
