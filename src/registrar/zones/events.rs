//! The `zone.deployment` message.

use eppgate_payload_spec::{DomainName, Payload, format_instant};
use store::{Result, Transaction};

use super::Zone;
use crate::accounts::members;
use crate::notify::messages;

#[derive(Clone, Copy)]
pub(super) enum Event {
    /// The member's command has taken effect.
    UserDeployment,
    /// The gateway has found newer records at the master.
    SystemDeployment,
    TransferFailure,
    /// The zone is no longer served.
    GeneralError,
}

impl Event {
    fn name(self) -> &'static str {
        match self {
            Self::UserDeployment => "user-deployment",
            Self::SystemDeployment => "system-deployment",
            Self::TransferFailure => "transfer-failure",
            Self::GeneralError => "general-error",
        }
    }
}

/// The events of which the zone's member hears.
pub fn wanted(zone: &Zone) -> Vec<&str> {
    if zone.notifications.is_empty() {
        return vec![Event::TransferFailure.name(), Event::GeneralError.name()];
    }
    zone.notifications.iter().map(String::as_str).collect()
}

pub(super) fn post(tx: &Transaction<'_>, zone: &Zone, event: Event, text: &str) -> Result<()> {
    if !wanted(zone).contains(&event.name()) {
        return Ok(());
    }
    let Some(member) = members::find(tx, &zone.member)? else {
        return Ok(());
    };
    let is_deployed = matches!(event, Event::UserDeployment | Event::SystemDeployment);
    let name = DomainName::parse(&zone.name).ok();
    let mut fields = Payload::new();
    fields.push("msg.zone.id", &zone.id);
    fields.push("msg.domain.name", &zone.name);
    fields.push_opt(
        "msg.domain.name.i15d",
        name.as_ref().map(DomainName::unicode),
    );
    fields.push("msg.notification.type", event.name());
    fields.push_opt("msg.zone.serial", zone.serial.filter(|_| is_deployed));
    fields.push("msg.notification.date", format_instant(tx.now()));
    fields.push("msg.notification.msg", text);
    messages::post(tx, &member, "zone.deployment", fields)
}
