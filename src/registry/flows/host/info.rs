//! Shows a host to any registrar (RFC 5732, section 3.1.2).

use eppgate_epp_client::host::Info;

use crate::model::context::{Context, Outcome, done};
use crate::model::host::{Host, shown};
use crate::model::object::Object;

pub fn info(context: &Context<'_>, command: Info) -> Outcome {
    let host = Object::<Host>::load(context, &command.name)?;
    done(shown(context, &host)?)
}
