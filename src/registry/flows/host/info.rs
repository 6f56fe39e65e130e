//! Shows a host to any registrar (RFC 5732, section 3.1.2).

use eppgate_epp_client::host::{Info, InfoData};

use crate::model::host::Host;
use crate::model::context::Context;
use crate::model::context::Outcome;
use crate::model::context::done;
use crate::model::object::Object;

pub fn info(context: &Context<'_>, command: Info) -> Outcome {
    let host = Object::<Host>::load(context, &command.name)?;
    done(data(context, &host)?)
}

pub fn data(context: &Context<'_>, host: &Object<Host>) -> store::Result<InfoData> {
    Ok(InfoData {
        repository_id: host.repository_id(),
        statuses: host.shown_statuses(host.link_status(context)?),
        name: host.name.clone(),
        addresses: host.details.addresses.clone(),
        sponsor: host.sponsor.clone(),
        creator: host.creator.clone(),
        created: host.created,
        updater: host.updater.clone(),
        updated: host.updated,
        transferred: host.transferred,
    })
}
