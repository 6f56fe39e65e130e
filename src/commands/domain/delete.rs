//! `domain.delete`

use eppgate_epp_client::domain::Delete;

use crate::commands::engine::{Context, Outcome, Stop, Target};
use crate::commands::shared::delete::Deletion;
use crate::objects::Domain;

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let domain = Target::<Domain>::named_by(context).await?;
    let planning =
        async { Ok(Deletion::of(&domain.find_own().await?, Delete { name: domain.name.clone() })) };
    context.plan(planning).await?.carry_out(&domain).await
}
