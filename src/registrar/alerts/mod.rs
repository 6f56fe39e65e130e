//! What the operator must look into. An alert is logged, kept for the console, and sent to every
//! member of the secretariat.

pub mod alert_list;

use eppgate_payload_spec::{Payload, keys};
use store::{Result, Transaction};

use crate::accounts::{Member, members};
use crate::notify::messages;
use crate::objects::Kind;
use crate::objects::changes::Notice;

const MESSAGE_TYPE: &str = "registry.alert";

/// Raises an alert. `text` says in whole sentences what happened to the object and what to do about
/// it. The same text about the same object is raised only once.
pub fn raise(
    tx: &Transaction<'_>,
    registry: &str,
    kind: Kind,
    name: &str,
    text: &str,
) -> Result<()> {
    let object = format!("{kind} {name}");
    raise_once(tx, registry, &object, text, |member, fields| {
        Notice::about(registry, kind, name).post(tx, &member.id, MESSAGE_TYPE, fields)
    })
}

/// Works like [`raise`], for trouble with a command that no registry has caused.
pub fn raise_on_command(tx: &Transaction<'_>, command: i64, text: &str) -> Result<()> {
    raise_once(
        tx,
        "the gateway",
        &format!("command {command}"),
        text,
        |member, fields| messages::post(tx, member, MESSAGE_TYPE, fields),
    )
}

fn raise_once(
    tx: &Transaction<'_>,
    registry: &str,
    object: &str,
    text: &str,
    post: impl Fn(&Member, Payload) -> Result<()>,
) -> Result<()> {
    let sql = "SELECT 1 FROM alerts WHERE registry = ?1 AND object = ?2 AND text = ?3 LIMIT 1";
    if tx.exists(sql, &[&registry, &object, &text])? {
        return Ok(());
    }
    tx.execute(
        "INSERT INTO alerts (id, raised, registry, object, text) VALUES (?1, ?2, ?3, ?4, ?5)",
        &[
            &tx.next_number("alerts")?,
            &tx.now(),
            &registry,
            &object,
            &text,
        ],
    )?;
    tracing::warn!(registry, object, text, "an alert for the operator");
    for member in members::secretariat(tx)? {
        let mut fields = Payload::new();
        fields.push(keys::MSG_ALERT_TEXT, text);
        post(&member, fields)?;
        members::mail(
            tx,
            &member,
            format!("Alert: {object} at {registry}"),
            format!("{text}\n"),
        )?;
    }
    Ok(())
}
