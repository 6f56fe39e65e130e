//! What a member wants to know first.

use gateway::command_log::Selection;
use jiff::SignedDuration;
use maud::{Markup, html};
use registrar::notify::messages;
use registrar::objects::Kind;
use registrar::objects::listing::Cursor;
use registrar::transfers::{Side, Transfer};
use store::Transaction;
use store::clock::after;

use super::statement::Period;
use super::{commands, objects};
use crate::console::view::card;
use crate::console::visit::Visit;
use crate::console::{Result, view};

const ROWS: usize = 5;
const CHART_SPAN: SignedDuration = SignedDuration::from_hours(90 * 24);

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let member = &visit.member;
    let period = Period::read(tx, &member.id, after(tx.now(), -CHART_SPAN), None)?;
    let expiring = objects::page(tx, visit, Kind::Domain, Cursor::default(), ROWS)?;
    let expiring = expiring.iter().map(|domain| {
        html! {
            td { (objects::unicode(&domain.name)) }
            td.number { (objects::expiry(domain, tx.now())) }
        }
    });
    let latest = commands::summaries(tx, visit, Selection::Before(None), ROWS)?;
    let latest = latest.iter().map(|command| {
        html! {
            td { (command.name) }
            td { (command.subject) }
            td.number { (command.result) }
        }
    });
    let expiring = view::table(
        &["Domain", "#Expires"],
        expiring,
        "You have no domains yet.",
    );
    let latest = view::table(
        &["Command", "Object", "#Result"],
        latest,
        "You have sent none yet.",
    );
    Ok(html! {
        @if member.low_balance.is_some_and(|threshold| member.balance < threshold) {
            p.notice.warning { "Your balance is low. Please pay in before commands are refused." }
        }
        @if !Transfer::pending(tx, &member.id, Side::Losing, view::ROWS)?.is_empty() {
            p.notice.warning {
                "Someone asks for a domain of yours. " a href="transfers" { "See the transfers" }
            }
        }
        @if messages::first_unread(tx, &member.id)?.is_some() {
            p.notice.good { "You have unread messages. " a href="messages" { "Read them" } }
        }
        (view::account_figures(member, visit.gateway.currency()))
        (card("Balance over 90 days", period.chart(tx)?))
        div.columns {
            (card("Next to expire", expiring))
            (card("Latest commands", latest))
        }
    })
}
