//! A member's poll messages. Looking at one does not mark it as read.

use eppgate_payload_spec::keys;
use maud::{Markup, html};
use registrar::notify::messages;
use store::Transaction;

use crate::console::routes::Done;
use crate::console::view::{ROWS, Tone, badge, payloads};
use crate::console::visit::Visit;
use crate::console::{Problem, Result, view};

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let member = &visit.member.id;
    let before = visit.query.optional("before")?.unwrap_or(i64::MAX);
    let newest = messages::newest(tx, member, before, ROWS + 1)?;
    let (shown, last) = view::page_of(&newest);
    let older = last.map(|(number, _)| visit.link("messages", &[("before", &number.to_string())]));
    Ok(html! {
        section.card {
            @if shown.is_empty() { p.empty { "You have no messages." } }
            @for &(number, is_read) in shown {
                @let message = messages::find(tx, member, number)?.unwrap_or_default();
                div.item {
                    p {
                        @if !is_read { (badge(Tone::Warning, "unread")) }
                        strong { (message.get(&keys::MSG_TYPE).unwrap_or_default()) }
                    }
                    (payloads::masked(&message))
                    @if !is_read {
                        (visit.post("read", html! {
                            button name="message" value=(number) { "Mark as read" }
                        }))
                    }
                }
            }
            (view::more("Older messages", older))
        }
        p.hint {
            "A message that you mark as read is no longer given to your programs by "
            code { "poll.request" } "."
        }
    })
}

pub async fn mark_read(visit: &Visit) -> Result<Done> {
    let member = visit.member.id.clone();
    let number = visit.form.required("message")?;
    let is_found = visit
        .write(move |tx, _| messages::mark_read(tx, &member, number))
        .await?;
    if !is_found {
        return Err(Problem::missing("you have no such message"));
    }
    Ok(Done::Saved)
}
