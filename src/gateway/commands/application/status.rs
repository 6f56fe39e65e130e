//! `application.status.modify`

use eppgate_epp_client::launch::Form;
use eppgate_payload_spec::{Payload, catalogue, keys};
use futures_util::FutureExt;
use registrar::objects::Domain;

use super::Case;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Found, Outcome};
use crate::commands::shared::fields::against_policy;
use crate::commands::shared::status_modify::Plan;
use crate::commands::shared::statuses::AUTORENEW_DISABLED;
use crate::commands::shared::{status_modify, statuses};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::APPLICATION_STATUS_MODIFY,
    |context| run(context).boxed(),
    |survey| survey.application(),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let case = Case::open(context, Form::Update).await?;
    let Plan {
        difference,
        local_data,
    } = context.plan(plan(&case)).await?;
    let receipt = match difference.send(&case.target).await? {
        Ok(receipt) => receipt,
        Err(refusal) => return Ok(Outcome::refused(refusal)),
    };
    let update = difference.as_update::<Domain>(&case.target.name);
    let application = case
        .refreshed(&receipt, &update, local_data.clone())
        .await?;
    let now = Found::stored(application.details.domain.clone(), local_data);
    let mut body = Payload::new();
    body.push(keys::APPLICATION_STATUS, statuses::shown(&now).join(","));
    Ok(Outcome::confirmed(&receipt, body).then(move |tx| application.save(tx)))
}

async fn plan(case: &Case<'_>) -> Result<Plan, CommandError> {
    case.check_changeable()?;
    let plan = status_modify::plan(&case.target, case.find().await?, &keys::APPLICATION)?;
    if plan
        .local_data
        .statuses
        .iter()
        .any(|name| name == AUTORENEW_DISABLED)
    {
        let advice = "an application does not renew: set this once you have the domain";
        return Err(against_policy(&keys::APPLICATION_STATUS_ADD, advice)
            .value(AUTORENEW_DISABLED)
            .into());
    }
    Ok(plan)
}
