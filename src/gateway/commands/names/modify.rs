//! `email.modify`, `watch.modify` and `protection.modify`: the request replaces the object's data,
//! and the registry gets the difference.

use eppgate_payload_spec::Payload;
use serde::{Deserialize, Serialize};

use super::{Service, Wanted};
use crate::gateway::commands::contact::autosync::Copy;
use crate::gateway::commands::domain::groundwork::Groundwork;
use crate::gateway::commands::engine::{Context, Outcome, Receipt, Stop, Target};
use crate::gateway::commands::registration::contacts::{Contacts, check_registrant_is_free};
use crate::gateway::commands::shared::statuses::Action;
use crate::gateway::commands::shared::{create, fields, statuses};
use crate::registrar::objects::{Extras, Kind};

/// EPP cannot remove the other parts of a trademark, so this one stays with them.
const TRADEMARK_NUMBER: &str = "trademark.number";

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
struct Plan<O: Service> {
    copies: Vec<Copy>,
    frame: Option<O::Modify>,
    extras: Extras,
}

pub async fn run<O: Service>(context: &Context) -> Result<Outcome, Stop> {
    let target = Target::<O>::named_by(context).await?;
    let plan = context.plan(plan(&target)).await?;

    let mut groundwork = Groundwork::default();
    groundwork.make_contacts(&target, &plan.copies).await?;
    let updated = match (groundwork.refusal.take(), &plan.frame) {
        (Some(refusal), _) => Err(refusal),
        (None, None) => Ok(Receipt::default()),
        (None, Some(frame)) => Stop::sift(target.apply("update", frame).await)?,
    };
    Ok(match updated {
        Ok(receipt) => groundwork
            .recorded_by(Outcome::confirmed(&receipt, Payload::new()))
            .saving(target.version(plan.extras).await?),
        Err(refusal) => groundwork.recorded_by(Outcome::refused(refusal)),
    })
}

async fn plan<O: Service>(target: &Target<'_, O>) -> Result<Plan<O>, Stop> {
    let (context, request) = (target.context, &target.context.request);
    let found = target.find_billed().await?;
    statuses::check(&found, Action::Update)?;
    let current = Contacts::of(&found.info, &found.extras);
    let (contacts, copies) = if request.indexes("contact").is_empty() {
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

    let number = found.extras.kept.iter().find(|(key, _)| key == TRADEMARK_NUMBER).cloned();
    let mut extras = fields::replaced_extras(context, found.extras);
    extras.kept.extend(number.filter(|_| request.text(TRADEMARK_NUMBER).is_none()));
    extras.other_contacts = contacts.outside(O::ROLES);
    Ok(Plan { copies, frame, extras })
}
