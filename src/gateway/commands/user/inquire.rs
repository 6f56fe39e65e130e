//! `user.inquire`

use eppgate_payload_spec::{Payload, catalogue, keys};
use futures_util::FutureExt;

use super::target;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::USER_INQUIRE,
    |context| run(context).boxed(),
    |survey| survey.zones(),
)];

const MOST_DOMAINS: usize = 10_000;

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let user = target(context).await?;
    let mut body = Payload::new();
    body.push(keys::TH_USER_NAME, &user.name);
    body.push(keys::TH_INSTANCE, &user.instance);
    body.push(keys::TH_USER_PERMISSIONS, &user.permissions);
    body.push(keys::TH_USER_EMAIL, &user.email);
    let domains = context
        .store
        .read(move |tx| user.domains(tx, MOST_DOMAINS))
        .await?;
    for (index, name) in (1..).zip(domains) {
        body.push(keys::TH_USER_DOMAIN_N_NAME.at(index), name);
    }
    Ok(Outcome::success(body))
}
