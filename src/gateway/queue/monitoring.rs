//! What the gateway tells those who watch it: whether it is ready, and what it has answered.

use std::time::{Duration, Instant};

use jiff::Timestamp;
use tokio::sync::Mutex;

use super::Gateway;
use crate::{command_log, counters};

/// Anyone may ask, so one trial commit answers for this long.
const TRIAL_VALIDITY: Duration = Duration::from_secs(1);
const TRIAL_PATIENCE: Duration = Duration::from_secs(3);

/// When the latest trial commit ended, and whether it succeeded.
pub(super) type Trial = Mutex<Option<(Instant, bool)>>;

/// A command that has its response.
pub(super) struct Answered<'a> {
    pub request_type: &'a str,
    pub member: &'a str,
    pub transaction: Option<&'a str>,
    pub submitted: Timestamp,
    pub response: &'a str,
}

impl Gateway {
    /// Returns the reason why this node should get no requests, if there is one. A registry that is
    /// down is no reason, since it is down for all nodes.
    pub async fn hindrance(&self) -> Option<&'static str> {
        if self.0.stopping.is_cancelled() {
            return Some("the server is stopping");
        }
        if !self.can_write().await {
            return Some("the store cannot be written");
        }
        let has_lease = self
            .0
            .membership
            .lease()
            .is_some_and(|lease| lease.is_trusted());
        (!has_lease).then_some("this node has no lease")
    }

    async fn can_write(&self) -> bool {
        let mut latest = self.0.trial.lock().await;
        if let Some((_, succeeded)) = latest.filter(|(end, _)| end.elapsed() < TRIAL_VALIDITY) {
            return succeeded;
        }
        // An empty commit would succeed on a full disk.
        let writing = self.0.store.write(|tx| tx.next_number("readiness"));
        let succeeded = matches!(
            tokio::time::timeout(TRIAL_PATIENCE, writing).await,
            Ok(Ok(_))
        );
        *latest = Some((Instant::now(), succeeded));
        succeeded
    }

    pub(super) fn report(&self, answered: Answered<'_>) {
        let Answered {
            request_type,
            member,
            transaction,
            submitted,
            response,
        } = answered;
        let result = command_log::result_number(response).unwrap_or_default();
        let latency = self.0.store.clock().now().duration_since(submitted);
        counters::count_answer(request_type, result, latency);
        let seconds = latency.as_secs_f64();
        tracing::debug!(
            member,
            transaction,
            request_type,
            result,
            seconds,
            "answered"
        );
    }
}

#[cfg(test)]
mod tests {
    use registrar::backend::{LinkSetup, Registries, RegistryConfig, RemoteLink};
    use store::Store;

    use super::*;

    #[tokio::test]
    async fn a_node_that_cannot_write_or_is_stopping_is_not_ready() {
        let (store, _folder) = Store::temporary().await.unwrap();
        let config = RegistryConfig {
            remote: Some(Default::default()),
            ..Default::default()
        };
        let connect =
            |setup: LinkSetup<'_>| Box::new(RemoteLink::new(&setup, &Default::default())) as _;
        let registries = Registries::new(&store, &[config], None, &connect).unwrap();
        let gateway = Gateway::new(store, registries, Default::default());
        assert_eq!(gateway.hindrance().await, None);

        gateway
            .store()
            .write(|tx| tx.execute("DROP TABLE sequences", &[]))
            .await
            .unwrap();
        tokio::time::sleep(TRIAL_VALIDITY).await;
        assert_eq!(
            gateway.hindrance().await,
            Some("the store cannot be written")
        );

        gateway.0.stopping.cancel();
        assert_eq!(gateway.hindrance().await, Some("the server is stopping"));
    }
}
