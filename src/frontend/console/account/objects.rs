//! A member's objects of each kind, as the gateway last saw them.

use eppgate_epp_client::Status;
use eppgate_payload_spec::{DomainName, keys};
use jiff::Timestamp;
use maud::{Markup, html};
use registrar::objects;
use registrar::objects::listing::{Cursor, Page};
use registrar::objects::{Contact, Domain, Email, Host, Kind, Object, Protection, Record, Watch};
use store::Transaction;
use store::clock::days_after;

use crate::console::view::{ROWS, Tone, badge};
use crate::console::visit::{Visit, link};
use crate::console::{Result, view};

const SOON_DAYS: u16 = 30;

/// How one kind is listed.
struct Listing<O> {
    /// The payload key that names an object.
    key: &'static str,
    /// The headings of the columns between the name and the status.
    headings: &'static [&'static str],
    cells: fn(&O, &Record, Timestamp) -> Markup,
    /// The verbs for which a row links to the workbench, each with its label.
    verbs: &'static [(&'static str, &'static str)],
}

const INQUIRE: (&str, &str) = ("inquire", "Inquire");
const RENEW: (&str, &str) = ("renew", "Renew");

pub fn domains(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let cells = |domain: &Domain, record: &Record, now| {
        html! {
            td { (expiry(record, now)) }
            td { (domain.registrant.as_deref().unwrap_or_default()) }
        }
    };
    let headings = &["Expires", "Registrant"];
    Listing {
        key: keys::DOMAIN_NAME.as_str(),
        headings,
        cells,
        verbs: &[INQUIRE, RENEW],
    }
    .show(tx, visit)
}

pub fn contacts(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let cells = |contact: &Contact, _: &Record, _| {
        html! {
            td { bdi { (contact.postal_infos.last().map_or("", |postal| &postal.name)) } }
            td { (contact.email) }
        }
    };
    Listing {
        key: keys::CONTACT_ID.as_str(),
        headings: &["Name", "E-mail"],
        cells,
        verbs: &[INQUIRE],
    }
    .show(tx, visit)
}

pub fn hosts(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let cells = |host: &Host, _: &Record, _| {
        html! { td { @for address in &host.addresses { div { (address) } } } }
    };
    Listing {
        key: keys::HOST_NAME.as_str(),
        headings: &["Addresses"],
        cells,
        verbs: &[INQUIRE],
    }
    .show(tx, visit)
}

pub fn emails(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let cells = |email: &Email, record: &Record, now| {
        html! {
            td { (email.forward_to.as_deref().unwrap_or_default()) }
            td { (expiry(record, now)) }
        }
    };
    let headings = &["Forwards to", "Expires"];
    Listing {
        key: keys::EMAIL_ADDRESS.as_str(),
        headings,
        cells,
        verbs: &[INQUIRE, RENEW],
    }
    .show(tx, visit)
}

pub fn watches(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let cells = |watch: &Watch, record: &Record, now| {
        html! {
            td { (unicode(&watch.name)) }
            td { @if let Some(report) = &watch.report { (report.address) } }
            td { (expiry(record, now)) }
        }
    };
    let headings = &["Pattern", "Reports to", "Expires"];
    Listing {
        key: keys::WATCH_ID.as_str(),
        headings,
        cells,
        verbs: &[INQUIRE, RENEW],
    }
    .show(tx, visit)
}

pub fn protections(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let cells = |protection: &Protection, record: &Record, now| {
        html! {
            td { (unicode(&protection.name)) }
            td { bdi { (protection.trademark.name.as_deref().unwrap_or_default()) } }
            td { (expiry(record, now)) }
        }
    };
    let headings = &["Pattern", "Trademark", "Expires"];
    Listing {
        key: keys::PROTECTION_ID.as_str(),
        headings,
        cells,
        verbs: &[INQUIRE, RENEW],
    }
    .show(tx, visit)
}

