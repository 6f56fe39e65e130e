//! Each registry's state, the gateway's account there, and its messages that were not understood.

use common::money::Money;
use gateway::poll;
use gateway::poll::Account;
use maud::{Markup, html};
use registrar::backend::Backend;
use store::Transaction;

use crate::console::view::{Figure, ROWS, Tone, badge, card};
use crate::console::visit::Visit;
use crate::console::{Result, view};

const ACCOUNT: [&str; 8] = [
    "Registry",
    "Funds",
    "#Balance",
    "#Credit limit",
    "#Available",
    "#Warns below",
    "As of",
    "Last warning",
];

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let rows = visit
        .gateway
        .registries()
        .iter()
        .map(|backend| row(backend));
    let headings = [
        "Registry",
        "TLDs",
        "Where",
        "State",
        "#Sessions",
        "#Create",
        "#Renew",
        "#Transfer",
    ];
    let unknown = poll::unknown(tx, ROWS)?;
    let mut accounts = Vec::new();
    for backend in visit.gateway.registries().iter() {
        accounts.extend(poll::account(tx, &backend.id)?);
    }
    Ok(html! {
        (card("As this node sees them", view::table(&headings, rows, "")))
        @if !accounts.is_empty() {
            (card("Our accounts", view::table(&ACCOUNT, accounts.iter().map(account_row), "")))
        }
        (card("Messages that were not understood", html! {
            @if unknown.is_empty() { p.empty { "The gateway has understood every message." } }
            @for message in unknown {
                div.item {
                    p {
                        strong { (message.registry) } " "
                        span.muted { (view::moment(message.received)) }
                    }
                    p { (message.text) }
                    @if let Some(frame) = message.frame {
                        details { summary { "Frame" } pre { (frame) } }
                    }
                }
            }
        }))
    })
}

fn row(backend: &Backend) -> Markup {
    let sessions = backend.pool().map_or(0, |pool| pool.logged_in());
    let (tone, state) = match backend.remote() {
        Some(_) if backend.is_down() => (Tone::Bad, "unreachable"),
        Some(_) if backend.is_left_to_others() => (Tone::Plain, "served by other nodes"),
        Some(_) if sessions == 0 => (Tone::Warning, "no session"),
        _ => (Tone::Good, "up"),
    };
    html! {
        td { strong { (backend.id) } }
        td.prose { "." (backend.tlds.join(", .")) }
        td { (backend.remote().map_or("embedded", |remote| &remote.address)) }
        td { (badge(tone, state)) }
        td.number {
            @match backend.remote() {
                Some(remote) => { (sessions) " of " (remote.sessions) }
                None => "–"
            }
        }
        td.number { (Figure(backend.prices.create)) }
        td.number { (Figure(backend.prices.renew)) }
        td.number { (Figure(backend.prices.transfer)) }
    }
}

fn account_row(account: &Account) -> Markup {
    let Account {
        registry,
        seen,
        balance,
        credit,
        warned,
    } = account;
    html! {
        td { strong { (registry) } " " (credit.currency.as_deref().unwrap_or_default()) }
        td { @if account.is_low() { (badge(Tone::Bad, "low")) } @else { (badge(Tone::Good, "enough")) } }
        @for figure in [*balance, Some(credit.limit), Some(credit.available), Some(credit.threshold)] {
            td.number { @match figure.and_then(Money::at_least) { Some(money) => (Figure(money)), None => "–" } }
        }
        td { (view::moment(*seen)) }
        td { @match warned { Some(instant) => (view::moment(*instant)), None => "–" } }
    }
}
