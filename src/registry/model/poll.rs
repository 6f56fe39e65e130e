//! Each registrar's queue of messages (RFC 5730, section 2.9.2.3).

use eppgate_epp_client::poll::Message;
use store::Json;

use super::context::Context;

pub fn enqueue(
    context: &Context<'_>,
    recipient: &str,
    text: &str,
    message: &Message,
) -> store::Result<()> {
    let Context {
        transaction,
        registry,
        ..
    } = context;
    let number = transaction.next_number("registry_messages")?;
    transaction.execute(
        "INSERT INTO registry_messages (registry, client, number, queued, text, data)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6)",
        &[
            &registry.id,
            &recipient,
            &number,
            &context.now(),
            &text,
            &Json(message),
        ],
    )?;
    transaction.execute(
        "INSERT INTO registry_queues (registry, client, length) VALUES (?1, ?2, 1)
         ON CONFLICT (registry, client) DO UPDATE SET length = registry_queues.length + 1",
        &[&registry.id, &recipient],
    )?;
    Ok(())
}
