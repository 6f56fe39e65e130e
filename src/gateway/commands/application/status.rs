//! `application.status.modify`

use eppgate_epp_client::launch::Form;
use eppgate_payload_spec::Payload;

use super::Case;
use crate::gateway::commands::engine::{Context, Found, Outcome, Stop};
use crate::gateway::commands::shared::fields::against_policy;
use crate::gateway::commands::shared::status_modify::Plan;
use crate::gateway::commands::shared::statuses::AUTORENEW_DISABLED;
use crate::gateway::commands::shared::{status_modify, statuses};
use crate::registrar::objects::Domain;

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let case = Case::open(context, Form::Update).await?;
    let Plan { difference, extras } = context.plan(plan(&case)).await?;
    let receipt = match difference.send(&case.target).await? {
        Ok(receipt) => receipt,
        Err(refusal) => return Ok(Outcome::refused(refusal)),
    };
    let update = difference.as_update::<Domain>(&case.target.name);
    let application = case.refreshed(&receipt, &update, extras.clone()).await?;
    let now = Found::stored(application.details.domain.clone(), extras);
    let mut body = Payload::new();
    body.push("application.status", statuses::shown(&now).join(","));
    Ok(Outcome::confirmed(&receipt, body).then(move |tx| application.save(tx)))
}

async fn plan(case: &Case<'_>) -> Result<Plan, Stop> {
    case.check_changeable()?;
    let plan = status_modify::plan(&case.target, case.find().await?)?;
    if plan.extras.statuses.iter().any(|name| name == AUTORENEW_DISABLED) {
        let advice = "an application does not renew: set this once you have the domain";
        return Err(against_policy("application.status.add", advice)
            .value(AUTORENEW_DISABLED)
            .into());
    }
    Ok(plan)
}
