//! What the registry's operator sees and decides.

mod applications;
mod auctions;
mod eligibility;
mod forwardings;
mod statuses;

use common::actions;
use common::actions::Actor;
use eppgate_epp_client::{Refusal, ResultCode};
use store::Transaction;

pub use self::applications::OpenApplication;
pub use self::auctions::{AuctionVerb, RunningAuction};
pub use self::statuses::{ObjectKind, StatusChange};
use crate::model::context::{Context, Failure, Outcome};
use crate::service::Registry;

impl Registry {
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
