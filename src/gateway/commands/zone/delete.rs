//! `zone.delete`

use eppgate_payload_spec::Payload;
use registrar::zones::table;

use crate::commands::engine::{CommandError, Context, Outcome};

pub fn run(context: &Context) -> Result<Outcome, CommandError> {
    let (request, member) = (context.request.clone(), context.member.clone());
    Ok(Outcome::decided_by(move |tx| {
        match super::target(tx, &member.id, &request)? {
            Ok(zone) => table::remove(tx, &zone).map(|()| Payload::new().into()),
            Err(refusal) => Ok(refusal.into()),
        }
    }))
}
