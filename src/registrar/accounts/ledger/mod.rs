//! Each member's money: append-only entries, and holds for the commands that are running.

use common::money::Money;
use store::Transaction;

pub(super) const LONGEST_REFERENCE: usize = 128;

/// A movement of money and its cause.
#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    /// The amount, which is negative for a charge.
    pub change: Money,
    /// A request type, `credit`, `debit`, `refund`, or the `reversal` of a refund.
    pub cause: &'a str,
    pub object: Option<&'a str>,
    pub transaction_id: Option<&'a str>,
    pub command: Option<i64>,
}

impl<'a> Entry<'a> {
    /// Returns an entry for `object` that still lacks its amount and cause.
    pub fn about(object: &'a str) -> Self {
        Self {
            change: Money::ZERO,
            cause: "",
            object: Some(object),
            transaction_id: None,
            command: None,
        }
    }

    /// Returns a payment received or, if `change` is negative, a correction.
    pub fn by_operator(change: Money, reference: Option<&'a str>) -> Self {
        let cause = if change < Money::ZERO {
            "debit"
        } else {
            "credit"
        };
        Self {
            change,
            cause,
            object: None,
            transaction_id: reference,
            command: None,
        }
    }
}

/// What an entry did to the account.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Posted {
    pub change: Money,
    pub new_balance: Money,
    /// The balance below which the member wants a warning.
    pub low_balance: Option<Money>,
}

/// The outcome of [`hold`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub enum Hold {
    Placed,
    /// The member cannot afford the amount, and nothing has changed.
    InsufficientFunds {
        available: Money,
    },
}

/// Sets `amount` aside for a command, in place of its earlier hold. A refusal changes nothing.
pub fn hold(
    tx: &Transaction<'_>,
    member: &str,
    command: i64,
    amount: Money,
) -> store::Result<Hold> {
    let (free, earlier, holder): (Money, Option<Money>, Option<String>) = tx.one(
        "SELECT balance + credit_limit - held, holds.amount, holds.member
         FROM members LEFT JOIN holds ON holds.command = ?2 WHERE members.id = ?1",
        &[&member, &command],
    )?;
    let kept = earlier
        .filter(|_| holder.as_deref() == Some(member))
        .unwrap_or_default();
    let available = free + kept;
    // An amount that is free of charge or already held needs no funds, even if the account has been
    // overdrawn meanwhile.
    if amount > available.max(kept) {
        return Ok(Hold::InsufficientFunds { available });
    }
    if earlier.is_some() {
        release(tx, command)?;
    }
    if amount > Money::ZERO {
        tx.execute(
            "INSERT INTO holds (command, member, amount) VALUES (?1, ?2, ?3)",
            &[&command, &member, &amount],
        )?;
        add_to_held(tx, member, amount)?;
    }
    Ok(Hold::Placed)
}

/// Ends the command's hold, if it has one.
pub fn release(tx: &Transaction<'_>, command: i64) -> store::Result<()> {
    let found = tx.optional(
        "SELECT member, amount FROM holds WHERE command = ?1",
        &[&command],
    )?;
    let Some::<(String, Money)>((member, amount)) = found else {
        return Ok(());
    };
    tx.execute("DELETE FROM holds WHERE command = ?1", &[&command])?;
    add_to_held(tx, &member, -amount)
}

/// Changes the member's held total. It also serves holds that outlast a command, and the audit must
/// know where those are kept.
pub fn add_to_held(tx: &Transaction<'_>, member: &str, change: Money) -> store::Result<()> {
    tx.execute(
        "UPDATE members SET held = held + ?2 WHERE id = ?1",
        &[&member, &change],
    )?;
    Ok(())
}

/// Moves money. It never refuses: what a member may spend is decided by [`hold`].
pub fn post(tx: &Transaction<'_>, member: &str, entry: Entry<'_>) -> store::Result<Posted> {
    let Entry {
        change,
        cause,
        object,
        transaction_id,
        command,
    } = entry;
    let sql = "SELECT balance, last_entry + 1, low_balance FROM members WHERE id = ?1";
    let (balance, number, low_balance): (Money, i64, _) = tx.one(sql, &[&member])?;
    let new_balance = balance + change;
    tx.execute(
        "UPDATE members SET balance = ?2, last_entry = ?3 WHERE id = ?1",
        &[&member, &new_balance, &number],
    )?;
    tx.execute(
        "INSERT INTO ledger (member, number, posted_at, change, new_balance,
                             cause, object, transaction_id, command)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)",
        &[
            &member,
            &number,
            &tx.now(),
            &change,
            &new_balance,
            &cause,
            &object,
            &transaction_id,
            &command,
        ],
    )?;
    Ok(Posted {
        change,
        new_balance,
        low_balance,
    })
}

/// Returns the commands that hold funds.
pub fn holding_commands(tx: &Transaction<'_>) -> store::Result<Vec<i64>> {
    tx.all("SELECT command FROM holds ORDER BY command", &[])
}

/// Reports where the members' running totals differ from their entries and holds. It reads every
/// entry.
pub fn audit(tx: &Transaction<'_>) -> store::Result<Vec<String>> {
    let mut findings = Vec::new();
    tx.each(
        "SELECT id, balance, COALESCE(total, 0), last_entry, COALESCE(entries, 0)
         FROM members LEFT JOIN (
             SELECT member, CAST(SUM(change) AS BIGINT) AS total, COUNT(*) AS entries
             FROM ledger GROUP BY member
         ) AS sums ON member = id",
        &[],
        |(id, balance, total, posted, entries): (String, Money, Money, i64, i64)| {
            if balance != total {
                findings.push(format!(
                    "{id} has {balance}, but its entries add up to {total}"
                ));
            }
            if posted != entries {
                findings.push(format!(
                    "{id} had {posted} entries, but the ledger has {entries}"
                ));
            }
        },
    )?;
    tx.each(
        "SELECT id, held, COALESCE(total, 0)
         FROM members LEFT JOIN (
             SELECT member, CAST(SUM(amount) AS BIGINT) AS total
             FROM (SELECT member, amount FROM holds UNION ALL SELECT member, held FROM bidders)
                 AS all_holds
             GROUP BY member
         ) AS sums ON member = id
         WHERE held <> COALESCE(total, 0)",
        &[],
        |(id, held, total): (String, Money, Money)| {
            findings.push(format!(
                "{id} has {held} held, but its holds add up to {total}"
            ));
        },
    )?;
    Ok(findings)
}

#[cfg(test)]
mod tests;
