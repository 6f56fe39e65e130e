//! Every member's account at a glance.

use std::cmp::Ordering;

use common::password_hash::AtpHash;
use maud::{Markup, html};
use registrar::accounts::sign_in::Purpose;
use registrar::accounts::{Member, actions, members, sign_in};
use store::Transaction;

use super::member::{addresses, invitation};
use crate::console::routes::Done;
use crate::console::view::{Figure, ROWS, Tone, badge, card, checkbox};
use crate::console::visit::{Visit, link};
use crate::console::{Result, view};

type Column = (&'static str, &'static str, fn(&Member, &Member) -> Ordering);

/// The columns, each with its word in the query and its heading. Members are read in the order of
/// the first.
const COLUMNS: [Column; 6] = [
    ("id", "Member", |_, _| Ordering::Equal),
    ("balance", "Balance", |one, other| {
        one.balance.cmp(&other.balance)
    }),
    ("held", "Held", |one, other| one.held.cmp(&other.held)),
    ("limit", "Credit limit", |one, other| {
        one.credit_limit.cmp(&other.credit_limit)
    }),
    ("available", "Available", |one, other| {
        one.available().cmp(&other.available())
    }),
    ("domains", "Domains", |one, other| {
        one.domains.cmp(&other.domains)
    }),
];

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let mut all = members::all(tx)?;
    let currency = visit.gateway.currency();
    let figures = view::figures([
        ("Members", html! { (view::count(all.len() as i64)) }),
        (
            "Low on funds",
            html! { (all.iter().filter(|member| is_low(visit, member)).count()) },
        ),
        (
            "Balances",
            view::amount(all.iter().map(|member| member.balance).sum(), currency),
        ),
        (
            "Held",
            view::amount(all.iter().map(|member| member.held).sum(), currency),
        ),
        (
            "Domains",
            html! { (view::count(all.iter().map(|member| member.domains).sum())) },
        ),
    ]);
    let search = visit.query.exact("search");
    let sort = visit.query.text("sort").unwrap_or("id");
    let sought = search.trim().to_lowercase();
    all.retain(|member| {
        member
            .addresses
            .iter()
            .chain([&member.id])
            .any(|text| text.to_lowercase().contains(&sought))
    });
    if let Some((.., order)) = COLUMNS
        .iter()
        .find(|(word, ..)| *word == sort.trim_start_matches('-'))
    {
        all.sort_by(order);
    }
    if sort.starts_with('-') {
        all.reverse();
    }
    let skipped: usize = visit.query.optional("skip")?.unwrap_or_default();
    let (shown, last) = view::page_of(all.get(skipped..).unwrap_or_default());
    let next = last.map(|_| (skipped + ROWS).to_string());
    let next = next.map(|skip| {
        link(
            "members",
            &[("search", search), ("sort", sort), ("skip", &skip)],
        )
    });
    let rows = shown.iter().map(|member| row(visit, member));
    Ok(html! {
        (figures)
        section.card {
            (visit.search("Id or address"))
            (view::table_under(head(search, sort), rows, "No member matches."))
            (view::more("Next page", next))
        }
        (card("Add a member", visit.post("add", html! {
            div.columns {
                (visit.input("add", "Member id", "id", "").required())
                (visit.input("add", "Mail addresses", "addresses", "").required())
            }
            (checkbox("Secretariat: an operator, who may act for all", "secretariat", false))
            button.primary { "Add" }
        })))
    })
}

fn head(search: &str, sort: &str) -> Markup {
    html! {
        @for (word, heading, _) in COLUMNS {
            @let (order, next) = match sort {
                _ if sort == word => (Some("ascending"), format!("-{word}")),
                _ => ((sort.strip_prefix('-') == Some(word)).then_some("descending"), word.into()),
            };
            th.number[word != "id"] aria-sort=[order] {
                a href=(link("members", &[("search", search), ("sort", &next)])) { (heading) }
            }
        }
    }
}

fn row(visit: &Visit, member: &Member) -> Markup {
    html! {
        td {
            a href=(link("member", &[("member", &member.id)])) { strong { (member.id) } } " "
            @if member.is_secretariat { (badge(Tone::Plain, "secretariat")) }
            @if member.is_disabled { (badge(Tone::Bad, "disabled")) }
        }
        td.number { @if is_low(visit, member) { (badge(Tone::Warning, "low")) } (Figure(member.balance)) }
        td.number { (Figure(member.held)) }
        td.number { (Figure(member.credit_limit)) }
        td.number { (Figure(member.available())) }
        td.number { (view::count(member.domains)) }
    }
}

/// Returns true if a member is below its own threshold, or unable to pay for a year of a domain.
fn is_low(visit: &Visit, member: &Member) -> bool {
    let is_customer = !member.is_secretariat || member.domains > 0;
    member
        .low_balance
        .is_some_and(|threshold| member.balance < threshold)
        || (is_customer && member.available() < visit.gateway.registries().first().prices.renew)
}

/// Adds a member. Nobody sees its first ATP: the member sets its own after the invitation.
pub async fn add(visit: &Visit) -> Result<Done> {
    let id = visit.form.required::<String>("id")?;
    let addresses = addresses(visit);
    let is_secretariat = visit.form.is_checked("secretariat");
    let (_, hash) = visit
        .gateway
        .authenticator()
        .in_turn(|_| AtpHash::generate())
        .await??;
    let adding = visit.write(move |tx, actor| -> Result<_> {
        let member = actions::add_member(&actor, tx, &id, &addresses, &hash, is_secretariat)?;
        invitation(
            tx,
            &member.id,
            &sign_in::issue(tx, Purpose::Invitation, &member.id)?,
        )
    });
    adding.await
}
