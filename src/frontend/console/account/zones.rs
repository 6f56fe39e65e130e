//! A member's zones.

use eppgate_payload_spec::{DomainName, keys};
use maud::{Markup, html};
use registrar::zones::{Zone, table};
use store::Transaction;

use super::objects::unicode;
use crate::console::view::{ROWS, Tone, badge};
use crate::console::visit::{Visit, link};
use crate::console::{Result, view};

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let member = &visit.subject.id;
    let (zones, if_empty) = match visit.query.text("search") {
        Some(text) => {
            let named = match DomainName::parse(text) {
                Ok(name) => table::named(tx, member, name.ascii())?,
                Err(_) => None,
            };
            let found = table::find(tx, member, text)?.or(named);
            (
                Vec::from_iter(found),
                "There is none with just this name or id.",
            )
        }
        None => (
            table::page(tx, member, visit.query.exact("after"), ROWS + 1)?,
            "There are none yet.",
        ),
    };
    let (shown, last) = view::page_of(&zones);
    let headings = ["Name", "Id", "Master", "Serial", "Status", ""];
    let next = last.map(|zone| visit.link(visit.page, &[("after", &zone.id)]));
    Ok(html! {
        section.card {
            (visit.search("Whole name or id"))
            (view::table(&headings, shown.iter().map(|zone| row(visit, zone)), if_empty))
            (view::more("Next page", next))
        }
    })
}

fn row(visit: &Visit, zone: &Zone) -> Markup {
    let acting = visit.effective_member();
    let fields = [
        ("command", "zone.inquire"),
        (keys::ZONE_ID.as_str(), &zone.id),
        (keys::EFFECTIVE_MEMBER_ID.as_str(), acting),
    ];
    let tone = match zone.status() {
        "ok" => Tone::Good,
        "pending" => Tone::Warning,
        _ => Tone::Bad,
    };
    html! {
        td title=(zone.name) { strong { (unicode(&zone.name)) } }
        td { bdi { (zone.id) } }
        td { @if let Some(master) = &zone.master { (master.address) } }
        td { @if let Some(serial) = zone.serial { (serial) } }
        td {
            (badge(tone, zone.status()))
            @if let Some(trouble) = &zone.trouble { div.muted { (trouble) } }
        }
        td.number { a href=(link("workbench", &fields)) { "Inquire" } }
    }
}
