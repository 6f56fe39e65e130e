//! What a member is told when its money moves.

use eppgate_payload_spec::Payload;
use eppgate_payload_spec::keys::{self, Account, Key};
use store::{Result, Transaction};

use super::messages;
use crate::accounts::ledger::{Entry, Posted};
use crate::accounts::{ledger, members};

/// Posts `entry`, and warns the member once if that takes its balance below its threshold.
pub fn post_and_warn(tx: &Transaction<'_>, member: &str, entry: Entry<'_>) -> Result<Posted> {
    let posted = ledger::post(tx, member, entry)?;
    let balance = posted.new_balance;
    let before = posted.new_balance - posted.change;
    let Some(threshold) = posted
        .low_balance
        .filter(|low| balance < *low && before >= *low)
    else {
        return Ok(posted);
    };
    let Some(member) = members::find(tx, member)? else {
        return Ok(posted);
    };
    let mut fields = Payload::new();
    fields.push(keys::MSG_ACCOUNT_NAME, "main");
    fields.push(keys::MSG_ACCOUNT_NEWBALANCE, balance);
    messages::post(tx, &member, "account.low", fields)?;
    let id = &member.id;
    let body = format!(
        "The balance of {id} has fallen to {balance}, below the {threshold} at which it is to be \
         warned.\nPlease pay in before commands are refused for lack of funds.\n"
    );
    members::mail(tx, &member, format!("Low balance for {id}"), body)?;
    Ok(posted)
}

/// Returns the `name`, `change` and `newbalance` fields under `prefix`.
pub fn account_fields(prefix: &Key<Account>, posted: Posted) -> Payload {
    let mut fields = Payload::new();
    fields.push(prefix.name(), "main");
    fields.push(prefix.change(), posted.change);
    fields.push(prefix.new_balance(), posted.new_balance);
    fields
}
