//! Deletes a domain (RFC 5731, section 3.2.2): at once in the add grace period, and else into
//! redemption (RFC 3915).

use eppgate_epp_client as epp;
use eppgate_epp_client::ResultCode;
use eppgate_epp_client::domain::Delete;

use crate::flows::host;
use crate::model::context::{Context, Outcome, answer, done};
use crate::model::domain::Domain;
use crate::model::domain::redemption::Phase;
use crate::model::host::Host;
use crate::model::object::{Kind, Object};
use crate::model::registration::Registered;
use crate::model::{email, links, statuses};

pub fn delete(context: &Context<'_>, command: Delete) -> Outcome {
    let mut domain = Object::<Domain>::load_own(context, &command.name)?;
    domain.ensure_none_of(statuses::DELETE)?;
    if context.policy().delete_takes_hosts {
        delete_hosts(context, &mut domain)?;
    } else if let Some(host) = domain.subordinate_hosts(context)?.first() {
        let code = ResultCode::ASSOCIATION_PROHIBITS_OPERATION;
        let reason = format!("delete or rename the hosts under the domain first, such as {host}");
        return Err(Domain::NAME.refuse(code, &domain.name, reason));
    }
    email::ensure_none_under(context, &domain.name)?;
    let is_new = domain.details.registration.is_in_add_grace(context.now());
    domain.end_graces(context, None)?;
    if is_new {
        domain.purge(context)?;
        return done(());
    }
    domain.details.enter(context, Phase::Redemption);
    domain.save_update(context)?;
    answer(ResultCode::ACTION_PENDING, ())
}

/// Deletes the hosts under the domain. A host that another domain uses, or that is locked, prevents
/// the whole delete.
fn delete_hosts(context: &Context<'_>, domain: &mut Object<Domain>) -> Outcome<()> {
    for name in domain.subordinate_hosts(context)? {
        let (number, _) = links::resolve::<Host>(context, Domain::NAME, &name)?;
        let links_before = domain.details.links();
        domain.details.hosts.retain(|host| *host != number);
        links::replace(
            context,
            domain.number,
            &links_before,
            &domain.details.links(),
        )?;
        host::delete(context, epp::host::Delete { name })?;
    }
    Ok(())
}
