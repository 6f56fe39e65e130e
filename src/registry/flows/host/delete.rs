//! Deletes a host (RFC 5732, section 3.2.2).

use eppgate_epp_client::host::Delete;

use crate::model::context::{Context, Outcome, done};
use crate::model::host::Host;
use crate::model::object::Object;
use crate::model::statuses;

pub fn delete(context: &Context<'_>, command: Delete) -> Outcome {
    let host = Object::<Host>::load_own(context, &command.name)?;
    host.ensure_none_of(statuses::DELETE)?;
    host.ensure_unlinked(context)?;
    host.delete(context)?;
    done(())
}
