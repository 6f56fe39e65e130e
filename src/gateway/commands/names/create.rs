//! `email.create`, `watch.create` and `protection.create`

use common::money::Money;
use eppgate_epp_client::Period;
use eppgate_epp_client::grace::Status::AddPeriod;
use eppgate_payload_spec::catalogue;
use futures_util::FutureExt;
use registrar::billing;
use registrar::objects::{Email, Kind, LocalData, Protection, Watch};
use serde::{Deserialize, Serialize};

use super::{Service, Wanted};
use crate::commands::contact::autosync::Copy;
use crate::commands::declaration::Declaration;
use crate::commands::domain::prerequisites::Prerequisites;
use crate::commands::engine::{CommandError, Context, Outcome, Target, chosen_registry};
use crate::commands::registration::contacts::Contacts;
use crate::commands::registration::price::{Order, Price};
use crate::commands::registration::{period, price};
use crate::commands::shared::{create, describe, fields};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::EMAIL_CREATE,
        |context| run::<Email>(context).boxed(),
        |survey| survey.object(Kind::Email),
    )
    .creating(),
    Declaration::new(
        &catalogue::WATCH_CREATE,
        |context| run::<Watch>(context).boxed(),
        |survey| survey.unnamed_object(),
    )
    .creating(),
    Declaration::new(
        &catalogue::PROTECTION_CREATE,
        |context| run::<Protection>(context).boxed(),
        |survey| survey.unnamed_object(),
    )
    .creating(),
];

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
struct Plan<O: Service> {
    copies: Vec<Copy>,
    frame: O::Create,
    #[serde(rename = "extras")]
    local_data: LocalData,
    price: Money,
}

async fn run<O: Service>(context: &Context) -> Result<Outcome, CommandError> {
    let mut target = new_target::<O>(context).await?;
    let plan = context.plan(plan(&target)).await?;

    let mut prerequisites = Prerequisites::default();
    prerequisites.make_contacts(&target, &plan.copies).await?;
    let created = match prerequisites.refusal.take() {
        Some(refusal) => Err(refusal),
        None => CommandError::split_refusal(target.apply("create", &plan.frame).await)?,
    };
    let receipt = match created {
        Ok(receipt) => receipt,
        Err(refusal) => return Ok(prerequisites.recorded_by(Outcome::refused(refusal))),
    };
    target.name = receipt.assigned_id.clone().unwrap_or(target.name);

    let mut local_data = plan.local_data;
    local_data.term.charges = vec![billing::charge(
        target.backend,
        AddPeriod,
        &context.member.id,
        plan.price,
        receipt.sent,
    )];
    let version = target.version(local_data).await?;
    let body = describe::registration(&target.name, version.as_ref());
    let outcome = prerequisites.recorded_by(Outcome::confirmed(&receipt, body));
    Ok(outcome
        .saving(version)
        .charging(context, plan.price, &target.name))
}

/// A watch or protection goes by its pattern until the registry has given it an id.
async fn new_target<O: Service>(context: &Context) -> Result<Target<'_, O>, CommandError> {
    if !O::KIND.is_named_by_id() {
        return Target::named_by(context).await;
    }
    let request = &context.request;
    let registries = &context.registries;
    let backend = chosen_registry(registries, request)?.unwrap_or(registries.first());
    let key = O::KIND.keys().pattern_match();
    Ok(Target::new(
        context,
        backend,
        request.text(&key).unwrap_or_default(),
        &key,
    ))
}

async fn plan<O: Service>(target: &Target<'_, O>) -> Result<Plan<O>, CommandError> {
    let context = target.context;
    target.check_offered().await?;
    let years = period::years(&context.request, target.backend)?;
    let auth_info = create::auth_info(context, target.backend, O::KIND)?;
    let (contacts, copies) = Contacts::read(target, &Contacts::default()).await?;
    let wanted = Wanted {
        contacts: &contacts,
        auth_info,
    };
    let frame = O::create(target, wanted, Period::Years(years)).await?;
    let [Price { charge: price, .. }] = price::reserve(target, [Order::Create { years }]).await?;
    let local_data = LocalData {
        other_contacts: contacts.outside(O::ROLES),
        ..fields::new_local_data(context)
    };
    Ok(Plan {
        copies,
        frame,
        local_data,
        price,
    })
}
