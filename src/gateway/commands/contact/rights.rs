//! The rule that keeps members apart where a contact ties them together.

use eppgate_payload_spec::ResultCode;
use registrar::objects::{Contact, uses};

use crate::commands::engine::{CommandError, Found, Target};

/// Refuses a contact that another member's domain has. That lasts only until an import or a
/// transfer has given the domain a copy.
pub async fn check_unshared(
    contact: &Target<'_, Contact>,
    found: &Found<Contact>,
) -> Result<(), CommandError> {
    let Some(record) = found.record.clone() else {
        return Ok(());
    };
    if !contact
        .context
        .store
        .read(move |tx| uses::by_another_member(tx, &record))
        .await?
    {
        return Ok(());
    }
    let advice = "another member's domain has this contact: create a new one, or ask the operator \
                  to import that domain again";
    Err(contact
        .refusal(ResultCode::OBJECT_ASSOCIATION_PROHIBITS_OPERATION, advice)
        .into())
}
