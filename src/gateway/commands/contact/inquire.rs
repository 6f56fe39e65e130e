//! `contact.inquire`

use eppgate_payload_spec::{Payload, ResultCode, catalogue, keys};
use futures_util::FutureExt;
use registrar::objects::{Contact, Kind};

use super::details;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Found, Outcome, Target};
use crate::commands::shared::describe;
use crate::commands::shared::describe::Access;
use crate::commands::shared::historical::{self, Moment};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::CONTACT_INQUIRE,
        |context| run(context).boxed(),
        |survey| survey.object(Kind::Contact),
    ),
    Declaration::new(
        &catalogue::CONTACT_INQUIRE_HISTORICAL,
        |context| historical::run(context, past).boxed(),
        |survey| survey.object(Kind::Contact),
    ),
];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let contact = Target::<Contact>::named_by(context).await?;
    let found = contact
        .find(context.request.get(keys::CONTACT_AUTHINFO))
        .await?;
    let access = Access::to(&contact, &found)?;
    if access == Access::Public {
        let advice = "this contact is not yours: add its contact.authinfo to read it";
        return Err(contact
            .refusal(ResultCode::AUTHORIZATION_ERROR, advice)
            .into());
    }
    let mut body = describe::common(&found, access, &[]);
    body.extend(details::write(&found.info, &found.local_data));
    body.push_opt(keys::VERIFICATION_STATE, found.local_data.verification);
    Ok(Outcome::success(body))
}

/// Returns the contact's part of `contact.inquire.historical`.
pub fn past(found: &Found<Contact>, _: &Moment<'_>) -> store::Result<Payload> {
    Ok(details::write(&found.info, &found.local_data))
}
