//! Mail that waits or failed for good. Its text is not shown, as it may hold an authinfo.

use common::mail::outbox;
use common::mail::outbox::Unsent;
use maud::{Markup, html};
use store::Transaction;

use crate::console::routes::Done;
use crate::console::view::{ROWS, Tone, badge, card};
use crate::console::visit::Visit;
use crate::console::{Problem, Result, view};

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let (waiting, failed) = outbox::count_unsent(tx)?;
    let mails = outbox::unsent(tx, ROWS as i64)?;
    let rows = mails.iter().map(|mail| row(visit, mail));
    let headings = ["Queued", "To", "Subject", "State", "Reason", ""];
    Ok(html! {
        (view::figures([
            ("Failed for good", html! { (view::count(failed)) }),
            ("Waiting", html! { (view::count(waiting)) }),
        ]))
        (card("Failed and waiting mail", html! {
            (view::table(&headings, rows, "All mail has been sent."))
            @if failed > 1 {
                div.more {
                    (visit.post("retry", html! { button { "Send all that failed again" } }))
                }
            }
        }))
    })
}

fn row(visit: &Visit, unsent: &Unsent) -> Markup {
    html! {
        td { (view::moment(unsent.created_at)) }
        td { (unsent.mail.to) }
        td { (unsent.mail.subject) }
        td {
            @if unsent.due_at.is_some() { (badge(Tone::Warning, "waiting")) }
            @else { (badge(Tone::Bad, "failed")) }
        }
        td.prose { (unsent.failure.as_deref().unwrap_or_default()) }
        td.number {
            @if unsent.due_at.is_none() {
                (visit.post("retry", html! {
                    button name="mail" value=(unsent.id) { "Send again" }
                }))
            }
        }
    }
}

pub async fn retry(visit: &Visit) -> Result<Done> {
    let chosen: Option<i64> = visit.form.optional("mail")?;
    let retrying = visit.write(move |tx, actor| {
        let ids = chosen.map_or_else(|| outbox::failed(tx), |id| Ok(vec![id]))?;
        match outbox::retry(tx, &ids)? {
            0 => return Err(Problem::invalid("that mail is on its way already")),
            count => actor.record(tx, None, &format!("queued failed mail again: {count}"))?,
        }
        Ok(Done::Saved)
    });
    retrying.await
}
