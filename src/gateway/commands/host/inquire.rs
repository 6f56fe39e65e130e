//! `host.inquire`

use eppgate_payload_spec::{Payload, catalogue, keys};
use futures_util::FutureExt;
use registrar::objects::pending::known_id;
use registrar::objects::{Host, Kind};

use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Found, Outcome, Target};
use crate::commands::shared::describe;
use crate::commands::shared::describe::Access;
use crate::commands::shared::historical::{self, Moment};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::HOST_INQUIRE,
        |context| run(context).boxed(),
        |survey| survey.object(Kind::Host),
    ),
    Declaration::new(
        &catalogue::HOST_INQUIRE_HISTORICAL,
        |context| historical::run(context, past).boxed(),
        |survey| survey.object(Kind::Host),
    ),
];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let host = Target::<Host>::named_by(context).await?;
    let found = host.find(None).await?;
    let mut body = describe::common(&found, Access::to(&host, &found)?, &[]);
    body.extend(write(&found));
    Ok(Outcome::success(body))
}

/// Returns the host's part of `host.inquire.historical`.
pub fn past(found: &Found<Host>, _: &Moment<'_>) -> store::Result<Payload> {
    Ok(write(found))
}

fn write(found: &Found<Host>) -> Payload {
    let mut body = describe::names(&keys::HOST, &found.info.name);
    body.push_opt(keys::HOST_ID, known_id(&found.info.repository_id));
    for (index, address) in (1..).zip(&found.info.addresses) {
        body.push(keys::HOST_ADDR_N_VALUE.at(index), address);
        body.push(
            keys::HOST_ADDR_N_TYPE.at(index),
            if address.is_ipv4() { "ipv4" } else { "ipv6" },
        );
    }
    body
}
