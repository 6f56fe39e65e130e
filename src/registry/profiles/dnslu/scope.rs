//! Each registrar has hosts and contacts of its own, which no other registrar can see.

use jiff::Timestamp;
use store::clock::days_after;

use crate::model::contact::Contact;
use crate::model::context::Context;
use crate::model::host::Host;
use crate::model::object::{Kind, Object};

/// Returns the name under which the store has an object. The operator writes `REGISTRAR/NAME`.
///
/// A host's key has the domain above it in the middle, so that one range holds a domain's hosts.
pub fn key(context: &Context<'_>, kind: &str, name: &str) -> String {
    let name = name.to_lowercase();
    if !matches!(kind, Host::KIND | Contact::KIND) {
        return name;
    }
    let (client, name) = match context.client {
        "" => name.split_once('/').unwrap_or(("", &name)),
        client => (client, &*name),
    };
    let client = client.to_lowercase();
    match context
        .registry
        .domain_above(name)
        .filter(|_| kind == Host::KIND)
    {
        Some(domain) => format!("{client}/{domain}/{name}"),
        None => format!("{client}/{name}"),
    }
}

/// Returns the client's hosts under `domain`.
pub fn hosts_under(context: &Context<'_>, domain: &str) -> store::Result<Vec<String>> {
    let start = format!("{}/{domain}", context.client.to_lowercase());
    context.transaction.all(
        "SELECT spelling FROM registry_objects
         WHERE registry = ?1 AND kind = ?2 AND name > ?3 AND name < ?4 ORDER BY name",
        // `0` is the character after `/`.
        &[
            &context.registry.id,
            &Host::KIND,
            &format!("{start}/"),
            &format!("{start}0"),
        ],
    )
}

/// Returns the date on which an object is removed if no domain uses it from now on.
pub fn removal_date(context: &Context<'_>) -> Option<Timestamp> {
    Some(days_after(
        context.now(),
        context.policy().embedded.core_rules.unused_days.max(1),
    ))
}

/// Sets a new removal date for a host or contact that a domain has let go of.
pub fn release(context: &Context<'_>, number: i64) -> store::Result<()> {
    let sql = "SELECT kind FROM registry_objects WHERE number = ?1";
    if context.transaction.one::<String>(sql, &[&number])? == Host::KIND {
        let mut host = Object::<Host>::by_number(context, number)?;
        host.details.profile_state.removal = removal_date(context);
        return host.save(context);
    }
    let mut contact = Object::<Contact>::by_number(context, number)?;
    contact.details.profile_state.removal = removal_date(context);
    contact.save(context)
}
