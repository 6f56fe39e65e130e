//! `user.modify`: what the request leaves out stays.

use eppgate_payload_spec::Payload;

use super::{EMAIL, PERMISSIONS, free_name, password, target};
use crate::commands::engine::{CommandError, Context, Outcome};

const NEW_NAME: &str = "th.user.newname";

pub async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let (request, mut user) = (&context.request, target(context).await?);
    if request.text(NEW_NAME).is_some() {
        user.name = free_name(context, NEW_NAME, Some(&user)).await?;
    }
    for (key, value) in [
        (PERMISSIONS, &mut user.permissions),
        (EMAIL, &mut user.email),
    ] {
        request
            .text(key)
            .into_iter()
            .for_each(|given| *value = given.into());
    }
    if let Some(given) = password::given(request)? {
        user.password = password::hash(context.hasher, given).await?;
    }
    Ok(Outcome::success(Payload::new()).then(move |tx| user.save(tx)))
}
