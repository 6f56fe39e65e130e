//! `domain.status.modify`

use eppgate_payload_spec::catalogue;
use futures_util::FutureExt;
use registrar::objects::{Domain, Kind};

use super::lapse;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, Target};
use crate::commands::shared::status_modify;

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::DOMAIN_STATUS_MODIFY,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Domain),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let domain = Target::<Domain>::named_by(context).await?;
    let (outcome, version) = status_modify::carry_out(&domain, domain.find_billed()).await?;
    Ok(lapse::booking(outcome, &domain, version.as_ref()))
}
