//! `contact.status.modify` and `host.status.modify`, and all that `domain.status.modify` shares.

use eppgate_epp_client::Status::PendingDelete;
use eppgate_payload_spec::{Payload, Refusal, ResultCode, catalogue, keys};
use futures_util::FutureExt;
use registrar::objects::advertising::Stage;
use registrar::objects::{Contact, Host, Kind, LocalData};
use registrar::ownership::Version;
use serde::{Deserialize, Serialize};

use super::fields;
use super::mirror::{Difference, Mirrored};
use super::statuses::{self, Action};
use crate::commands::declaration::Declaration;
use crate::commands::drivers;
use crate::commands::engine::{CommandError, Context, Found, Outcome, Target};
use crate::commands::shared::pending::check_settled;

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::CONTACT_STATUS_MODIFY,
        |context| run::<Contact>(context).boxed(),
        |survey| survey.object(Kind::Contact),
    ),
    Declaration::new(
        &catalogue::HOST_STATUS_MODIFY,
        |context| run::<Host>(context).boxed(),
        |survey| survey.object(Kind::Host),
    ),
];

#[derive(Serialize, Deserialize)]
pub struct Plan {
    pub difference: Difference,
    #[serde(rename = "extras")]
    pub local_data: LocalData,
}

async fn run<O: Mirrored>(context: &Context) -> Result<Outcome, CommandError> {
    let target = Target::<O>::named_by(context).await?;
    Ok(carry_out(&target, target.find_own()).await?.0)
}

/// Changes the statuses. Returns the outcome, and the version that the outcome saves.
pub async fn carry_out<O: Mirrored>(
    target: &Target<'_, O>,
    finding: impl Future<Output = Result<Found<O>, CommandError>>,
) -> Result<(Outcome, Option<Version<O>>), CommandError> {
    let planning = async { Ok(plan(target, finding.await?, &O::KIND.keys())?) };
    let Plan {
        difference,
        local_data,
    } = target.context.plan(planning).await?;
    let receipt = match difference.send(target).await? {
        Ok(receipt) => receipt,
        Err(refusal) => return Ok((Outcome::refused(refusal), None)),
    };
    let version = target.version(local_data).await?;
    let mut body = Payload::new();
    if let Some(Version {
        info, local_data, ..
    }) = version.clone()
    {
        let now = Found::stored(info, local_data);
        body.push(O::KIND.keys().status(), statuses::shown(&now).join(","));
    }
    Ok((
        Outcome::confirmed(&receipt, body).saving(version.clone()),
        version,
    ))
}

pub fn plan<O: Mirrored>(
    target: &Target<'_, O>,
    found: Found<O>,
    prefix: &keys::Key<keys::Object>,
) -> Result<Plan, Refusal> {
    let context = target.context;
    check_settled(target, &found)?;
    let removed = listed(context, O::KIND, "remove", &prefix.status_remove())?;
    let added = listed(context, O::KIND, "add", &prefix.status_add())?;
    if !context.is_by_secretariat() {
        statuses::check_secretariat(&found, Action::Update)?;
    }
    let current = statuses::of(&found);
    let is_wanted =
        |name: &&str| added.contains(name) || (current.contains(name) && !removed.contains(name));
    let stage = current
        .iter()
        .copied()
        .filter(|name| Stage::is_status(name));
    let wanted: Vec<_> = statuses::names(O::KIND)
        .filter(is_wanted)
        .chain(stage)
        .collect();

    let driver = drivers::of(target.backend);
    // A registry takes no update of a deleted object, yet a status may bar its restore.
    let difference = if !statuses::has(&found.info, &PendingDelete) {
        Difference::to(&found.info, &driver.mirror(O::KIND, &wanted))
    } else if added.is_empty() {
        Difference::default()
    } else {
        let advice = format!(
            "the {} is deleted: restore it before adding a status",
            O::KIND
        );
        return Err(target.refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice));
    };
    let statuses = wanted.into_iter().map(String::from).collect();
    let mut local_data = LocalData {
        statuses,
        ..fields::amended_local_data(context, found.local_data)
    };
    driver.note_mirror(&mut local_data);
    Ok(Plan {
        difference,
        local_data,
    })
}

/// Returns the statuses in the field `key`, all of which the sender may touch.
fn listed(
    context: &Context,
    kind: Kind,
    list: &str,
    key: &keys::Key,
) -> Result<Vec<&'static str>, Refusal> {
    let is_allowed = |name: &&str| context.is_by_secretariat() || statuses::is_members(name);
    let allowed: Vec<_> = statuses::names(kind).filter(is_allowed).collect();
    let words = context.request.list(key);
    if list == "remove" && words == ["*"] {
        return Ok(allowed);
    }
    let read = |word| match statuses::named(kind, word) {
        Some(name) if allowed.contains(&name) => Ok(name),
        Some(name) => {
            let advice = format!("only the secretariat may {list} {name}: ask it to");
            Err(Refusal::new(ResultCode::AUTHORIZATION_ERROR, advice)
                .key(key)
                .value(name))
        }
        None => {
            let advice = format!("you can {list} {}", allowed.join(", "));
            Err(fields::against_policy(key, advice).value(word))
        }
    };
    words.into_iter().map(read).collect()
}
