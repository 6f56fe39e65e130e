//! Applications for a pre-authentication.

use maud::{Markup, html};
use registry::Registry;
use registry::eligibility::{PreauthDecision, Terms};
use store::Transaction;

use super::Kind;
use crate::console::view::{Input, ROWS, card};
use crate::console::visit::Visit;
use crate::console::{Problem, Result, view};

const DEED: &str = "preauth";

pub const KIND: Kind = Kind {
    deeds: &[DEED],
    show,
    act: |visit, registry| Box::pin(act(visit, registry)),
};

fn show(tx: &Transaction<'_>, visit: &Visit, registry: &Registry) -> Result<Markup> {
    let pending = registry.pending_preauths(tx, ROWS)?;
    let content = html! {
        @if pending.is_empty() { p.empty { "No application is pending." } }
        @for preauth in &pending {
            div.item {
                p {
                    strong { (preauth.application_id()) } " from " (preauth.creator) " "
                    span.muted { (view::moment(preauth.created)) }
                }
                dl.payload { @for (name, value) in preauth.evidence() { dt { (name) } dd { (value) } } }
                (form(visit, html! { input type="hidden" name="id" value=(preauth.application_id()); }))
            }
        }
        details {
            summary { "Change an earlier decision" }
            (form(visit, html! { (Input::new("Id", "id").required()) }))
        }
    };
    Ok(card("Pre-authentications", content))
}

fn form(visit: &Visit, id: Markup) -> Markup {
    let limit = |label, name| {
        Input::new(label, name)
            .kind("number")
            .hint("Empty for the usual")
    };
    let content = html! {
        (id)
        (limit("Valid for days", "valid_days"))
        (limit("Most domains", "max_domains"))
        button name="verdict" value="grant" { "Grant" }
        button name="verdict" value="deny" { "Deny" }
    };
    visit.post(DEED, content)
}

async fn act(visit: &Visit, registry: &Registry) -> Result<()> {
    let form = &visit.form;
    let decision = match form.exact("verdict") {
        "grant" => PreauthDecision::Grant(Terms {
            valid_days: form.optional("valid_days")?,
            max_domains: form.optional("max_domains")?,
        }),
        "deny" => PreauthDecision::Deny,
        _ => return Err(Problem::invalid("choose to grant or to deny")),
    };
    let judging = registry.judge_preauth(visit.actor(), form.required("id")?, decision);
    judging.await.map_err(Problem::invalid)?;
    Ok(())
}
