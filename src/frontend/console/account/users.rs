//! A member's TelHosting users.

use eppgate_payload_spec::keys;
use maud::{Markup, html};
use registrar::telhosting::users;
use registrar::telhosting::users::User;
use store::Transaction;

use super::objects::unicode;
use crate::console::view::ROWS;
use crate::console::visit::{Visit, link};
use crate::console::{Result, view};

const DOMAINS_SHOWN: usize = 3;

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let member = &visit.subject.id;
    let (users, if_empty) = match visit.query.text("search") {
        Some(name) => (
            Vec::from_iter(users::find(tx, member, name)?),
            "There is none with just this name.",
        ),
        None => (
            users::page(tx, member, visit.query.exact("after"), ROWS + 1)?,
            "There are none yet.",
        ),
    };
    let (shown, last) = view::page_of(&users);
    let rows = shown
        .iter()
        .map(|user| row(tx, visit, user))
        .collect::<store::Result<Vec<_>>>()?;
    let headings = ["Name", "Instance", "Permissions", "E-mail", "Domains", ""];
    let next = last.map(|user| visit.link(visit.page, &[("after", &user.name)]));
    Ok(html! {
        section.card {
            (visit.search("Whole name"))
            (view::table(&headings, rows, if_empty))
            (view::more("Next page", next))
        }
    })
}

fn row(tx: &Transaction<'_>, visit: &Visit, user: &User) -> store::Result<Markup> {
    let acting = visit.effective_member();
    let fields = [
        ("command", "user.inquire"),
        (keys::TH_USER_NAME.as_str(), &user.name),
        (keys::EFFECTIVE_MEMBER_ID.as_str(), acting),
    ];
    let domains = user.domains(tx, DOMAINS_SHOWN + 1)?;
    Ok(html! {
        td { strong { (user.name) } }
        td { bdi { (user.instance) } }
        td { bdi { (user.permissions) } }
        td { (user.email) }
        td {
            @for name in domains.iter().take(DOMAINS_SHOWN) { div { (unicode(name)) } }
            @if domains.len() > DOMAINS_SHOWN { div.muted { "and more" } }
        }
        td.number { a href=(link("workbench", &fields)) { "Inquire" } }
    })
}
