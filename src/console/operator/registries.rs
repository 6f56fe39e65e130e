//! Each registry's state, and its messages that were not understood.

use maud::{Markup, html};

use crate::backend::Backend;
use crate::console::Result;
use crate::console::view::{self, ROWS, Tone, badge, card};
use crate::console::visit::Visit;
use crate::inbox;
use crate::store::Transaction;

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let rows = visit.gateway.registries().iter().map(|backend| row(backend));
    let headings =
        ["Registry", "TLDs", "Where", "State", "#Sessions", "#Create", "#Renew", "#Transfer"];
    let unknown = inbox::unknown(tx, ROWS)?;
    Ok(html! {
        (card("As this node sees them", view::table(&headings, rows, "")))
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
            @match backend.remote() { Some(it) => { (sessions) " of " (it.sessions) } None => "–" }
        }
        td.number { (backend.prices.create) }
        td.number { (backend.prices.renew) }
        td.number { (backend.prices.transfer) }
    }
}
