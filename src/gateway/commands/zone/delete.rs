//! `zone.delete`

use std::future::ready;

use eppgate_payload_spec::{Payload, catalogue};
use futures_util::FutureExt;
use registrar::zones::table;

use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::ZONE_DELETE,
    |context| ready(run(context)).boxed(),
    |survey| survey.zones(),
)];

fn run(context: &Context) -> Result<Outcome, CommandError> {
    let request = context.request.clone();
    let member = context.member.clone();
    Ok(Outcome::decided_by(move |tx| {
        match super::target(tx, &member.id, &request)? {
            Ok(zone) => {
                table::remove(tx, &zone)?;
                Ok(Payload::new().into())
            }
            Err(refusal) => Ok(refusal.into()),
        }
    }))
}
