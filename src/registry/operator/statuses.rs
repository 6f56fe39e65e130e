//! The `server*` statuses, which the operator sets.

use common::actions::Actor;
use eppgate_epp_client::change::Operation;
use eppgate_epp_client::{Status, StatusEntry};

use crate::model::contact::Contact;
use crate::model::context::{Context, Outcome};
use crate::model::domain::Domain;
use crate::model::email::Email;
use crate::model::host::Host;
use crate::model::object::{Kind, Notice, Object};
use crate::model::protection::Protection;
use crate::model::statuses;
use crate::model::transfer::Transferable;
use crate::model::watch::Watch;
use crate::service::Registry;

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
    /// Returns whether the registry has this object.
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

    /// Changes an object's statuses and tells its sponsor. Returns the statuses that the operator
    /// and the sponsor have now set.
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
}

/// Cancels a pending transfer where needed, because `serverTransferProhibited` cannot stand beside
/// `pendingTransfer` (RFC 5731, section 2.3).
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
    if K::KIND == Domain::KIND {
        let further = context.registry.behaviour.operator_statuses;
        allowed.extend(further.iter().map(|name| Status::from_name(name)));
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
