//! `application.modify`: the request replaces all data, and the registry gets the difference.

use eppgate_epp_client::AuthInfo;
use eppgate_epp_client::domain::Update;
use eppgate_epp_client::launch::Form;
use eppgate_payload_spec::{Payload, catalogue, keys};
use futures_util::FutureExt;
use registrar::objects::{Kind, LocalData};
use serde::{Deserialize, Serialize};

use super::{Case, refuse_glue};
use crate::commands::contact::autosync::Copy;
use crate::commands::declaration::Declaration;
use crate::commands::domain::idn;
use crate::commands::domain::name_servers::{Delegation, HostWork};
use crate::commands::domain::prerequisites::Prerequisites;
use crate::commands::engine::{CommandError, Context, Outcome, Receipt, name_in};
use crate::commands::registration::contacts::Contacts;
use crate::commands::shared::fields;
use crate::commands::shared::fields::{against_policy, without};
use crate::commands::shared::statuses::Action;

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::APPLICATION_MODIFY,
    |context| run(context).boxed(),
    |survey| survey.application(),
)];

#[derive(Serialize, Deserialize)]
struct Plan {
    copies: Vec<Copy>,
    hosts: Vec<HostWork>,
    frame: Update,
    #[serde(rename = "extras")]
    local_data: LocalData,
}

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let case = Case::open(context, Form::Update).await?;
    let plan = context.plan(plan(&case)).await?;

    let mut prerequisites = Prerequisites::default();
    prerequisites
        .make_contacts(&case.target, &plan.copies)
        .await?;
    prerequisites
        .work_on_hosts(&case.target, &plan.hosts)
        .await?;
    let updated = match prerequisites.refusal.take() {
        Some(refusal) => Err(refusal),
        None if plan.frame.is_empty() => Ok(Receipt::default()),
        None => CommandError::split_refusal(case.target.apply("update", &plan.frame).await)?,
    };
    let receipt = match updated {
        Ok(receipt) => receipt,
        Err(refusal) => return Ok(prerequisites.recorded_by(Outcome::refused(refusal))),
    };
    let application = case
        .refreshed(&receipt, &plan.frame, plan.local_data)
        .await?;
    let outcome = prerequisites.recorded_by(Outcome::confirmed(&receipt, Payload::new()));
    Ok(outcome.then(move |tx| application.save(tx)))
}

async fn plan(case: &Case<'_>) -> Result<Plan, CommandError> {
    case.check_changeable()?;
    let domain = &case.target;
    let request = &domain.context.request;
    let name = domain.name.clone();
    if let Some(other) = name_in(request, Kind::Domain, "domain").filter(|given| *given != name) {
        let advice = format!("the name cannot change: repeat {name}, or apply for the other");
        return Err(against_policy(&keys::DOMAIN_NAME, advice)
            .value(other)
            .into());
    }
    let found = case.find_for(Action::Update).await?;
    let mut local_data = fields::replaced_local_data(domain.context, found.local_data.clone());
    idn::keep_table(domain, &found.local_data, &mut local_data)?;
    let current = &found.info;
    let held = Contacts::of(&found.info, &found.local_data);
    let (wanted, copies) = Contacts::read(domain, &held).await?;
    let Delegation {
        names: servers,
        work: hosts,
    } = Delegation::read(domain).await?;
    refuse_glue(domain, &hosts)?;

    let mut frame = Update {
        name,
        ..Default::default()
    };
    frame.add.contacts = without(&wanted.standard(), &held.standard());
    frame.remove.contacts = without(&held.standard(), &wanted.standard());
    let registrant = wanted.registrant();
    frame.registrant = (registrant != current.registrant).then(|| registrant.unwrap_or_default());
    let names: Vec<_> = current
        .name_servers
        .names()
        .map(str::to_lowercase)
        .collect();
    frame.add.name_servers = without(&servers, &names).into();
    frame.remove.name_servers = without(&names, &servers).into();
    let auth_info = request.get(keys::APPLICATION_AUTHINFO).map(AuthInfo::from);
    frame.auth_info = auth_info.filter(|wanted| current.auth_info.as_ref() != Some(wanted));
    Ok(Plan {
        copies,
        hosts,
        frame,
        local_data: LocalData {
            other_contacts: wanted.others(),
            ..local_data
        },
    })
}
