//! The one way to a registry, embedded or remote.

use std::any::Any;
use std::sync::Arc;

use eppgate_epp_client::link::{Exchange, Observer, Pool};
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use jiff::Timestamp;
use store::lease::Fence;
use store::{Store, Transaction};

use super::{Error, RegistryConfig};

/// Carries frames to one registry. The defaults suit one that is always there.
pub trait Link: Send + Sync {
    /// Sends the call's frame, but only while `fence` holds, and gives the call its answer.
    fn exchange<'a>(
        &'a self,
        call: &'a mut dyn Exchange,
        fence: Option<Arc<dyn Fence>>,
    ) -> BoxFuture<'a, Result<(), Error>>;

    /// Returns whether the gateway is logged in with this object or extension. The link logs in if
    /// it never has.
    fn offers<'a>(&'a self, uri: &'a str) -> BoxFuture<'a, Result<bool, Error>>;

    /// Waits for a first greeting, and fails if the registry is down.
    fn ready(&self) -> BoxFuture<'_, Result<(), Error>> {
        async { Ok(()) }.boxed()
    }

    /// Returns the time by the registry's clock, if it has its own and has told it.
    fn registry_time(&self) -> Option<Timestamp> {
        None
    }

    /// Returns whether an exchange fails at once with [`Error::Unreachable`].
    fn is_down(&self) -> bool {
        false
    }

    /// Returns why the link can never be used, such as a password that is missing.
    fn fault(&self) -> Option<&str> {
        None
    }

    /// Returns the pool of sessions, if the registry is remote.
    fn pool(&self) -> Option<&Pool> {
        None
    }

    /// Returns whether other nodes have all the registry's sessions. Work that any node can do is
    /// then left to them.
    fn is_left_to_others(&self) -> bool {
        false
    }

    /// Limits a process that sends one frame at a time to one session. Other nodes keep the rest of
    /// its share.
    fn keep_to_one_session(&self) {}

    /// Returns whether another program may be logged in under the gateway's id.
    fn has_other_client(&self, _tx: &Transaction<'_>) -> store::Result<bool> {
        Ok(false)
    }

    /// Returns the registry itself, if it is embedded. Only the layer that embeds it knows its
    /// type.
    fn embedded(&self) -> Option<&dyn Any> {
        None
    }

    /// Logs out.
    fn close(&self) -> BoxFuture<'_, ()> {
        async {}.boxed()
    }
}

/// What a link is made from.
pub struct LinkSetup<'a> {
    pub store: &'a Store,
    pub config: &'a RegistryConfig,
    /// The registry's TLDs, in Punycode.
    pub tlds: &'a [String],
    pub trace: Option<Arc<dyn Observer>>,
}

/// Makes the link that a registry's configuration asks for.
pub type Connect<'a> = &'a dyn Fn(LinkSetup<'_>) -> Box<dyn Link>;
