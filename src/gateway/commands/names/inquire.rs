//! `email.inquire`, `watch.inquire` and `protection.inquire`

use eppgate_payload_spec::{Payload, catalogue};
use futures_util::FutureExt;
use registrar::objects::{Email, Kind, Protection, Watch};

use super::Service;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Found, Outcome, Target};
use crate::commands::registration::contacts::Contacts;
use crate::commands::shared::describe;
use crate::commands::shared::describe::Access;
use crate::commands::shared::historical::{self, Moment};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::EMAIL_INQUIRE,
        |context| run::<Email>(context).boxed(),
        |survey| survey.object(Kind::Email),
    ),
    Declaration::new(
        &catalogue::EMAIL_INQUIRE_HISTORICAL,
        |context| historical::run(context, past::<Email>).boxed(),
        |survey| survey.object(Kind::Email),
    ),
    Declaration::new(
        &catalogue::WATCH_INQUIRE,
        |context| run::<Watch>(context).boxed(),
        |survey| survey.object(Kind::Watch),
    ),
    Declaration::new(
        &catalogue::PROTECTION_INQUIRE,
        |context| run::<Protection>(context).boxed(),
        |survey| survey.object(Kind::Protection),
    ),
];

async fn run<O: Service>(context: &Context) -> Result<Outcome, CommandError> {
    let target = Target::<O>::named_by(context).await?;
    let found = target
        .find(context.request.text(&O::KIND.keys().authinfo()))
        .await?;
    let access = Access::to(&target, &found)?;

    let grace: Vec<_> = found
        .info
        .grace_statuses()
        .iter()
        .map(|status| status.as_str())
        .collect();
    let mut body = describe::identity(&found.info);
    body.extend(describe::common(&found, access, &grace));
    if access >= Access::Authorised {
        body.extend(particulars(&found));
    }
    Ok(Outcome::success(body))
}

/// Returns the object's part of `email.inquire.historical`.
pub fn past<O: Service>(found: &Found<O>, _: &Moment<'_>) -> store::Result<Payload> {
    let mut body = describe::identity(&found.info);
    body.extend(particulars(found));
    Ok(body)
}

fn particulars<O: Service>(found: &Found<O>) -> Payload {
    let mut fields = found.info.details();
    fields.extend(Contacts::of(&found.info, &found.local_data).write());
    fields
}
