//! The applications for domains that wait for a decision.

use clap::ValueEnum;
use eppgate_epp_client::launch::State;
use eppgate_payload_spec::DomainName;
use maud::{Markup, html};
use registry::{ApplicationDecision, OpenApplication, Registry};
use store::Transaction;

use super::Kind;
use crate::console::view::{ROWS, Tone, badge, card};
use crate::console::visit::Visit;
use crate::console::{Problem, Result, view};

const DEED: &str = "application";

pub const KIND: Kind = Kind {
    deeds: &[DEED],
    show,
    act: |visit, registry| Box::pin(act(visit, registry)),
};

fn show(tx: &Transaction<'_>, visit: &Visit, registry: &Registry) -> Result<Markup> {
    let open = registry.open_applications(tx, visit.query.exact("from"), ROWS + 1)?;
    if open.is_empty() {
        return Ok(Markup::default());
    }
    let shown = view::page_of(&open).0;
    let next = open.get(ROWS);
    // A page begins with all the applications for its first name, so that no rival is overlooked.
    let more = next.map(|next| {
        let fills_page = shown
            .first()
            .is_some_and(|first| first.domain == next.domain);
        let from = format!("{}{}", next.domain, if fills_page { "-" } else { "" });
        visit.link(
            visit.page,
            &[("registry", visit.query.exact("registry")), ("from", &from)],
        )
    });
    let headings = ["Domain", "Application", "Applicant", "State", "Decision"];
    let table = view::table(
        &headings,
        shown.iter().map(|application| row(visit, application)),
        "",
    );
    Ok(card(
        "Applications",
        html! { (table) (view::more("More applications", more)) },
    ))
}

fn row(visit: &Visit, application: &OpenApplication) -> Markup {
    let OpenApplication {
        id,
        domain,
        phase,
        state,
        registrar,
        registrant,
        created,
    } = application;
    let tone = match state {
        State::Validated => Tone::Good,
        State::Invalid => Tone::Bad,
        _ => Tone::Warning,
    };
    let name = DomainName::parse(domain).ok();
    html! {
        td title=(domain) { strong { (name.as_ref().map_or(&**domain, DomainName::unicode)) } }
        td { (id) div.muted { (phase) ", " (view::day(*created)) } }
        td { bdi { (registrant.as_deref().unwrap_or_default()) } div.muted { (registrar) } }
        td { (badge(tone, state.as_str())) }
        td {
            (visit.post(DEED, html! {
                input type="hidden" name="id" value=(id);
                input name="reason" aria-label="Reason" placeholder="Reason";
                div.row {
                    button name="verdict" value="validate" { "Validate" }
                    button name="verdict" value="invalidate" { "Invalidate" }
                    button name="verdict" value="allocate" { "Allocate" }
                    button name="verdict" value="reject" { "Reject" }
                }
            }))
        }
    }
}

async fn act(visit: &Visit, registry: &Registry) -> Result<()> {
    let decision = ApplicationDecision::from_str(visit.form.exact("verdict"), false)
        .map_err(|_| Problem::invalid("press the button of a decision"))?;
    let id = visit.form.required("id")?;
    let reason = visit.form.optional("reason")?;
    let deciding = registry.decide_application(visit.actor(), id, decision, reason);
    deciding.await.map_err(Problem::invalid)?;
    Ok(())
}
