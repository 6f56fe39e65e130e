//! `host.delete`

use eppgate_epp_client::host::Delete;

use super::rights;
use crate::commands::engine::{Context, Outcome, Stop, Target};
use crate::commands::shared::delete::Deletion;
use crate::commands::shared::statuses::{self, Action};
use crate::objects::Host;

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let host = Target::<Host>::named_by(context).await?;
    let planning = async {
        let found = rights::find_own(&host).await?;
        statuses::check(&found, Action::Delete)?;
        rights::check_unshared(&host, &found).await?;
        rights::check_unawaited(&host, &found).await?;
        Ok(Deletion::of(&found, Delete { name: host.name.clone() }))
    };
    context.plan(planning).await?.carry_out(&host).await
}
