//! `user.delete`

use eppgate_payload_spec::{Payload, Refusal, ResultCode, keys};

use super::target;
use crate::commands::engine::{CommandError, Context, Outcome};

pub async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let user = target(context).await?;
    Ok(Outcome::success(Payload::new()).provided(move |tx| {
        let Some(domain) = user.domains(tx, 1)?.pop() else {
            return user.remove(tx).map(Ok);
        };
        let advice =
            format!("{domain} is hosted for this user: send domain.modify with update: telhosting");
        let refusal = Refusal::new(ResultCode::OBJECT_ASSOCIATION_PROHIBITS_OPERATION, advice);
        Ok(Err(refusal
            .key(keys::TH_USER_NAME.as_str())
            .value(user.name)))
    }))
}
