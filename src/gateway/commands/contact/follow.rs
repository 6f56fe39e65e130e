//! `contact.follow`: the gateway's own command that brings a copy into line with its master.

use eppgate_payload_spec::{Payload, ResultCode, catalogue, keys};
use futures_util::FutureExt;
use registrar::objects::changes::Notice;
use registrar::objects::{Contact, Kind, LocalData, copies};
use registrar::{objects, scheduled_commands};

use super::{autosync, modify};
use crate::commands::declaration::Declaration;
use crate::commands::engine::{Answer, CommandError, Context, Outcome, Target};
use crate::commands::shared::create::generate_auth_info;
use crate::commands::shared::statuses;
use crate::commands::shared::statuses::Action;

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::CONTACT_FOLLOW,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Contact),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let copy = Target::<Contact>::named_by(context).await?;
    let followed = match CommandError::split_refusal(context.plan(plan(&copy)).await)? {
        Ok(None) => return Ok(Outcome::success(Payload::new())),
        Ok(Some(plan)) => plan.carry_out(&copy).await?,
        Err(refusal) => Err(refusal),
    };
    let outcome = followed.unwrap_or_else(Outcome::refused);
    let Answer::Fields { code, faults, .. } = &outcome.answer else {
        return Ok(outcome);
    };
    if faults.is_empty() {
        return Ok(outcome);
    }
    let mut fields = Payload::new();
    fields.push(keys::MSG_CHANGE_TYPE, "update-failed");
    if *code == ResultCode::COMMAND_EXECUTED_PARTIALLY {
        let keys: Vec<_> = faults.iter().flat_map(|fault| fault.keys.clone()).collect();
        fields.push(keys::MSG_CHANGE_FIELDS, keys.join(","));
    }
    let member = context.member.clone();
    let registry = copy.backend.id.clone();
    let name = copy.name.clone();
    Ok(outcome.then(move |tx| {
        Notice::about(&registry, Kind::Contact, &name).post(
            tx,
            &member.id,
            "contact.change",
            fields,
        )
    }))
}

/// Returns `None` if the link has been broken meanwhile, as nothing is then to be done.
async fn plan(copy: &Target<'_, Contact>) -> Result<Option<modify::Plan>, CommandError> {
    let Some(record) = copy.record().await? else {
        return Ok(None);
    };
    let reading = copy.context.store.read(move |tx| {
        let master = copies::master_of(tx, &record)?;
        master
            .map(|master| autosync::likeness(tx, &master, record.name))
            .transpose()
    });
    let Some((mut wanted, kept)) = reading.await? else {
        return Ok(None);
    };
    let found = copy.find_own().await?;
    statuses::check(&found, Action::Update)?;
    if !autosync::suits(&wanted.auth_info, copy.backend) {
        wanted.auth_info = found
            .info
            .auth_info
            .clone()
            .unwrap_or_else(|| generate_auth_info(copy.backend));
    }
    let local_data = LocalData {
        kept,
        updater: Some(copy.context.member.id.clone()),
        ..found.local_data.clone()
    };
    Ok(Some(modify::Plan::new(&found, wanted, local_data)))
}

/// Makes `outcome` queue a `contact.follow` for each copy of `master`. These run before the
/// member's next command on the copies, and a registry that is down holds up only its own copy.
pub(super) fn spreading(outcome: Outcome, master: &Target<'_, Contact>) -> Outcome {
    let registry = master.backend.id.clone();
    let id = master.name.clone();
    outcome.queueing(master.context, move |tx| {
        let mut requests = Vec::new();
        let Some(master) = objects::find(tx, &registry, Kind::Contact, &id)? else {
            return Ok(requests);
        };
        for copy in copies::of(tx, &master)? {
            let mut fields = Payload::new();
            fields.push(keys::REGISTRY_ID, &copy.registry);
            fields.push(keys::CONTACT_ID, &copy.name);
            requests.push(scheduled_commands::request(
                "follow",
                &copy.member,
                catalogue::CONTACT_FOLLOW.name,
                fields,
            )?);
        }
        Ok(requests)
    })
}
