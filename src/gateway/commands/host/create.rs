//! `host.create`

use eppgate_epp_client::host::Create;
use eppgate_payload_spec::{catalogue, keys};
use futures_util::FutureExt;
use jiff::Timestamp;
use registrar::objects::{Host, Kind};
use serde::{Deserialize, Serialize};

use super::presence::Presence;
use super::rights;
use crate::commands::declaration::Declaration;
use crate::commands::drivers;
use crate::commands::engine::{Change, CommandError, Context, Outcome, Target};
use crate::commands::shared::{create, describe, fields};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::HOST_CREATE,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Host),
)
.creating()];

#[derive(Serialize, Deserialize)]
pub struct Creation {
    #[serde(flatten)]
    frame: Create,
    /// Whether the registry had no such host when the command began.
    #[serde(default)]
    was_absent: bool,
}

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let host = Target::<Host>::named_by(context).await?;
    let creation = context.plan(plan(&host)).await?;
    let receipt = host.apply("create", &creation).await?;
    let version = host.version(fields::new_local_data(context)).await?;

    let body = match &version {
        Some(version) => describe::identity(&version.info),
        None => describe::names(&keys::HOST, &host.name),
    };
    Ok(Outcome::confirmed(&receipt, body).saving(version))
}

async fn plan(host: &Target<'_, Host>) -> Result<Creation, CommandError> {
    rights::check_parent(host).await?;
    host.check_unowned().await?;
    rights::check_room(host, 1).await?;
    let addresses = fields::addresses(&host.context.request, &keys::HOST_ADDR_N_VALUE);
    drivers::of(host.backend).check_host_addresses(host, &addresses)?;
    let was_absent =
        CommandError::split_refusal(Presence::of(host).await)?.is_ok_and(|found| found.is_absent());
    Ok(Creation {
        frame: Create {
            name: host.name.clone(),
            addresses,
        },
        was_absent,
    })
}

impl Creation {
    /// Returns the creation of a host that the registry was seen to lack.
    pub fn of_absent(frame: Create) -> Self {
        Self {
            frame,
            was_absent: true,
        }
    }
}

impl Change<Host> for Creation {
    type Frame = Create;

    fn frame(&self) -> &Create {
        &self.frame
    }

    /// A registry's clock may be off, and it may drop addresses, so dates and addresses count only
    /// if nothing else tells.
    async fn has_landed(
        &self,
        target: &Target<'_, Host>,
        sent: Timestamp,
    ) -> Result<bool, CommandError> {
        if self.was_absent {
            return Ok(target.sponsored_info().await?.is_some());
        }
        let made = create::made_since(target, sent, None).await?;
        Ok(made.is_some_and(|host| fields::reflects(&host.addresses, &self.frame.addresses, &[])))
    }
}
