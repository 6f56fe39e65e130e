//! What the operator of an embedded registry decides: a file for each kind, and a row in `KINDS`.

mod applications;
mod auctions;
mod preauths;
mod reviews;
mod statuses;
mod validations;
mod verifications;

use std::sync::Arc;

use futures_util::future::BoxFuture;
use hyper::StatusCode;
use maud::{Markup, html};
use registrar::backend::Backend;
use registry::Registry;
use store::Transaction;

use crate::console::routes::Done;
use crate::console::visit::{Visit, link};
use crate::console::{Problem, Result};
use crate::embedded::MaybeEmbedded;

/// One kind of decision.
struct Kind {
    /// What its forms give to [`Visit::post`].
    deeds: &'static [&'static str],
    /// Renders the kind's cards, if it has any for this registry.
    show: fn(&Transaction<'_>, &Visit, &Registry) -> Result<Markup>,
    /// Carries out a form in the name of [`Visit::actor`].
    act: for<'a> fn(&'a Visit, &'a Registry) -> BoxFuture<'a, Result<()>>,
}

/// The kinds of decision, in the order of the page.
const KINDS: &[Kind] = &[
    applications::KIND,
    auctions::KIND,
    preauths::KIND,
    verifications::KIND,
    validations::KIND,
    // This kind has no list, so it comes last.
    statuses::KIND,
];

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let (shown, registry) = chosen(visit)?;
    Ok(html! {
        @if embedded(visit).nth(1).is_some() {
            nav.tabs aria-label="Registries" {
                @for (Backend { id, .. }, _) in embedded(visit) {
                    a href=(link(visit.page, &[("registry", id)]))
                        aria-current=[(*id == shown.id).then_some("page")] { (id) }
                }
            }
        }
        @for kind in KINDS { ((kind.show)(tx, visit, registry)?) }
    })
}

/// Stays on the page, since a redirect would lose the registry. A form counts only once anyway.
pub async fn act(visit: &Visit) -> Result<Done> {
    let kind = KINDS.iter().find(|kind| kind.deeds.contains(&visit.deed()));
    let kind = kind.ok_or_else(|| Problem::invalid("this page has no such form"))?;
    (kind.act)(visit, chosen(visit)?.1).await?;
    Ok(Done::Shown(
        html! { p.notice.good role="status" { "Done." } },
    ))
}

fn embedded(visit: &Visit) -> impl Iterator<Item = (&Backend, &Arc<Registry>)> {
    visit
        .gateway
        .registries()
        .iter()
        .filter_map(|backend| Some((&**backend, backend.core()?)))
}

fn chosen(visit: &Visit) -> Result<(&Backend, &Arc<Registry>)> {
    let wanted = visit.query.text("registry");
    let found = embedded(visit).find(|(backend, _)| wanted.is_none_or(|id| id == backend.id));
    found.ok_or_else(|| match wanted {
        Some(id) => Problem::missing(format!("{id} is not an embedded registry")),
        None => Problem::new(
            StatusCode::OK,
            "all registries are remote, and decide for themselves",
        ),
    })
}
