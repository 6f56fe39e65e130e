//! Deletes a domain (RFC 5731, section 3.2.2).

use eppgate_epp_client::ResultCode;
use eppgate_epp_client::domain::Delete;

use super::Domain;
use crate::registry::flow::{Context, Outcome, done};
use crate::registry::links::{self, Targets};
use crate::registry::object::{Kind, Object};
use crate::registry::statuses;

pub fn delete(context: &Context<'_>, command: Delete) -> Outcome {
    let domain = Object::<Domain>::load_own(context, &command.name)?;
    domain.ensure_none_of(statuses::DELETE)?;
    if let Some(host) = domain.subordinate_hosts(context)?.first() {
        let code = ResultCode::ASSOCIATION_PROHIBITS_OPERATION;
        let reason = format!("delete or rename the hosts under the domain first, such as {host}");
        return Err(Domain::NAME.refuse(code, &domain.name, reason));
    }
    links::replace(context, domain.number, &domain.details.targets(), &Targets::new())?;
    domain.delete(context)?;
    done(())
}
