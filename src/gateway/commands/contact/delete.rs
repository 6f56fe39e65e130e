//! `contact.delete`

use eppgate_epp_client::contact::Delete;
use eppgate_payload_spec::{ResultCode, catalogue};
use futures_util::FutureExt;
use registrar::objects::{Contact, Kind, uses};

use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, Target};
use crate::commands::shared::delete::Deletion;
use crate::commands::shared::statuses;
use crate::commands::shared::statuses::Action;

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::CONTACT_DELETE,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Contact),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let contact = Target::<Contact>::named_by(context).await?;
    context
        .plan(plan(&contact))
        .await?
        .carry_out(&contact)
        .await
}

async fn plan(contact: &Target<'_, Contact>) -> Result<Deletion<Delete>, CommandError> {
    let found = contact.find_own().await?;
    statuses::check(&found, Action::Delete)?;
    if let Some(record) = found.record.clone()
        && contact
            .context
            .store
            .read(move |tx| uses::by_anyone(tx, &record))
            .await?
    {
        let advice = "a domain has this contact: replace it there first";
        return Err(contact
            .refusal(ResultCode::OBJECT_ASSOCIATION_PROHIBITS_OPERATION, advice)
            .into());
    }
    Ok(Deletion::of(
        &found,
        Delete {
            id: found.info.id.clone(),
        },
    ))
}
