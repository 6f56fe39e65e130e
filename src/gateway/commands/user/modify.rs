//! `user.modify`: what the request leaves out stays.

use eppgate_payload_spec::{Payload, catalogue, keys};
use futures_util::FutureExt;

use super::{free_name, password, target};
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::USER_MODIFY,
    |context| run(context).boxed(),
    |survey| survey.zones(),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let request = &context.request;
    let mut user = target(context).await?;
    if request.text(&keys::TH_USER_NEWNAME).is_some() {
        user.name = free_name(context, keys::TH_USER_NEWNAME.as_str(), Some(&user)).await?;
    }
    for (key, value) in [
        (keys::TH_USER_PERMISSIONS.as_str(), &mut user.permissions),
        (keys::TH_USER_EMAIL.as_str(), &mut user.email),
    ] {
        if let Some(given) = request.text(key) {
            *value = given.into();
        }
    }
    if let Some(given) = password::given(request)? {
        user.password = password::hash(context.hasher, given).await?;
    }
    Ok(Outcome::success(Payload::new()).then(move |tx| user.save(tx)))
}
