//! `user.inquire`

use eppgate_payload_spec::Payload;

use super::{EMAIL, INSTANCE, NAME, PERMISSIONS, target};
use crate::commands::engine::{CommandError, Context, Outcome};

const MOST_DOMAINS: usize = 10_000;

pub async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let user = target(context).await?;
    let mut body = Payload::new();
    body.push(NAME, &user.name);
    body.push(INSTANCE, &user.instance);
    body.push(PERMISSIONS, &user.permissions);
    body.push(EMAIL, &user.email);
    let domains = context
        .store
        .read(move |tx| user.domains(tx, MOST_DOMAINS))
        .await?;
    for (index, name) in (1..).zip(domains) {
        body.push(format!("th.user.domain.{index}.name"), name);
    }
    Ok(Outcome::success(body))
}
