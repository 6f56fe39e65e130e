//! Tells whether objects can be created. A malformed name is never available.

use eppgate_epp_client as epp;
use eppgate_epp_client::{Availability, Extensions};

use super::fees;
use super::name_objects::protection;
use crate::allocation::rights;
use crate::allocation::rights::{Rights, Wish};
use crate::model::contact::Contact;
use crate::model::context::{Context, Element, Outcome, done};
use crate::model::domain::Domain;
use crate::model::email::Email;
use crate::model::host::Host;
use crate::model::interests::Interests;
use crate::model::object::{Kind, Object};
use crate::model::protection::Protection;

/// Why a name is not available.
type Obstacle = Outcome<Option<&'static str>>;

pub fn contacts(context: &Context<'_>, command: epp::contact::Check) -> Outcome {
    let results = check(context, Contact::NAME, command.ids, in_use::<Contact>)?;
    done(epp::contact::CheckData { results })
}

pub fn hosts(context: &Context<'_>, command: epp::host::Check) -> Outcome {
    done(epp::host::CheckData {
        results: check(context, Host::NAME, command.names, host)?,
    })
}

pub fn domains(
    context: &Context<'_>,
    command: epp::domain::Check,
    extended: &Extensions,
) -> Outcome {
    let quotes = fees::quotes(context, &command, extended)?;
    let results = check(context, Domain::NAME, command.names, domain)?;
    done(epp::domain::CheckData { results, quotes })
}

pub fn addresses(context: &Context<'_>, command: epp::email::Check) -> Outcome {
    done(epp::email::CheckData {
        results: check(context, Email::NAME, command.names, address)?,
    })
}

pub fn protections(context: &Context<'_>, command: epp::protection::Check) -> Outcome {
    let results = check(
        context,
        Protection::element("name"),
        command.names,
        protection::obstacle,
    )?;
    done(epp::protection::CheckData { results })
}

pub fn check(
    context: &Context<'_>,
    element: Element,
    names: Vec<String>,
    obstacle: impl Fn(&Context<'_>, &str) -> Obstacle,
) -> Outcome<Vec<Availability>> {
    let limit = context.policy().max_check_names;
    if let Some(excess) = names.get(limit) {
        return Err(element.against_policy(excess, format!("check at most {limit} at once")));
    }
    let availability = |name: String| {
        let reason = obstacle(context, &name)?;
        Ok(Availability {
            name,
            available: reason.is_none(),
            reason: reason.map(String::from),
        })
    };
    names.into_iter().map(availability).collect()
}

fn in_use<K: Kind>(context: &Context<'_>, name: &str) -> Obstacle {
    Ok(Object::<K>::locate(context, name)?.map(|_| "In use"))
}

fn host(context: &Context<'_>, name: &str) -> Obstacle {
    match context.registry.host_name(name) {
        Ok(name) => in_use::<Host>(context, &name),
        Err(flaw) => Ok(Some(flaw.summary())),
    }
}

/// Returns why a domain is unavailable. In a phase that takes only applications, a name is
/// available if it can be applied for.
pub fn domain(context: &Context<'_>, name: &str) -> Obstacle {
    let name = match context.registry.domain_name(name) {
        Ok(name) => name,
        Err(flaw) => return Ok(Some(flaw.summary())),
    };
    let obstacle = Rights::in_domain(context, &name)?.obstacle(Wish::Registration, None)?;
    Ok(obstacle.map(|obstacle| obstacle.summary()))
}

fn address(context: &Context<'_>, name: &str) -> Obstacle {
    let (user, domain) = match context.registry.address_name(name) {
        Ok(parts) => parts,
        Err(flaw) => return Ok(Some(flaw.summary())),
    };
    if let used @ Some(_) = in_use::<Email>(context, name)? {
        return Ok(used);
    }
    let interests = Interests::on_address(context, &user, &domain)?;
    let obstacle = rights::address_obstacle(context, &domain, &interests, None)?;
    Ok(obstacle.map(|obstacle| obstacle.summary()))
}
