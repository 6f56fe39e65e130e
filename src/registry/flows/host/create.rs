//! Creates a host (RFC 5732, section 3.2.1).

use eppgate_epp_client::host::{Create, CreateData};

use crate::model::context::{Context, Outcome, done};
use crate::model::host::Host;
use crate::model::object::Object;

pub fn create(context: &Context<'_>, command: Create) -> Outcome {
    let mut host = Host::default();
    let name = host.take_name(context, &command.name)?;
    host.change_addresses(context, &[], &command.addresses)?;
    Object::create(context, &name, None, &host)?;
    done(CreateData {
        name,
        created: context.now(),
    })
}
