//! The profile's poll messages.

use eppgate_epp_client::dnslu::{Event, Notice};
use eppgate_epp_client::poll::Message;
use serde::{Deserialize, Serialize};

use crate::model::context::Context;
use crate::model::object::Kind;
use crate::model::object::Object;
use crate::model::poll;

/// The transaction ids of a command whose outcome is told later.
#[derive(Clone, Serialize, Deserialize)]
pub struct Origin {
    client_id: Option<String>,
    pub server_id: String,
}

impl Origin {
    pub fn new(client_id: Option<String>) -> Self {
        Self {
            client_id,
            server_id: format!("{:032x}", rand::random::<u128>()),
        }
    }

    pub fn notice(self, event: Event) -> Notice {
        Notice {
            client_transaction_id: self.client_id,
            server_transaction_id: Some(self.server_id),
            ..unasked(event)
        }
    }
}

pub fn unasked(event: Event) -> Notice {
    Notice {
        event,
        ..Notice::default()
    }
}

impl<K: Kind> Object<K> {
    /// Queues `notice`, as one about this object.
    pub(super) fn notify(
        &self,
        context: &Context<'_>,
        recipient: &str,
        notice: Notice,
    ) -> store::Result<()> {
        let notice = Notice {
            repository_id: self.repository_id(),
            object: self.name.clone(),
            ..notice
        };
        poll::enqueue(context, recipient, &self.name, &Message::DnsLu(notice))
    }

    /// For news that has no type in the dialect.
    pub fn tell_untyped(&self, context: &Context<'_>, reason: &str) -> store::Result<()> {
        self.notify(
            context,
            &self.sponsor,
            Notice {
                reason: Some(reason.into()),
                ..Notice::default()
            },
        )
    }
}
