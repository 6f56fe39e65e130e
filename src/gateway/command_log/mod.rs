//! Every acknowledged command and its response, for `status`, `query` and repeats.

pub(crate) mod sent;

use std::ops::Range;

use eppgate_payload_spec::{Payload, Request};
use jiff::Timestamp;
use store::{FromRow, Result, Row, Transaction};

pub(crate) fn next_id(tx: &Transaction<'_>) -> Result<i64> {
    tx.next_number("commands")
}

/// Returns the result code of a response, which comes before any text that a sender can choose.
pub(crate) fn result_number(response: &str) -> Option<u32> {
    response
        .lines()
        .find_map(|line| line.strip_prefix("result.code: "))?
        .parse()
        .ok()
}

/// A read that was answered without passing through the queue.
pub(crate) struct Read {
    pub member: String,
    pub transaction_id: String,
    pub submitted: Timestamp,
    pub request: String,
    pub response: String,
}

pub(crate) fn record_read(tx: &Transaction<'_>, read: &Read) -> Result<()> {
    let Read {
        member,
        transaction_id,
        submitted,
        request,
        response,
    } = read;
    let struck = is_about_users(response).then(|| without_user_passwords(request));
    let request = struck.as_ref().unwrap_or(request);
    tx.execute(
        "INSERT INTO commands (id, member, transaction_id, submitted, completed, request, response)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
        &[
            &next_id(tx)?,
            member,
            transaction_id,
            submitted,
            &tx.now(),
            request,
            response,
        ],
    )?;
    Ok(())
}

pub(crate) fn record_queued(tx: &Transaction<'_>, id: i64, response: &str) -> Result<()> {
    tx.execute(
        "INSERT INTO commands (id, member, transaction_id, submitted, completed, request, response)
         SELECT id, member, transaction_id, submitted, ?2, request, ?3 FROM queue WHERE id = ?1",
        &[&id, &tx.now(), &response],
    )?;
    if is_about_users(response) {
        let request: String = tx.one("SELECT request FROM commands WHERE id = ?1", &[&id])?;
        let sql = "UPDATE commands SET request = ?2 WHERE id = ?1";
        tx.execute(sql, &[&id, &without_user_passwords(&request)])?;
    }
    Ok(())
}

/// This cheap test spares other commands a second look. It holds for composites too.
fn is_about_users(response: &str) -> bool {
    response.contains("response.type: user.")
}

/// A TelHosting user's password is needed only until its command has run.
fn without_user_passwords(request: &str) -> String {
    let fields = Payload::parse(request).unwrap_or_default();
    let is_kept = |key: &str| !key.to_ascii_lowercase().ends_with("th.user.password");
    fields
        .iter()
        .filter(|(key, _)| is_kept(key))
        .collect::<Payload>()
        .to_string()
}

pub(crate) fn response(tx: &Transaction<'_>, id: i64) -> Result<Option<String>> {
    let sql = "SELECT response FROM commands WHERE id = ?1
               UNION ALL SELECT response FROM kept_responses WHERE command = ?1";
    tx.optional(sql, &[&id])
}

/// Removes an answered command. It keeps the response that a repeat of a unique command must get,
/// and enough of any other change to recognise a quotation of it. `changes` tells a change from a
/// read.
pub(crate) fn forget(tx: &Transaction<'_>, id: i64, changes: fn(&Request) -> bool) -> Result<()> {
    sent::remember_pruned(tx, id, changes)?;
    tx.execute(
        "INSERT INTO kept_responses (command, response)
         SELECT id, response FROM commands JOIN unique_transactions USING (member, transaction_id)
         WHERE id = ?1 AND command = id",
        &[&id],
    )?;
    tx.execute("DELETE FROM commands WHERE id = ?1", &[&id])?;
    Ok(())
}

/// What is known under a member's transaction id.
pub(crate) enum Recalled {
    Unknown,
    Pending,
    Ambiguous,
    Answered(String),
}

