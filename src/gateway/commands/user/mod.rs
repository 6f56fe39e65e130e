//! TelHosting users. No registry is asked, and one member's commands on them run one at a time.

pub mod create;
pub mod delete;
pub mod inquire;
pub mod modify;
mod password;

use eppgate_payload_spec::{Refusal, ResultCode, keys};
use registrar::telhosting::users;
use registrar::telhosting::users::User;

use crate::commands::engine::{CommandError, Context, chosen_registry};
use crate::commands::shared::fields::malformed;

/// Returns the member's user that the request names.
pub async fn target(context: &Context) -> Result<User, CommandError> {
    chosen_registry(&context.registries, &context.request)?;
    let name = context
        .request
        .text(&keys::TH_USER_NAME)
        .unwrap_or_default();
    let missing =
        |key, advice: &str| Refusal::new(ResultCode::OBJECT_DOES_NOT_EXIST, advice).key(key);
    let Some(user) = find(context, name).await? else {
        let advice = "you have no such user: check the spelling, or send user.create";
        return Err(missing(keys::TH_USER_NAME.as_str(), advice)
            .value(name)
            .into());
    };
    match context.request.text(&keys::TH_INSTANCE) {
        Some(given) if !given.eq_ignore_ascii_case(&user.instance) => {
            let advice = format!("the user belongs to {}: name that instance", user.instance);
            Err(missing(keys::TH_INSTANCE.as_str(), &advice)
                .value(given)
                .into())
        }
        _ => Ok(user),
    }
}

async fn find(context: &Context, name: &str) -> Result<Option<User>, CommandError> {
    let member = context.member.clone();
    let name = name.to_owned();
    Ok(context
        .store
        .read(move |tx| users::find(tx, &member.id, &name))
        .await?)
}

/// Returns the name in the field `key`, if it is well formed and no other user than `bearer` has
/// it.
async fn free_name(
    context: &Context,
    key: &str,
    bearer: Option<&User>,
) -> Result<String, CommandError> {
    let name = context
        .request
        .text(key)
        .unwrap_or_default()
        .to_ascii_lowercase();
    if name.len() < 6 || !name.bytes().all(|byte| byte.is_ascii_graphic()) {
        return Err(malformed(key, "give 6 to 32 ASCII characters without blanks").into());
    }
    if bearer.is_none_or(|user| user.name != name) && find(context, &name).await?.is_some() {
        let advice = "you have a user of this name: choose another";
        return Err(Refusal::new(ResultCode::OBJECT_EXISTS, advice)
            .key(key)
            .value(name)
            .into());
    }
    Ok(name)
}
