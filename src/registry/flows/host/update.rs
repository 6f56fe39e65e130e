//! Changes or renames a host (RFC 5732, section 3.2.5).

use eppgate_epp_client::ResultCode;
use eppgate_epp_client::host::Update;

use crate::model::context::{Context, Outcome, done};
use crate::model::host::Host;
use crate::model::object::{Kind, Object};

pub fn update(context: &Context<'_>, command: Update) -> Outcome {
    let mut host = Object::<Host>::load_own(context, &command.name)?;
    if command.is_empty() {
        return Err(Host::empty_update());
    }
    let Update {
        add,
        remove,
        new_name,
        ..
    } = command;
    host.update_statuses(&remove.statuses, &add.statuses)?;
    if let Some(new_name) = new_name {
        rename(context, &mut host, &new_name)?;
    }
    host.details
        .change_addresses(context, &remove.addresses, &add.addresses)?;
    host.save_update(context)?;
    done(())
}

/// Renames a host. Domains refer to a host by number, so they all follow it to its new name.
fn rename(context: &Context<'_>, host: &mut Object<Host>, new_name: &str) -> Outcome<()> {
    if host.details.parent.is_none() && host.is_used_by_others(context)? {
        let code = ResultCode::ASSOCIATION_PROHIBITS_OPERATION;
        let reason = "another registrar's domain uses this external host; create a new host and \
                      move your domains to it";
        return Err(Host::NAME.refuse(code, &host.name, reason));
    }
    host.name = host.details.take_name(context, new_name)?;
    let sql = "UPDATE registry_objects SET name = ?2 WHERE number = ?1";
    context
        .transaction
        .execute(sql, &[&host.number, &host.name])?;
    Ok(())
}
