//! The `zone.deployment` message.

use eppgate_payload_spec::{DomainName, Payload, format_instant, keys};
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

/// Returns the events of which the zone's member hears.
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
    let domain = keys::DOMAIN.in_message();
    let mut fields = Payload::new();
    fields.push(keys::MSG_ZONE_ID, &zone.id);
    fields.push(domain.name(), &zone.name);
    fields.push_opt(
        domain.unicode_name(),
        name.as_ref().map(DomainName::unicode),
    );
    fields.push(keys::MSG_NOTIFICATION_TYPE, event.name());
    fields.push_opt(keys::MSG_ZONE_SERIAL, zone.serial.filter(|_| is_deployed));
    fields.push(keys::MSG_NOTIFICATION_DATE, format_instant(tx.now()));
    fields.push(keys::MSG_NOTIFICATION_MSG, text);
    messages::post(tx, &member, "zone.deployment", fields)
}
