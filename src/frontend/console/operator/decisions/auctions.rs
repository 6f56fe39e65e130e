//! Auctions of contested names.

use common::money::Money;
use eppgate_payload_spec::DomainName;
use maud::{Markup, html};
use registry::{AuctionVerb, Registry, RunningAuction};
use store::Transaction;

use super::Kind;
use crate::console::view::{ROWS, card};
use crate::console::visit::Visit;
use crate::console::{Problem, Result, view};

const DEED: &str = "auction";
const HEADINGS: [&str; 5] = ["Domain", "#Bidders", "#Price", "Leader", "Ends"];

pub const KIND: Kind = Kind {
    deeds: &[DEED],
    show,
    act: |visit, registry| Box::pin(act(visit, registry)),
};

fn show(tx: &Transaction<'_>, visit: &Visit, registry: &Registry) -> Result<Markup> {
    let running = registry.running_auctions(tx, ROWS)?;
    if running.is_empty() && registry.open_applications(tx, "", 1)?.is_empty() {
        return Ok(html! {});
    }
    let row = |auction: RunningAuction| {
        html! {
            td { strong { (auction.domain) } }
            td.number { (auction.bidders) }
            td.number { (view::amount(Money::units(auction.price), visit.gateway.currency())) }
            td { (auction.leader.unwrap_or_default()) }
            td { (view::moment(auction.end)) }
        }
    };
    let form = html! {
        (visit.input(DEED, "Contested name", "contested", "").required())
        button name="verb" value="open" { "Open an auction" }
        button name="verb" value="cancel" { "Cancel its auction" }
    };
    let table = view::table(&HEADINGS, running.into_iter().map(row), "None is running.");
    Ok(card("Auctions", html! { (table) (visit.post(DEED, form)) }))
}

async fn act(visit: &Visit, registry: &Registry) -> Result<()> {
    let name = DomainName::parse(&visit.form.required::<String>("contested")?)
        .map_err(|_| Problem::invalid("give a domain's whole name"))?;
    let is_cancel = visit.form.exact("verb") == "cancel";
    let verb = if is_cancel {
        AuctionVerb::Cancel
    } else {
        AuctionVerb::Open
    };
    let deciding = registry.decide_auction(visit.actor(), verb, name.ascii().into());
    deciding.await.map_err(Problem::invalid)?;
    Ok(())
}
