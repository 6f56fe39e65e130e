//! Reads and acknowledges a registrar's messages (RFC 5730, section 2.9.2.3).

use eppgate_epp_client::poll::{Acknowledge, Message};
use eppgate_epp_client::{MessageQueue, Response, ResultCode, namespace};
use store::Json;

use crate::model::context::{Context, Element, Outcome, answer};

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
    let queue = MessageQueue {
        count: length(context)?,
        id: number.to_string(),
        queued,
        text,
    };
    let response = answer(ResultCode::ACKNOWLEDGE_TO_DEQUEUE, message)?;
    Ok(Response {
        message_queue: Some(queue),
        ..response
    })
}

pub fn acknowledge(context: &Context<'_>, command: Acknowledge) -> Outcome {
    let Context {
        transaction,
        registry,
        client,
        ..
    } = context;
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
    let message_queue = (count > 0).then(|| MessageQueue {
        count,
        id,
        ..MessageQueue::default()
    });
    Ok(Response {
        message_queue,
        ..Response::default()
    })
}

fn length(context: &Context<'_>) -> store::Result<u64> {
    context.transaction.one(
        "SELECT length FROM registry_queues WHERE registry = ?1 AND client = ?2",
        &[&context.registry.id, &context.client],
    )
}