pub(crate) fn recall(tx: &Transaction<'_>, member: &str, transaction_id: &str) -> Result<Recalled> {
    let mut responses: Vec<Option<String>> = tx.all(
        "SELECT response FROM commands WHERE member = ?1 AND transaction_id = ?2
         UNION ALL SELECT response FROM unique_transactions JOIN kept_responses USING (command)
             WHERE member = ?1 AND transaction_id = ?2
         UNION ALL SELECT NULL FROM queue WHERE member = ?1 AND transaction_id = ?2 LIMIT 2",
        &[&member, &transaction_id],
    )?;
    Ok(match responses.pop() {
        None => Recalled::Unknown,
        Some(_) if !responses.is_empty() => Recalled::Ambiguous,
        Some(response) => response.map_or(Recalled::Pending, Recalled::Answered),
    })
}

pub(crate) struct Filter {
    pub member: String,
    pub submitted: Range<Timestamp>,
    /// This is absent to ask for pending commands.
    pub completed: Option<Range<Timestamp>>,
    pub limit: usize,
}

/// Returns how many commands match, and the transaction ids of the oldest.
pub(crate) fn search(tx: &Transaction<'_>, filter: &Filter) -> Result<(u64, Vec<String>)> {
    let Filter {
        member,
        submitted,
        completed,
        limit,
    } = filter;
    let mut total = 0;
    let mut ids = Vec::new();
    let visit = |id: String| {
        total += 1;
        if ids.len() < *limit {
            ids.push(id);
        }
    };
    match completed {
        // Nothing completes before it is submitted, which narrows the range of the index.
        Some(completed) => tx.each(
            "SELECT transaction_id FROM commands
             WHERE member = ?1 AND completed >= ?4 AND completed < ?5
                 AND submitted >= ?2 AND submitted < ?3 AND transaction_id IS NOT NULL
             ORDER BY completed, id",
            &[
                member,
                &submitted.start,
                &submitted.end,
                &completed.start.max(submitted.start),
                &completed.end,
            ],
            visit,
        )?,
        None => tx.each(
            "SELECT transaction_id FROM queue
             WHERE member = ?1 AND submitted >= ?2 AND submitted < ?3 AND transaction_id IS NOT NULL
             ORDER BY id",
            &[member, &submitted.start, &submitted.end],
            visit,
        )?,
    }
    Ok((total, ids))
}

/// An answered command.
pub struct Logged {
    pub id: i64,
    pub transaction_id: String,
    pub submitted: Timestamp,
    pub completed: Timestamp,
    pub request: String,
    pub response: String,
}

impl FromRow for Logged {
    fn from_row(row: &Row<'_>) -> Result<Self> {
        let (id, transaction_id, submitted, completed, request, response) = FromRow::from_row(row)?;
        Ok(Self {
            id,
            transaction_id,
            submitted,
            completed,
            request,
            response,
        })
    }
}

/// Builds a query over a member's listed commands. It compares with the empty string, because `IS
/// NOT NULL` would tempt SQLite to walk the index of transaction ids.
macro_rules! logged_where {
    ($rest:literal) => {
        concat!(
            "SELECT id, transaction_id, submitted, completed, request, response FROM commands
             WHERE member = ?1 AND transaction_id <> '' AND ",
            $rest
        )
    };
}

pub fn find(tx: &Transaction<'_>, member: &str, id: i64) -> Result<Option<Logged>> {
    tx.optional(logged_where!("id = ?2"), &[&member, &id])
}

/// Which of a member's commands to show, newest first.
pub enum Selection<'a> {
    /// The commands that were answered before this one, or all.
    Before(Option<&'a Logged>),
    Named(&'a str),
}

/// A request may be large, so `visit` gets one at a time.
pub fn newest(
    tx: &Transaction<'_>,
    member: &str,
    selection: Selection<'_>,
    limit: usize,
    visit: impl FnMut(Logged),
) -> Result<()> {
    match selection {
        Selection::Named(transaction_id) => tx.each(
            logged_where!("transaction_id = ?2 ORDER BY id DESC LIMIT ?3"),
            &[&member, &transaction_id, &limit],
            visit,
        ),
        Selection::Before(last) => {
            let (completed, id) =
                last.map_or((Timestamp::MAX, 0), |last| (last.completed, last.id));
            let sql = logged_where!(
                "completed <= ?2 AND (completed, id) < (?2, ?3) ORDER BY completed DESC, id DESC LIMIT ?4"
            );
            tx.each(sql, &[&member, &completed, &id, &limit], visit)
        }
    }
}
