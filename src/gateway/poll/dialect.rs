//! Messages that only one registry's dialect has.

use eppgate_epp_client::poll::Message;
use futures_util::future::BoxFuture;
use registrar::objects::Kind;
use store::Result;

use super::Poller;

/// What the poller needs of a message that it leaves to a dialect's own file.
pub(super) trait DialectMessage: Sync {
    /// Returns the object that the message is about, if the gateway understands the message.
    fn object(&self) -> Option<(Kind, &str)>;

    /// Returns the message as the operator sees it if the gateway does not understand it.
    fn to_text(&self) -> Option<String>;

    /// Handles the message that is stored under `id`. Returns false if it has to wait.
    fn handle<'a>(&self, poller: &'a Poller, id: Option<i64>) -> BoxFuture<'a, Result<bool>>;
}

pub(super) fn of(message: &Message) -> Option<&dyn DialectMessage> {
    match message {
        Message::DnsLu(notice) => Some(notice),
        _ => None,
    }
}
