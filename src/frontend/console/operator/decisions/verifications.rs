//! The verification of registrants.

use eppgate_epp_client::eligibility::VerificationState::{
    self, AbleToAppeal, Pending, Refused, UnderInvestigation, Verified,
};
use maud::Markup;
use registry::Registry;
use store::Transaction;

use super::Kind;
use super::reviews::{Reviews, ensure_certain};
use crate::console::view::ROWS;
use crate::console::visit::Visit;
use crate::console::{Problem, Result};

const DEED: &str = "verification";

pub const KIND: Kind = Kind {
    deeds: &[DEED],
    show,
    act: |visit, registry| Box::pin(act(visit, registry)),
};

fn show(tx: &Transaction<'_>, visit: &Visit, registry: &Registry) -> Result<Markup> {
    let choices = [
        (Verified, "Verify"),
        (Pending, "Ask for proof"),
        (UnderInvestigation, "Investigate"),
        (AbleToAppeal, "Await appeal"),
        (Refused, "Refuse"),
    ];
    let reviews = Reviews {
        title: "Registrants",
        subject: "Contact",
        deed: DEED,
        choices: &choices.map(|(state, label)| (state.as_str(), label)),
        warning: "Refusing deletes its domains for good",
    };
    Ok(reviews.card(visit, &registry.open_verifications(tx, ROWS)?))
}

async fn act(visit: &Visit, registry: &Registry) -> Result<()> {
    let state = VerificationState::from_name(visit.form.exact("state"));
    let state = state.ok_or_else(|| Problem::invalid("choose a state"))?;
    ensure_certain(visit, state == Refused)?;
    let id = visit.form.required("name")?;
    registry
        .verify(visit.actor(), id, state)
        .await
        .map_err(Problem::invalid)
}
