//! A domain's `server*` statuses.

use eppgate_epp_client::{Status, StatusEntry};
use eppgate_payload_spec::DomainName;
use maud::{Markup, html};
use registry::{ObjectKind, Registry, StatusChange};
use store::Transaction;

use super::Kind;
use crate::console::view::card;
use crate::console::visit::Visit;
use crate::console::{Problem, Result};

const DEED: &str = "status";

pub const KIND: Kind = Kind {
    deeds: &[DEED],
    show,
    act: |visit, registry| Box::pin(act(visit, registry)),
};

fn show(_: &Transaction<'_>, visit: &Visit, _: &Registry) -> Result<Markup> {
    let form = html! {
        (visit.input(DEED, "Domain", "domain", "").required())
        (visit.input(DEED, "Status", "status", "serverHold").required())
        (visit.input(DEED, "Reason", "reason", ""))
        button name="change" value="add" { "Add" }
        button name="change" value="remove" { "Remove" }
    };
    Ok(card("Server statuses", visit.post(DEED, form)))
}

async fn act(visit: &Visit, registry: &Registry) -> Result<()> {
    let name = DomainName::parse(&visit.form.required::<String>("domain")?)
        .map_err(|_| Problem::invalid("give a domain's whole name"))?;
    let status = Status::from_name(&visit.form.required::<String>("status")?);
    let entries = vec![StatusEntry {
        status,
        reason: visit.form.optional("reason")?,
    }];
    let (add, remove) = match visit.form.exact("change") {
        "remove" => (Vec::new(), entries),
        _ => (entries, Vec::new()),
    };
    let change = StatusChange {
        kind: ObjectKind::Domain,
        name: name.ascii().into(),
        remove,
        add,
    };
    registry
        .change_statuses_as(visit.actor(), change)
        .await
        .map_err(Problem::invalid)?;
    Ok(())
}
