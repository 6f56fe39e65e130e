//! What an operator sees of the queue, and the way to end a command whose outcome stays unknown.

use eppgate_payload_spec::{Payload, Refusal, Request, ResultCode};
use jiff::Timestamp;

use super::{Gateway, composite, table};
use crate::accounts::ledger;
use crate::money::Money;
use crate::notify;
use crate::store::{Error, FromRow, Result, Row, Transaction};

pub struct Summary {
    pub depth: i64,
    /// When the command that has waited longest came in.
    pub oldest: Option<Timestamp>,
}

/// A command that is acknowledged and not yet answered.
pub struct Pending {
    pub id: i64,
    pub member: String,
    pub transaction_id: Option<String>,
    pub submitted: Timestamp,
    /// In its stored form. Of a composite that has begun, only the current part.
    pub request: String,
    pub attempts: u32,
    /// Why the last attempt failed.
    pub trouble: Option<String>,
    pub held: Money,
}

/// What the operator has learnt from the registry by other means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    CarriedOut,
    NotCarriedOut,
}

impl FromRow for Pending {
    fn from_row(row: &Row<'_>) -> Result<Self> {
        let (id, member, transaction_id, submitted, request, attempts) = FromRow::from_row(row)?;
        let (trouble, held) = (row.get(6)?, row.get(7)?);
        Ok(Self { id, member, transaction_id, submitted, request, attempts, trouble, held })
    }
}

macro_rules! pending {
    ($($rest:expr),*) => {
        concat!(
            "SELECT id, queue.member, transaction_id, submitted, request, attempts, trouble,
                    COALESCE(amount, 0)
             FROM queue LEFT JOIN holds ON command = id ",
            $($rest),*
        )
    };
}

/// A frame has left, and an attempt to learn its fate has failed. Such a command runs or sleeps
/// nearly always, and those two indexes spare a walk through the backlog.
macro_rules! is_unknown {
    () => {
        "WHERE journal IS NOT NULL AND attempts > 0 AND id IN (
             SELECT id FROM queue WHERE due IS NOT NULL
             UNION ALL SELECT id FROM queue WHERE node IS NOT NULL) "
    };
}

pub fn summary(tx: &Transaction<'_>) -> Result<Summary> {
    let oldest = tx.optional("SELECT submitted FROM queue ORDER BY id LIMIT 1", &[])?;
    Ok(Summary { depth: table::depth(tx)?, oldest })
}

pub fn oldest(tx: &Transaction<'_>, limit: usize) -> Result<Vec<Pending>> {
    tx.all(pending!("ORDER BY id LIMIT ?1"), &[&limit])
}

pub fn of_member(tx: &Transaction<'_>, member: &str, limit: usize) -> Result<Vec<Pending>> {
    let sql = pending!(
        "WHERE queue.member = ?1 AND transaction_id IS NOT NULL ORDER BY transaction_id LIMIT ?2"
    );
    tx.all(sql, &[&member, &limit])
}

pub fn unknown(tx: &Transaction<'_>, limit: usize) -> Result<Vec<Pending>> {
    tx.all(pending!(is_unknown!(), "ORDER BY id LIMIT ?1"), &[&limit])
}

pub fn unknown_count(tx: &Transaction<'_>) -> Result<i64> {
    tx.one(concat!("SELECT COUNT(*) FROM queue ", is_unknown!()), &[])
}

impl Gateway {
    /// Answers the command by the operator's word, and calls `record` in the same commit. False if
    /// its outcome is not unknown. An attempt that is under way can commit nothing afterwards.
    pub async fn settle(
        &self,
        command: i64,
        verdict: Verdict,
        record: impl FnOnce(&Transaction<'_>, &Pending) -> Result<()> + Send + 'static,
    ) -> Result<bool> {
        let (gateway, lease) = (self.clone(), self.0.membership.lease().ok_or(Error::Closed)?);
        let settling = self.0.store.write(move |tx| {
            let sql = pending!("WHERE id = ?1 AND journal IS NOT NULL AND attempts > 0");
            let Some(pending) = tx.optional::<Pending>(sql, &[&command])? else { return Ok(None) };
            record(tx, &pending)?;
            let entry = table::seize(tx, command, &lease)?;
            let request = composite::parse(&entry.request)?;
            let request = match &entry.place.progress {
                Some(progress) => progress.subrequest(tx, command, &request)?,
                None => request,
            };
            let response = carry_out(tx, verdict, &pending, &request)?;
            gateway.store_response(tx, &entry, &entry.claim(&lease), response).map(Some)
        });
        let Some(response) = settling.await? else { return Ok(false) };
        response.into_iter().for_each(|response| self.0.waiters.answer(command, response));
        self.0.lanes.changed.notify_one();
        Ok(true)
    }
}

fn carry_out(
    tx: &Transaction<'_>,
    verdict: Verdict,
    pending: &Pending,
    request: &Request,
) -> Result<String> {
    if verdict == Verdict::NotCarriedOut {
        let advice = "the operator found that the registry did not carry this out, and nothing \
                      was charged: send it again";
        let refusal = Refusal::new(ResultCode::REGISTRY_COMMUNICATION_ERROR, advice);
        return Ok(request.reply().refuse(&refusal));
    }
    let mut body = Payload::new();
    if pending.held > Money::ZERO {
        let kind = request.command().name.split('.').next().unwrap_or_default();
        let entry = ledger::Entry {
            change: -pending.held,
            cause: request.command().name,
            object: ["name", "id"].iter().find_map(|key| request.text(&format!("{kind}.{key}"))),
            transaction_id: Some(request.transaction_id()),
            command: Some(pending.id),
        };
        let posted = notify::post_and_warn(tx, &pending.member, entry)?;
        body.extend(notify::account_fields("account", posted));
    }
    Ok(request.reply().respond(ResultCode::SUCCESS, &[], &body))
}
