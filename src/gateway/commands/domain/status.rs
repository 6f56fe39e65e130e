//! `domain.status.modify`

use registrar::objects::Domain;

use super::lapse;
use crate::commands::engine::{CommandError, Context, Outcome, Target};
use crate::commands::shared::status_modify;

pub async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let domain = Target::<Domain>::named_by(context).await?;
    let (outcome, version) = status_modify::carry_out(&domain, domain.find_billed()).await?;
    Ok(lapse::booking(outcome, &domain, version.as_ref()))
}
