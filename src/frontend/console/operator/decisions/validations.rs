//! The deferred validation of domains.

use eppgate_epp_client::eligibility::ValidationState::{self, Cleared, Deleted, Hold};
use eppgate_payload_spec::DomainName;
use maud::Markup;
use registry::Registry;
use store::Transaction;

use super::Kind;
use super::reviews::{Reviews, ensure_certain};
use crate::console::view::ROWS;
use crate::console::visit::Visit;
use crate::console::{Problem, Result};

const DEED: &str = "validation";

pub const KIND: Kind = Kind {
    deeds: &[DEED],
    show,
    act: |visit, registry| Box::pin(act(visit, registry)),
};

fn show(tx: &Transaction<'_>, visit: &Visit, registry: &Registry) -> Result<Markup> {
    let choices = [(Cleared, "Clear"), (Hold, "Hold"), (Deleted, "Delete")];
    let reviews = Reviews {
        title: "Deferred validation",
        subject: "Domain",
        deed: DEED,
        choices: &choices.map(|(state, label)| (state.as_str(), label)),
        warning: "A deleted domain cannot be restored",
    };
    Ok(reviews.card(visit, &registry.open_validations(tx, ROWS)?))
}

async fn act(visit: &Visit, registry: &Registry) -> Result<()> {
    let state = ValidationState::from_name(visit.form.exact("state"));
    let state = state.ok_or_else(|| Problem::invalid("choose a state"))?;
    ensure_certain(visit, state == Deleted)?;
    let name: String = visit.form.required("name")?;
    let name = DomainName::parse(&name).map_or(name, |parsed| parsed.ascii().to_owned());
    registry
        .validate(visit.actor(), name, state)
        .await
        .map_err(Problem::invalid)
}
