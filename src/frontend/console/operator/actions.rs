//! Who did what.

use common::actions;
use maud::{Markup, html};
use store::Transaction;

use crate::console::view::ROWS;
use crate::console::visit::{Visit, link};
use crate::console::{Result, view};

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    Ok(html! { section.card { (list(tx, visit, None)?) } })
}

pub fn list(tx: &Transaction<'_>, visit: &Visit, member: Option<&str>) -> Result<Markup> {
    let before = visit.query.optional("before")?.unwrap_or(i64::MAX);
    let newest = actions::newest(tx, member, before, ROWS + 1)?;
    let (shown, last) = view::page_of(&newest);
    let rows = shown.iter().map(|action| {
        html! {
            td { (view::moment(action.done)) }
            td {
                @if let Some(id) = &action.member {
                    a href=(link("member", &[("member", id)])) { (id) }
                }
            }
            td { @match &action.actor { Some(id) => (id), None => span.muted { "command line" } } }
            td.prose { (action.deed) }
        }
    });
    let older = last.map(|action| visit.link(visit.page, &[("before", &action.id.to_string())]));
    Ok(html! {
        (view::table(&["When", "Account", "Who", "Did what"], rows, "Nothing is recorded yet."))
        (view::more("Older actions", older))
    })
}
