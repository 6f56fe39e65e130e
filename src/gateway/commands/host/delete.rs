//! `host.delete`

use eppgate_epp_client::host::Delete;

use super::rights;
use crate::gateway::commands::engine::{CommandError, Context, Outcome, Target};
use crate::gateway::commands::shared::delete::Deletion;
use crate::gateway::commands::shared::statuses;
use crate::gateway::commands::shared::statuses::Action;
use crate::registrar::objects::Host;

pub async fn run(context: &Context) -> Result<Outcome, CommandError> {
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
