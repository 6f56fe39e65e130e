//! Where the records and the remote registries differed when they were last compared.

use gateway::reconcile::table::{Listed, Progress};
use gateway::reconcile::{Difference, table};
use maud::{Markup, html};
use registrar::backend::Backend;
use store::Transaction;

use crate::console::view::{ROWS, Tone, badge, card};
use crate::console::visit::Visit;
use crate::console::{Result, view};

const REGISTRIES: [&str; 3] = ["Registry", "#Objects that differ", "Last whole pass"];
const DIFFERENCES: [&str; 7] = [
    "Registry",
    "Object",
    "Member",
    "Difference",
    "On record",
    "At the registry",
    "Seen",
];

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let remote = visit
        .gateway
        .registries()
        .iter()
        .filter(|backend| backend.is_remote());
    let registries: Vec<_> = remote
        .map(|backend| summary(tx, backend))
        .collect::<Result<_>>()?;
    let objects = table::listed(tx, visit.query.optional("after")?.unwrap_or(0), ROWS + 1)?;
    let (shown, last) = view::page_of(&objects);
    let next = last.map(|last| visit.link("differences", &[("after", &last.id.to_string())]));
    let rows = shown.iter().flat_map(|object| {
        object
            .differences
            .iter()
            .map(move |difference| row(object, difference))
    });
    Ok(html! {
        (card("Remote registries", view::table(&REGISTRIES, registries, "No registry is remote.")))
        (card("Differences", html! {
            (view::table(&DIFFERENCES, rows, "No difference has been found."))
            (view::more("More", next))
            @if !shown.is_empty() {
                p.more { code { "eppgate reconcile --repair" } " adopts what the registries say." }
            }
        }))
    })
}

fn summary(tx: &Transaction<'_>, backend: &Backend) -> Result<Markup> {
    let finished = Progress::of(tx, &backend.id)?.and_then(|progress| progress.finished);
    Ok(html! {
        td { strong { (backend.id) } }
        td.number { (view::count(table::count_differing(tx, &backend.id)?)) }
        td { @match finished { Some(time) => (view::moment(time)), None => "none yet" } }
    })
}

fn row(object: &Listed, difference: &Difference) -> Markup {
    html! {
        td { (object.registry) }
        td { (object.object) }
        td { (object.member) }
        td { (badge(Tone::Warning, difference.aspect.to_string())) }
        td.prose { (difference.recorded) }
        td.prose { (difference.actual) }
        td { (view::moment(object.seen)) }
    }
}
