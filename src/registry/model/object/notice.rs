//! Tells a sponsor what was done to its object (RFC 8590).

use eppgate_epp_client::change::{Change, Operation, State};
use eppgate_epp_client::eligibility::REVOKED;

use super::{Kind, Object};
use crate::model::behaviour::ChangeReport;
use crate::model::context::Context;
use crate::model::poll::enqueue;

/// What was done to an object without its sponsor's asking, by whom and why.
pub struct Notice {
    operation: Operation,
    who: &'static str,
    /// Whether the change is a delete that takes effect at once, with refunds.
    is_revocation: bool,
    /// The reason, in at most 32 characters.
    reason: &'static str,
}

impl Notice {
    pub fn timed(operation: Operation, reason: &'static str) -> Self {
        Self {
            operation,
            who: "life cycle",
            is_revocation: false,
            reason,
        }
    }

    pub fn by_operator(operation: Operation, reason: &'static str) -> Self {
        Self {
            operation,
            who: "operator",
            is_revocation: false,
            reason,
        }
    }

    pub fn revoked(reason: &'static str) -> Self {
        Self {
            is_revocation: true,
            ..Self::by_operator(Operation::Delete, reason)
        }
    }
}

impl<K: Kind> Object<K> {
    pub fn change_report<'a>(&'a self, reason: &'a str) -> ChangeReport<'a> {
        ChangeReport {
            sponsor: &self.sponsor,
            name: &self.name,
            repository_id: self.repository_id(),
            reason,
        }
    }

    /// Shows the sponsor the object as it is: after the change, or before a purge.
    pub fn announce(&self, context: &Context<'_>, notice: Notice) -> store::Result<()> {
        let Notice {
            operation,
            who,
            is_revocation,
            reason,
        } = notice;
        let is_last = is_revocation || operation == Operation::AutoPurge;
        if let Some(report_change) = context.registry.behaviour.report_change {
            return report_change(context, self.change_report(reason));
        }
        let change = Change {
            operation,
            sub_operation: is_revocation.then(|| REVOKED.into()),
            state: if is_last { State::Before } else { State::After },
            time: context.now(),
            server_transaction_id: format!("{:032x}", rand::random::<u128>()),
            who: who.into(),
            reason: Some(reason.into()),
            ..Change::default()
        };
        let message = K::report(
            &Context {
                client: &self.sponsor,
                ..*context
            },
            self,
            change,
        )?;
        enqueue(
            context,
            &self.sponsor,
            &format!("{reason}: {} {}", K::KIND, self.name),
            &message,
        )
    }
}
