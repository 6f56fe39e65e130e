//! Shows a host to any registrar (RFC 5732, section 3.1.2).

use eppgate_epp_client::host::{Info, InfoData};

use super::Host;
use crate::registry::flow::{Context, Outcome, done};
use crate::registry::object::Object;

pub fn info(context: &Context<'_>, command: Info) -> Outcome {
    let host = Object::<Host>::load(context, &command.name)?;
    done(InfoData {
        repository_id: host.repository_id(),
        statuses: host.shown_statuses(host.link_status(context)?),
        name: host.name,
        addresses: host.details.addresses,
        sponsor: host.sponsor,
        creator: host.creator,
        created: host.created,
        updater: host.updater,
        updated: host.updated,
        transferred: host.transferred,
    })
}
