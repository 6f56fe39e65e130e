//! Whether a registry has a host.

use eppgate_payload_spec::ResultCode;
use registrar::objects::Host;

use crate::commands::engine::{CommandError, Target};

pub enum Presence {
    Absent,
    /// Some registries show a host only to its sponsor, and let any registrar delegate to it.
    Hidden,
    Shown(Box<Host>),
}

impl Presence {
    pub async fn of(host: &Target<'_, Host>) -> Result<Self, CommandError> {
        match host.info().await {
            Ok(None) => Ok(Self::Absent),
            Ok(Some(info)) => Ok(Self::Shown(info.into())),
            Err(CommandError::Refused(refusal))
                if refusal.code == ResultCode::AUTHORIZATION_ERROR =>
            {
                Ok(Self::Hidden)
            }
            Err(error) => Err(error),
        }
    }

    pub fn is_absent(&self) -> bool {
        matches!(self, Self::Absent)
    }
}
