//! A member's commands, with their requests and responses.

use eppgate_payload_spec::keys;
use gateway::command_log;
use gateway::command_log::{Logged, Selection};
use gateway::queue::oversight;
use jiff::Timestamp;
use maud::{Markup, html};
use store::Transaction;

use crate::console::view::{Figure, ROWS, Tone, badge, card, payloads};
use crate::console::visit::Visit;
use crate::console::{Problem, Result, view};

const PENDING_ROWS: usize = 10;

/// What a list shows of a command.
pub struct Summary {
    id: i64,
    transaction_id: String,
    submitted: Timestamp,
    /// The command's name, as a link to its page.
    pub name: Markup,
    pub subject: String,
    pub result: Markup,
}

pub fn summaries(
    tx: &Transaction<'_>,
    visit: &Visit,
    selection: Selection<'_>,
    limit: usize,
) -> store::Result<Vec<Summary>> {
    let mut summaries = Vec::new();
    command_log::newest(tx, &visit.subject.id, selection, limit, |command| {
        let Logged {
            id,
            transaction_id,
            submitted,
            request,
            response,
            ..
        } = command;
        let response = payloads::parse(&response);
        let address = visit.link("command", &[("id", &id.to_string())]);
        let name =
            html! { a href=(address) { (response.get(&keys::RESPONSE_TYPE).unwrap_or_default()) } };
        let request = payloads::parse(&request);
        let subject = payloads::subject(&request).to_owned();
        let result = html! {
            @if request.get(&keys::TRANSACTION_DRYRUN) == Some("true") {
                (badge(Tone::Plain, "dry run"))
            }
            (payloads::result(&response))
        };
        summaries.push(Summary {
            id,
            transaction_id,
            submitted,
            name,
            subject,
            result,
        });
    })?;
    Ok(summaries)
}

pub fn list(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let last = visit
        .query
        .optional("before")?
        .map(|id| find(tx, visit, id))
        .transpose()?;
    let sought = visit.query.text("search");
    let selection = sought.map_or(Selection::Before(last.as_ref()), Selection::Named);
    let summaries = summaries(tx, visit, selection, ROWS + 1)?;
    let (shown, last) = view::page_of(&summaries);
    let rows = shown.iter().map(|summary| {
        html! {
            td { (view::moment(summary.submitted)) }
            td { (summary.name) }
            td { (summary.subject) }
            td.muted { (summary.transaction_id) }
            td.number { (summary.result) }
        }
    });
    let older = last.filter(|_| sought.is_none());
    let older = older.map(|summary| visit.link("commands", &[("before", &summary.id.to_string())]));
    Ok(html! {
        (pending(tx, visit)?)
        section.card {
            (visit.search("Transaction id"))
            (view::table(
                &["Sent", "Command", "Object", "Transaction id", "#Result"],
                rows,
                "There are none.",
            ))
            (view::more("Older commands", older))
        }
    })
}

fn pending(tx: &Transaction<'_>, visit: &Visit) -> store::Result<Markup> {
    let pending = oversight::of_member(tx, &visit.subject.id, PENDING_ROWS)?;
    let rows = pending.iter().map(|command| {
        let request = payloads::parse(&command.request);
        html! {
            td { (view::moment(command.submitted)) }
            td { (request.get(&keys::REQUEST_TYPE).unwrap_or_default()) }
            td { (payloads::subject(&request)) }
            td.muted { (command.transaction_id.as_deref().unwrap_or_default()) }
            td.number { (Figure(command.held)) }
        }
    });
    let title = if pending.len() < PENDING_ROWS {
        "Still to be answered"
    } else {
        "Some of those still to be answered"
    };
    let table = view::table(
        &["Sent", "Command", "Object", "Transaction id", "#Held"],
        rows,
        "",
    );
    Ok(html! { @if !pending.is_empty() { (card(title, table)) } })
}

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let command = find(tx, visit, visit.query.required("id")?)?;
    let request = payloads::parse(&command.request);
    let response = payloads::parse(&command.response);
    Ok(html! {
        p {
            (payloads::result(&response)) " Sent " (view::moment(command.submitted))
            " and answered " (view::moment(command.completed)) "."
        }
        div.columns {
            (card("Request", payloads::masked(&request)))
            (card("Response", payloads::masked(&response)))
        }
    })
}

fn find(tx: &Transaction<'_>, visit: &Visit, id: i64) -> Result<Logged> {
    let advice = "this account has no such command, or it is too old to be kept";
    command_log::find(tx, &visit.subject.id, id)?.ok_or_else(|| Problem::missing(advice))
}