impl<O: Object> Listing<O> {
    fn show(&self, tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
        let (records, if_empty) = match visit.query.text("search") {
            Some(name) => (
                named(tx, visit, O::KIND, name)?,
                "There is none with just this name.",
            ),
            None => {
                let after = visit.query.optional("after")?.unwrap_or_default();
                (
                    page(tx, visit, O::KIND, after, ROWS + 1)?,
                    "There are none yet.",
                )
            }
        };
        let (shown, last) = view::page_of(&records);
        let rows = shown.iter().map(|record| self.row(tx, visit, record));
        let rows = rows.collect::<store::Result<Vec<_>>>()?;
        let first = if O::KIND.is_named_by_id() {
            "Id"
        } else {
            "Name"
        };
        let headings = [&[first], self.headings, &["Status", "Registry", ""]].concat();
        let next = last
            .map(|record| visit.link(visit.page, &[("after", &Cursor::at(record).to_string())]));
        Ok(html! {
            section.card {
                (visit.search(&format!("Whole {}", first.to_lowercase())))
                (view::table(&headings, rows, if_empty))
                (view::more("Next page", next))
            }
        })
    }

    fn row(&self, tx: &Transaction<'_>, visit: &Visit, record: &Record) -> store::Result<Markup> {
        let info = record.info::<O>(tx)?;
        let local_data = record.local_data(tx)?;
        // The gateway's own statuses stand for the `client*` ones that mirror them.
        let is_telling = |status: &&Status| {
            !matches!(status, Status::Ok | Status::Linked) && !status.as_str().starts_with("client")
        };
        let at_registry = info
            .header()
            .statuses
            .iter()
            .map(|entry| &entry.status)
            .filter(is_telling);
        let mut statuses: Vec<_> = at_registry.map(Status::as_str).collect();
        statuses.extend(local_data.statuses.iter().map(String::as_str));
        statuses.extend(local_data.is_pending_transfer.then_some("pendingTransfer"));
        let acting = visit.effective_member();
        let workbench = |verb| {
            let command = format!("{}.{verb}", O::KIND);
            link(
                "workbench",
                &[
                    ("command", command.as_str()),
                    (self.key, &record.name),
                    (keys::REGISTRY_ID.as_str(), &record.registry),
                    (keys::EFFECTIVE_MEMBER_ID.as_str(), acting),
                ],
            )
        };
        Ok(html! {
            td title=(record.name) {
                strong { @if O::KIND.is_named_by_id() { (record.name) } @else { (unicode(&record.name)) } }
            }
            ((self.cells)(&info, record, tx.now()))
            td {
                @if statuses.is_empty() { (badge(Tone::Good, "ok")) }
                @for status in statuses { (badge(Tone::Plain, status)) wbr; }
            }
            td.muted { (record.registry) }
            td.number { @for (verb, label) in self.verbs { a href=(workbench(verb)) { (label) } } }
        })
    }
}

pub fn page(
    tx: &Transaction<'_>,
    visit: &Visit,
    kind: Kind,
    after: Cursor,
    limit: usize,
) -> store::Result<Vec<Record>> {
    let member = visit.subject.id.clone();
    Page {
        member,
        kind,
        registry: None,
        after,
        expires_before: None,
        limit,
    }
    .read(tx)
}

fn named(
    tx: &Transaction<'_>,
    visit: &Visit,
    kind: Kind,
    name: &str,
) -> store::Result<Vec<Record>> {
    let name = &if kind == Kind::Email {
        objects::address::canonical(name)
    } else {
        name.into()
    };
    let parsed = DomainName::parse(name)
        .ok()
        .filter(|_| !kind.is_named_by_id());
    let mut found = objects::named(
        tx,
        kind,
        parsed.as_ref().map_or(name.as_str(), DomainName::ascii),
    )?;
    found.retain(|record| record.member == visit.subject.id);
    Ok(found)
}

pub fn unicode(name: &str) -> String {
    DomainName::parse(name).map_or_else(|_| name.to_owned(), |name| name.unicode().to_owned())
}

pub fn expiry(record: &Record, now: Timestamp) -> Markup {
    html! {
        @if let Some(expires) = record.expires {
            @if expires < now { (badge(Tone::Bad, "past")) }
            @else if expires < days_after(now, SOON_DAYS) { (badge(Tone::Warning, "soon")) }
            (view::day(expires))
        }
    }
}
