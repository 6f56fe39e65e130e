//! A member's applications in auctions.

use eppgate_payload_spec::keys;
use maud::{Markup, html};
use registrar::bidders::{Bidder, Standing};
use store::Transaction;

use super::objects::unicode;
use crate::console::view::{ROWS, Tone, badge};
use crate::console::visit::{Visit, link};
use crate::console::{Result, view};

const HEADINGS: [&str; 8] = [
    "Name",
    "Application",
    "Standing",
    "#Price",
    "#Maximum",
    "#Held",
    "Ends",
    "",
];

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let after = (visit.query.exact("after"), visit.query.exact("id"));
    let bidders = Bidder::page(tx, &visit.subject.id, after, ROWS + 1)?;
    let (shown, last) = view::page_of(&bidders);
    let rows = shown.iter().map(|bidder| row(visit, bidder));
    let next = last.map(|bidder| {
        visit.link(
            visit.page,
            &[("after", &bidder.name), ("id", &bidder.application)],
        )
    });
    Ok(html! {
        section.card {
            (view::table(&HEADINGS, rows, "No application has been in an auction yet."))
            (view::more("Next page", next))
        }
    })
}

fn row(visit: &Visit, bidder: &Bidder) -> Markup {
    let acting = visit.effective_member();
    let command = |name| {
        let id = bidder.application.as_str();
        link(
            "workbench",
            &[
                ("command", name),
                (keys::DOMAIN_ID.as_str(), id),
                (keys::EFFECTIVE_MEMBER_ID.as_str(), acting),
            ],
        )
    };
    let amount = |money| view::amount(money, visit.gateway.currency());
    let tone = match bidder.standing {
        Standing::Leading | Standing::Won => Tone::Good,
        Standing::Entered | Standing::Outbid => Tone::Warning,
        Standing::Lost => Tone::Bad,
    };
    html! {
        td title=(bidder.name) { strong { (unicode(&bidder.name)) } }
        td { bdi { (bidder.application) } }
        td { (badge(tone, bidder.standing.name())) }
        td.number { (amount(bidder.price)) }
        td.number { @if let Some(maximum) = bidder.maximum { (amount(maximum)) } }
        td.number { (amount(bidder.held)) }
        td { (view::moment(bidder.closes)) }
        td.number {
            a href=(command("domain.auction.history")) { "History" }
            @if !bidder.standing.is_final() {
                " " a href=(command("domain.auction.bid.create")) { "Bid" }
            }
        }
    }
}
