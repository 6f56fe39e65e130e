//! What waits to be answered, and the commands whose outcome is unknown.

use eppgate_payload_spec::keys;
use gateway::commands::Verdict;
use gateway::queue::oversight::Pending;
use gateway::queue::{Settlement, oversight};
use maud::{Markup, html};
use store::Transaction;

use crate::console::routes::Done;
use crate::console::view::{Figure, Input, ROWS, card, checkbox, payloads};
use crate::console::visit::Visit;
use crate::console::{Problem, Result, view};

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let summary = oversight::summary(tx)?;
    let unknown = oversight::unknown(tx, ROWS)?;
    let age = summary
        .oldest
        .map_or("–".into(), |oldest| view::age(oldest, tx.now()));
    let rows = oversight::oldest(tx, ROWS)?.into_iter().map(|command| {
        let request = payloads::parse(&command.request);
        html! {
            td { (command.member) }
            td { (request.get(&keys::REQUEST_TYPE).unwrap_or_default()) }
            td { (payloads::subject(&request)) }
            td.number { (view::age(command.submitted, tx.now())) }
            td.number { (command.attempts) }
            td.prose { (command.trouble.unwrap_or_default()) }
        }
    });
    let headings = [
        "Member",
        "Command",
        "Object",
        "#Age",
        "#Attempts",
        "Last trouble",
    ];
    Ok(html! {
        (view::figures([
            ("Depth", html! { (view::count(summary.depth)) }),
            ("Age of the oldest", html! { (age) }),
            ("Outcome unknown", html! { (view::count(oversight::unknown_count(tx)?)) }),
        ]))
        @if !unknown.is_empty() {
            (card("Outcome unknown", html! {
                p.hint {
                    "The gateway keeps asking the registry, and settles these once it knows. "
                    "Settle one here only if it never will. The command then goes on as if the "
                    "registry had said what you say. When the registry is back, the gateway checks "
                    "your verdict and raises an alert if it was wrong."
                }
                @for command in &unknown { div.item { (unsettled(visit, command)) } }
            }))
        }
        (card("Oldest commands", view::table(&headings, rows, "Every command has been answered.")))
    })
}

fn unsettled(visit: &Visit, command: &Pending) -> Markup {
    let request = payloads::parse(&command.request);
    html! {
        p {
            strong {
                (request.get(&keys::REQUEST_TYPE).unwrap_or_default())
                " " (payloads::subject(&request))
            }
            " of " (command.member) ", sent " (view::moment(command.submitted))
            ", holds " (Figure(command.held)) ". "
            @match &command.open_step {
                Some(step) => { "The open frame is its step " code { (step.name) } ". " }
                None => "No frame is open: it waits for the registry, unless you give it up. ",
            }
            span.muted { (command.trouble.as_deref().unwrap_or_default()) }
        }
        details { summary { "Request" } (payloads::masked(&request)) }
        (visit.post("settle", html! {
            input type="hidden" name="command" value=(command.id);
            @if command.open_step.as_ref().is_some_and(|step| step.awaits_id) {
                (Input::new("Id", "id").hint("If it was carried out: the id that the registry gave it"))
            }
            (checkbox("The registry has told me what became of it", "certain", false))
            div.row {
                button name="verdict" value="done" { "It was carried out" }
                button name="verdict" value="undone" { "It was not" }
            }
        }))
    }
}

pub async fn settle(visit: &Visit) -> Result<Done> {
    let is_certain = visit.form.is_checked("certain");
    let verdict = match visit.form.exact("verdict") {
        "done" if is_certain => Verdict::CarriedOut {
            assigned_id: visit.form.optional("id")?,
        },
        "undone" if is_certain => Verdict::NotCarriedOut,
        _ => {
            return Err(Problem::invalid(
                "ask the registry what became of it, and tick the box",
            ));
        }
    };
    let command = visit.form.required("command")?;
    let advice = match visit
        .gateway
        .settle(command, verdict, visit.actor())
        .await?
    {
        Settlement::Taken => return Ok(Done::Saved),
        Settlement::TooLate => "that command's outcome is known by now, so nothing was done",
        Settlement::NotSent => {
            "its next frame has not left: wait for the registry, or say that it was not carried out"
        }
        Settlement::LacksId => {
            "ask the registry for the id that it gave the new object, and fill it in"
        }
    };
    Err(Problem::invalid(advice))
}
