//! The profile's poll messages.

use eppgate_epp_client::dnslu::{Event, Notice};
use eppgate_epp_client::poll::Message;

use crate::model::behaviour::ChangeReport;
use crate::model::context::Context;
use crate::model::dnslu::Origin;
use crate::model::object::{Kind, Object};
use crate::model::poll;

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
    /// Queues `notice` as a message about this object.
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
}

/// Queues news that has no type in the dialect.
pub fn report_change(context: &Context<'_>, report: ChangeReport<'_>) -> store::Result<()> {
    let notice = Notice {
        repository_id: report.repository_id,
        object: report.name.to_owned(),
        reason: Some(report.reason.into()),
        ..Notice::default()
    };
    poll::enqueue(
        context,
        report.sponsor,
        report.name,
        &Message::DnsLu(notice),
    )
}
