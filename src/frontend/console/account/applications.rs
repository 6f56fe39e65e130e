//! A member's applications for domains.

use eppgate_epp_client::launch::State;
use eppgate_payload_spec::keys;
use maud::{Markup, html};
use registrar::objects::applications;
use registrar::objects::applications::Application;
use store::Transaction;

use super::objects::unicode;
use crate::console::view::{Figure, ROWS, Tone, badge};
use crate::console::visit::{Visit, link};
use crate::console::{Result, view};

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let before = visit.query.optional("before")?.unwrap_or(i64::MAX);
    let newest = applications::page(tx, &visit.subject.id, before, ROWS + 1)?;
    let (shown, last) = view::page_of(&newest);
    let headings = ["Domain", "Id", "Phase", "Applied", "State", "#Price", ""];
    let older = last
        .map(|application| visit.link(visit.page, &[("before", &application.number.to_string())]));
    let rows = shown.iter().map(|application| row(visit, application));
    Ok(html! {
        section.card {
            (view::table(&headings, rows, "There are none yet."))
            (view::more("Older applications", older))
        }
    })
}

fn row(visit: &Visit, application: &Application) -> Markup {
    let Application {
        id,
        registry,
        details,
        ..
    } = application;
    let acting = visit.effective_member();
    let fields = [
        ("command", "application.inquire"),
        (keys::APPLICATION_ID.as_str(), id),
        (keys::REGISTRY_ID.as_str(), registry),
        (keys::EFFECTIVE_MEMBER_ID.as_str(), acting),
    ];
    let tone = match details.state {
        State::Allocated => Tone::Good,
        State::Rejected | State::Invalid => Tone::Bad,
        _ => Tone::Warning,
    };
    html! {
        td title=(application.name()) { strong { (unicode(application.name())) } }
        td { bdi { (id) } }
        td { (details.phase.label()) }
        td { @if let Some(created) = details.domain.created { (view::day(created)) } }
        td {
            (badge(tone, details.state.as_str()))
            @if let Some(reason) = &details.reason { div.muted { (reason) } }
        }
        td.number { (Figure(details.price)) }
        td.number { a href=(link("workbench", &fields)) { "Inquire" } }
    }
}
