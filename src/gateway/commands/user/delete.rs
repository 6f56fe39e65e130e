//! `user.delete`

use eppgate_payload_spec::{Payload, Refusal, ResultCode, catalogue, keys};
use futures_util::FutureExt;

use super::target;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::USER_DELETE,
    |context| run(context).boxed(),
    |survey| survey.zones(),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let user = target(context).await?;
    Ok(Outcome::success(Payload::new()).provided(move |tx| {
        let Some(domain) = user.domains(tx, 1)?.pop() else {
            return user.remove(tx).map(Ok);
        };
        let advice =
            format!("{domain} is hosted for this user: send domain.modify with update: telhosting");
        let refusal = Refusal::new(ResultCode::OBJECT_ASSOCIATION_PROHIBITS_OPERATION, advice);
        Ok(Err(refusal.key(keys::TH_USER_NAME).value(user.name)))
    }))
}
