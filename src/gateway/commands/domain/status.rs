//! `domain.status.modify`

use super::lapse;
use crate::gateway::commands::engine::{CommandError, Context, Outcome, Target};
use crate::gateway::commands::shared::status_modify;
use crate::registrar::objects::Domain;

pub async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let domain = Target::<Domain>::named_by(context).await?;
    let (outcome, version) = status_modify::carry_out(&domain, domain.find_billed()).await?;
    Ok(lapse::booking(outcome, &domain, version.as_ref()))
}
