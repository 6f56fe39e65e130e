//! The way in for the registry's operator, and the `server*` statuses that it sets.

pub mod forwardings;
pub mod eligibility;
pub mod auctions;

use common::actions;
use common::actions::Actor;
use eppgate_epp_client::change::Operation;
use eppgate_epp_client::{Refusal, ResultCode, Status, StatusEntry};
use store::Transaction;

use crate::model::contact::Contact;
use crate::profiles::dnslu::OPERATOR_STATUSES;
use crate::model::domain::Domain;
use crate::model::email::Email;
use crate::model::context::Context;
use crate::model::context::Failure;
use crate::model::context::Outcome;
use crate::model::host::Host;
use crate::model::object::Kind;
use crate::model::object::Notice;
use crate::model::object::Object;
use crate::model::protection::Protection;
use crate::model::transfer::Transferable;
use crate::model::watch::Watch;
use crate::service::Registry;
use crate::model::statuses;

/// The kinds of object that a registry keeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum ObjectKind {
    Domain,
    Host,
    Contact,
    Email,
    Watch,
    Protection,
}

/// What the operator does to one object.
#[derive(Clone, Debug)]
pub struct StatusChange {
    pub kind: ObjectKind,
    pub name: String,
    pub remove: Vec<StatusEntry>,
    pub add: Vec<StatusEntry>,
}

impl Registry {
    /// Whether it has this object.
    pub async fn holds(&self, kind: ObjectKind, name: &str) -> anyhow::Result<bool> {
        let name = name.to_owned();
        let locate = match kind {
            ObjectKind::Domain => Object::<Domain>::locate,
            ObjectKind::Host => Object::<Host>::locate,
            ObjectKind::Contact => Object::<Contact>::locate,
            ObjectKind::Email => Object::<Email>::locate,
            ObjectKind::Watch => Object::<Watch>::locate,
            ObjectKind::Protection => Object::<Protection>::locate,
        };
        Ok(self
            .operate(move |context| locate(context, &name))
            .await?
            .is_some())
    }

    /// Tells the sponsor too. Returns the statuses that are now set, by either of them.
    pub async fn change_statuses(&self, change: StatusChange) -> anyhow::Result<Vec<StatusEntry>> {
        self.change_statuses_as(Actor::CommandLine, change).await
    }

    pub async fn change_statuses_as(
        &self,
        actor: Actor,
        change: StatusChange,
    ) -> anyhow::Result<Vec<StatusEntry>> {
        let changing = self.decide(actor, change.deed(), move |context| match change.kind {
            ObjectKind::Domain => apply_and_stop_transfer::<Domain>(context, &change),
            ObjectKind::Contact => apply_and_stop_transfer::<Contact>(context, &change),
            ObjectKind::Email => apply_and_stop_transfer::<Email>(context, &change),
            ObjectKind::Watch => {
                apply::<Watch>(context, Object::load(context, &change.name)?, &change)
            }
            ObjectKind::Protection => {
                apply::<Protection>(context, Object::load(context, &change.name)?, &change)
            }
            ObjectKind::Host => {
                apply::<Host>(context, Object::load(context, &change.name)?, &change)
            }
        });
        changing.await
    }

    /// Runs `flow`, and records in the same commit that `actor` did `deed`.
    pub(crate) async fn decide<T: Send + 'static>(
        &self,
        actor: Actor,
        deed: String,
        flow: impl FnOnce(&Context<'_>) -> Outcome<T> + Send + 'static,
    ) -> anyhow::Result<T> {
        let deciding = self.operate(move |context| {
            let deed = format!("{deed} at {}", context.registry.id);
            actor
                .record(context.transaction, None, &deed)
                .map_err(|error| match error {
                    actions::Error::Store(error) => Failure::Store(error),
                    other => Refusal::new(ResultCode::COMMAND_USE_ERROR, other.to_string()).into(),
                })?;
            flow(context)
        });
        deciding.await
    }

    pub(crate) async fn operate<T: Send + 'static>(
        &self,
        flow: impl FnOnce(&Context<'_>) -> Outcome<T> + Send + 'static,
    ) -> anyhow::Result<T> {
        let registry = self.settings.clone();
        let work =
            move |transaction: &Transaction<'_>| flow(&Context::unasked(transaction, &registry));
        self.store
            .write(work)
            .await
            .map_err(|failure| anyhow::anyhow!(failure.reason()))
    }
}

/// `serverTransferProhibited` cannot stand beside `pendingTransfer` (RFC 5731, section 2.3).
fn apply_and_stop_transfer<K: Transferable>(
    context: &Context<'_>,
    change: &StatusChange,
) -> Outcome<Vec<StatusEntry>> {
    let mut object = Object::<K>::load(context, &change.name)?;
    if change.adds(&Status::ServerTransferProhibited) {
        object.cancel_transfer(context)?;
    }
    apply(context, object, change)
}

fn apply<K: Kind>(
    context: &Context<'_>,
    mut object: Object<K>,
    change: &StatusChange,
) -> Outcome<Vec<StatusEntry>> {
    if change.adds(&Status::ServerDeleteProhibited) {
        object.ensure_none_of(&[Status::PendingDelete])?;
    }
    let mut allowed = statuses::server_statuses::<K>();
    if context.registry.is_dnslu() && K::KIND == Domain::KIND {
        allowed.extend(OPERATOR_STATUSES.map(Status::from_name));
    }
    object.change_statuses("the operator", &allowed, &change.remove, &change.add)?;
    object.updated = Some(context.now());
    object.save(context)?;
    object.announce(
        context,
        Notice::by_operator(Operation::Update, "Statuses changed"),
    )?;
    Ok(object.statuses)
}

impl StatusChange {
    fn deed(&self) -> String {
        let added = self.add.iter().map(|entry| format!("+{}", entry.status));
        let removed = self.remove.iter().map(|entry| format!("-{}", entry.status));
        let changes: Vec<_> = added.chain(removed).collect();
        format!(
            "changed the statuses of {} ({})",
            self.name,
            changes.join(", ")
        )
    }

    fn adds(&self, status: &Status) -> bool {
        self.add.iter().any(|entry| entry.status == *status)
    }
}
