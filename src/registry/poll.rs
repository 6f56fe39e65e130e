//! Each registrar's queue of messages (RFC 5730, section 2.9.2.3).

use eppgate_epp_client::change::{Change, Operation, State};
use eppgate_epp_client::eligibility::REVOKED;
use eppgate_epp_client::poll::{Acknowledge, Message};
use eppgate_epp_client::{MessageQueue, Response, ResultCode, namespace};

use super::flow::{Context, Element, Outcome, answer};
use super::object::{Kind, Object};
use crate::store::{self, Json};

/// What was done to an object without its sponsor's asking, by whom and why.
pub struct Notice {
    operation: Operation,
    who: &'static str,
    /// Whether it is a delete that takes effect at once, with refunds.
    is_revocation: bool,
    /// At most 32 characters.
    reason: &'static str,
}

impl Notice {
    pub fn timed(operation: Operation, reason: &'static str) -> Self {
        Self { operation, who: "life cycle", is_revocation: false, reason }
    }

    pub fn by_operator(operation: Operation, reason: &'static str) -> Self {
        Self { operation, who: "operator", is_revocation: false, reason }
    }

    pub fn revoked(reason: &'static str) -> Self {
        Self { is_revocation: true, ..Self::by_operator(Operation::Delete, reason) }
    }
}

impl<K: Kind> Object<K> {
    /// Shows the sponsor the object as it is (RFC 8590): after the change, or before a purge.
    pub fn announce(&self, context: &Context<'_>, notice: Notice) -> store::Result<()> {
        let Notice { operation, who, is_revocation, reason } = notice;
        let is_last = is_revocation || operation == Operation::AutoPurge;
        if context.registry.is_dnslu() {
            return self.tell_untyped(context, reason);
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
        let message = K::report(&Context { client: &self.sponsor, ..*context }, self, change)?;
        enqueue(context, &self.sponsor, &format!("{reason}: {} {}", K::KIND, self.name), &message)
    }
}

pub fn enqueue(
    context: &Context<'_>,
    recipient: &str,
    text: &str,
    message: &Message,
) -> store::Result<()> {
    let Context { transaction, registry, .. } = context;
    let number = transaction.next_number("registry_messages")?;
    transaction.execute(
        "INSERT INTO registry_messages (registry, client, number, queued, text, data)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6)",
        &[&registry.id, &recipient, &number, &context.now(), &text, &Json(message)],
    )?;
    transaction.execute(
        "INSERT INTO registry_queues (registry, client, length) VALUES (?1, ?2, 1)
         ON CONFLICT (registry, client) DO UPDATE SET length = registry_queues.length + 1",
        &[&registry.id, &recipient],
    )?;
    Ok(())
}

/// Shows the oldest message, until it is acknowledged.
pub fn request(context: &Context<'_>) -> Outcome {
    let oldest: Option<(i64, _, _, Json<Message>)> = context.transaction.optional(
        "SELECT number, queued, text, data FROM registry_messages
         WHERE registry = ?1 AND client = ?2 ORDER BY number LIMIT 1",
        &[&context.registry.id, &context.client],
    )?;
    let Some((number, queued, text, Json(message))) = oldest else {
        return answer(ResultCode::NO_MESSAGES, ());
    };
    let queue = MessageQueue { count: length(context)?, id: number.to_string(), queued, text };
    let response = answer(ResultCode::ACKNOWLEDGE_TO_DEQUEUE, message)?;
    Ok(Response { message_queue: Some(queue), ..response })
}

pub fn acknowledge(context: &Context<'_>, command: Acknowledge) -> Outcome {
    let Context { transaction, registry, client, .. } = context;
    let id = command.message_id;
    let removed = transaction.execute(
        "DELETE FROM registry_messages WHERE registry = ?1 AND client = ?2 AND number = ?3",
        &[&registry.id, client, &id.parse::<i64>().ok()],
    )?;
    if removed == 0 {
        let reason = format!("message {id} is not in your queue; use the msgID that a poll shows");
        let element = Element(namespace::EPP, "poll");
        return Err(element.refuse(ResultCode::OBJECT_DOES_NOT_EXIST, id, reason));
    }
    transaction.execute(
        "UPDATE registry_queues SET length = length - 1 WHERE registry = ?1 AND client = ?2",
        &[&registry.id, client],
    )?;
    let count = length(context)?;
    let message_queue = (count > 0).then(|| MessageQueue { count, id, ..MessageQueue::default() });
    Ok(Response { message_queue, ..Response::default() })
}

fn length(context: &Context<'_>) -> store::Result<u64> {
    context.transaction.one(
        "SELECT length FROM registry_queues WHERE registry = ?1 AND client = ?2",
        &[&context.registry.id, &context.client],
    )
}
