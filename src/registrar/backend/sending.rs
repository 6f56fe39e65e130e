//! The exchange of a command for its response, and what is known of the link that carries them.

use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use eppgate_epp_client::link::{Call, Pool};
use eppgate_epp_client::{Command, Response, ResultCode};
use jiff::Timestamp;
use store::lease::Fence;

use super::remote::RemoteConfig;
use super::{Backend, Error, Link};

/// The pause before each further try of a read that was answered with 2400, as registries do under
/// load.
const READ_PAUSES: [Duration; 3] = [
    Duration::from_millis(50),
    Duration::from_millis(150),
    Duration::from_millis(400),
];

impl Backend {
    pub fn link(&self) -> &dyn Link {
        &*self.link
    }

    pub fn is_remote(&self) -> bool {
        self.remote.is_some()
    }

    pub fn remote(&self) -> Option<&RemoteConfig> {
        self.remote.as_ref()
    }

    /// Returns the sessions with the registry, if it is remote.
    pub fn pool(&self) -> Option<&Pool> {
        self.link.pool()
    }

    /// Returns whether other nodes have all the registry's sessions. Work that any node can do is
    /// then left to them.
    pub fn is_left_to_others(&self) -> bool {
        self.link.is_left_to_others()
    }

    /// Returns the time by the registry's clock, or by the gateway's until a remote one has
    /// greeted.
    pub fn now(&self) -> Timestamp {
        self.link
            .registry_time()
            .unwrap_or_else(|| self.store.clock().now())
    }

    /// Works like [`Self::now`], but waits for a first greeting, and fails if the registry is down.
    pub async fn now_if_reachable(&self) -> Result<Timestamp, Error> {
        self.link.ready().await?;
        Ok(self.now())
    }

    /// Returns whether the registry commits to the gateway's own log, whose next flush then covers
    /// both.
    pub fn shares_store(&self) -> bool {
        !self.is_remote()
    }

    /// Returns whether `send` fails at once with [`Error::Unreachable`].
    pub fn is_down(&self) -> bool {
        self.link.is_down()
    }

    /// Returns whether the gateway is logged in with this object or extension. The link logs in if
    /// it never has.
    pub async fn offers(&self, uri: &str) -> Result<bool, Error> {
        self.link.offers(uri).await
    }

    pub async fn send<C: Command>(&self, command: &C) -> Result<Response<C::Data>, Error> {
        self.send_fenced(command, None).await
    }

    /// Works like [`Self::send`], but only while `fence` holds.
    pub async fn send_fenced<C: Command>(
        &self,
        command: &C,
        fence: Option<Arc<dyn Fence>>,
    ) -> Result<Response<C::Data>, Error> {
        let mut pauses = READ_PAUSES.iter().filter(|_| command.is_read());
        let mut response = loop {
            let mut call = Call::new(command, &self.next_transaction_id());
            self.link.exchange(&mut call, fence.clone()).await?;
            match call.into_response() {
                Err(Error::Refused(refusal)) if refusal.code == ResultCode::COMMAND_FAILED => {
                    let pause = pauses.next().ok_or(Error::Refused(refusal))?;
                    tokio::time::sleep(*pause).await;
                }
                answer => break answer?,
            }
        };
        if let Some(identity) = command.identity(&mut response.data) {
            self.fill_in(identity)
                .await
                .map_err(|error| Error::Lost(error.to_string()))?;
        }
        Ok(response)
    }

    fn next_transaction_id(&self) -> String {
        format!(
            "eg-{:016x}",
            self.transactions.fetch_add(1, Ordering::Relaxed)
        )
    }
}
