//! `email.modify`, `watch.modify` and `protection.modify`: the request replaces the object's data,
//! and the registry gets the difference.

use eppgate_payload_spec::{Payload, catalogue, keys};
use futures_util::FutureExt;
use registrar::objects::{Email, Kind, LocalData, Protection, Watch};
use serde::{Deserialize, Serialize};

use super::{Service, Wanted};
use crate::commands::contact::autosync::Copy;
use crate::commands::declaration::Declaration;
use crate::commands::domain::prerequisites::Prerequisites;
use crate::commands::engine::{CommandError, Context, Outcome, Receipt, Target};
use crate::commands::registration::contacts::{Contacts, check_registrant_is_free};
use crate::commands::shared::statuses::Action;
use crate::commands::shared::{create, fields, statuses};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::EMAIL_MODIFY,
        |context| run::<Email>(context).boxed(),
        |survey| survey.object(Kind::Email),
    ),
    Declaration::new(
        &catalogue::WATCH_MODIFY,
        |context| run::<Watch>(context).boxed(),
        |survey| survey.object(Kind::Watch),
    ),
    Declaration::new(
        &catalogue::PROTECTION_MODIFY,
        |context| run::<Protection>(context).boxed(),
        |survey| survey.object(Kind::Protection),
    ),
];

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
struct Plan<O: Service> {
    copies: Vec<Copy>,
    frame: Option<O::Modify>,
    #[serde(rename = "extras")]
    local_data: LocalData,
}

async fn run<O: Service>(context: &Context) -> Result<Outcome, CommandError> {
    let target = Target::<O>::named_by(context).await?;
    let plan = context.plan(plan(&target)).await?;

    let mut prerequisites = Prerequisites::default();
    prerequisites.make_contacts(&target, &plan.copies).await?;
    let updated = match (prerequisites.refusal.take(), &plan.frame) {
        (Some(refusal), _) => Err(refusal),
        (None, None) => Ok(Receipt::default()),
        (None, Some(frame)) => CommandError::split_refusal(target.apply("update", frame).await)?,
    };
    Ok(match updated {
        Ok(receipt) => prerequisites
            .recorded_by(Outcome::confirmed(&receipt, Payload::new()))
            .saving(target.version(plan.local_data).await?),
        Err(refusal) => prerequisites.recorded_by(Outcome::refused(refusal)),
    })
}

async fn plan<O: Service>(target: &Target<'_, O>) -> Result<Plan<O>, CommandError> {
    let context = target.context;
    let request = &target.context.request;
    let found = target.find_billed().await?;
    statuses::check(&found, Action::Update)?;
    let current = Contacts::of(&found.info, &found.local_data);
    let (contacts, copies) = if request.indexes_of(keys::CONTACT_N).is_empty() {
        (Contacts(current.0.clone()), Vec::new())
    } else {
        Contacts::read(target, &current).await?
    };
    if O::KIND == Kind::Email && contacts.registrant() != current.registrant() {
        check_registrant_is_free(target, &found)?;
    }
    let wanted = Wanted {
        contacts: &contacts,
        auth_info: create::auth_info(context, target.backend, O::KIND)?,
    };
    let frame = found.info.modify(target, wanted).await?;

    // EPP cannot remove the other parts of a trademark, so its number stays with them.
    let trademark_number = found
        .local_data
        .kept
        .iter()
        .find(|(key, _)| key == keys::TRADEMARK_NUMBER.as_str())
        .cloned();
    let mut local_data = fields::replaced_local_data(context, found.local_data);
    if request.text(&keys::TRADEMARK_NUMBER).is_none() {
        local_data.kept.extend(trademark_number);
    }
    local_data.other_contacts = contacts.outside(O::ROLES);
    Ok(Plan {
        copies,
        frame,
        local_data,
    })
}
