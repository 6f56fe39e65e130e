//! Tells whether objects can be created. A malformed name is never available.

use eppgate_epp_client::{self as epp, Availability};

use super::contact::Contact;
use super::domain::Domain;
use super::flow::{Context, Outcome, done};
use super::host::Host;
use super::names::Flaw;
use super::object::{Kind, Object};

pub fn contacts(context: &Context<'_>, command: epp::contact::Check) -> Outcome {
    let results = check::<Contact>(context, command.ids, |_| None)?;
    done(epp::contact::CheckData { results })
}

pub fn hosts(context: &Context<'_>, command: epp::host::Check) -> Outcome {
    let flaw = |name: &str| context.registry.host_name(name).err().map(Flaw::summary);
    done(epp::host::CheckData { results: check::<Host>(context, command.names, flaw)? })
}

pub fn domains(context: &Context<'_>, command: epp::domain::Check) -> Outcome {
    let flaw = |name: &str| match context.registry.domain_name(name) {
        Ok(name) => context.registry.reserves(&name).then_some("Reserved"),
        Err(flaw) => Some(flaw.summary()),
    };
    let results = check::<Domain>(context, command.names, flaw)?;
    done(epp::domain::CheckData { results, ..Default::default() })
}

fn check<K: Kind>(
    context: &Context<'_>,
    names: Vec<String>,
    flaw: impl Fn(&str) -> Option<&'static str>,
) -> Outcome<Vec<Availability>> {
    let limit = context.policy().max_check_names;
    if let Some(excess) = names.get(limit) {
        return Err(K::NAME.against_policy(excess, format!("check at most {limit} at once")));
    }
    let availability = |name: String| {
        let reason = match flaw(&name) {
            Some(flaw) => Some(flaw),
            None => Object::<K>::locate(context, &name)?.map(|_| "In use"),
        };
        Ok(Availability { name, available: reason.is_none(), reason: reason.map(String::from) })
    };
    names.into_iter().map(availability).collect()
}
