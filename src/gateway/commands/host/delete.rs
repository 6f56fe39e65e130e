//! `host.delete`

use eppgate_epp_client::host::Delete;
use eppgate_payload_spec::catalogue;
use futures_util::FutureExt;
use registrar::objects::{Host, Kind};

use super::rights;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, Target};
use crate::commands::shared::delete::Deletion;
use crate::commands::shared::statuses;
use crate::commands::shared::statuses::Action;

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::HOST_DELETE,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Host),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let host = Target::<Host>::named_by(context).await?;
    let planning = async {
        let found = rights::find_own(&host).await?;
        statuses::check(&found, Action::Delete)?;
        rights::check_unshared(&host, &found).await?;
        rights::check_unawaited(&host, &found).await?;
        Ok(Deletion::of(
            &found,
            Delete {
                name: host.name.clone(),
            },
        ))
    };
    context.plan(planning).await?.carry_out(&host).await
}
