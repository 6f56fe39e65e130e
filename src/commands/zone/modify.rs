//! `zone.modify`

use eppgate_payload_spec::Payload;

use super::{fields, target};
use crate::commands::engine::{Context, Outcome, Stop};
use crate::zones::{Zone, settings};

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let (request, member) = (context.request.clone(), context.member.clone());
    let reading = context.store.read(move |tx| {
        let mut zone = target(tx, &member.id, &request)??;
        let content = fields::apply(&request, &mut zone, &settings::current(tx)?)?;
        Ok::<_, Stop>((zone, content))
    });
    let (Zone { member, name_servers, notifications, master, .. }, content) = reading.await?;

    let request = context.request.clone();
    // A transfer from the master may have moved the zone on meanwhile.
    Ok(Outcome::success(Payload::new()).provided(move |tx| match target(tx, &member, &request)? {
        Ok(zone) => Zone { name_servers, notifications, master, ..zone }.deploy(tx, content),
        Err(refusal) => Ok(Err(refusal)),
    }))
}
