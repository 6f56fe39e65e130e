//! What the operator must look into.

use maud::{Markup, html};
use registrar::alerts::alert_list;
use registrar::alerts::alert_list::Alert;
use store::Transaction;

use crate::console::routes::Done;
use crate::console::view::{ROWS, Tone, badge, card};
use crate::console::visit::Visit;
use crate::console::{Problem, Result, view};

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let with_closed = visit.query.is_checked("closed");
    let before = visit.query.optional("before")?.unwrap_or(i64::MAX);
    let alerts = alert_list::before(tx, before, with_closed, ROWS + 1)?;
    let (shown, last) = view::page_of(&alerts);
    let closed = ("closed", if with_closed { "1" } else { "" });
    let older = last.map(|last| visit.link("alerts", &[closed, ("before", &last.id.to_string())]));
    let rows = shown.iter().map(|alert| row(visit, alert));
    let headings = ["Raised", "Registry", "Object", "What happened", ""];
    Ok(html! {
        (view::figures([("Open", html! { (view::count(alert_list::count_open(tx)?)) })]))
        (card(if with_closed { "All alerts" } else { "Open alerts" }, html! {
            (view::table(&headings, rows, "Nothing needs your attention."))
            (view::more("Older", older))
            @if !with_closed {
                p.more { a href=(visit.link("alerts", &[("closed", "1")])) { "Show closed alerts too" } }
            }
        }))
    })
}

fn row(visit: &Visit, alert: &Alert) -> Markup {
    html! {
        td { (view::moment(alert.raised)) }
        td { (alert.registry) }
        td { (alert.object) }
        td.prose { (alert.text) }
        td.number {
            @if alert.closed.is_some() {
                (badge(Tone::Plain, "closed"))
            } @else {
                (visit.post("close", html! { button name="alert" value=(alert.id) { "Close" } }))
            }
        }
    }
}

pub async fn close(visit: &Visit) -> Result<Done> {
    let chosen = Vec::from_iter(visit.form.optional::<i64>("alert")?);
    let closed = visit
        .write(move |tx, actor| alert_list::close(tx, &actor, &chosen))
        .await?;
    if closed == 0 {
        return Err(Problem::invalid("that alert is not open"));
    }
    Ok(Done::Saved)
}
