//! What has a say when a name is registered: protections, watches, and addresses that share it.
//!
//! All are rows of one table, under the text that they match, so that one query finds them.

use eppgate_epp_client::ResultCode;
use eppgate_epp_client::names::Target;

use super::flow::{Context, Element, Outcome};
use super::object::{Kind, Object};
use super::protection::Protection;
use super::watch::{self, Watch};
use crate::store;

/// The claims on one domain or address.
pub struct Claims {
    target: Target,
    pub is_shared: bool,
    protections: Vec<Object<Protection>>,
    watches: Vec<i64>,
}

impl Claims {
    /// `name` is not registered.
    pub fn on_domain(context: &Context<'_>, name: &str) -> store::Result<Self> {
        let rows = context.transaction.all(
            "SELECT kind, number FROM registry_claims WHERE registry = ?1 AND name = ?2
             UNION ALL
             SELECT kind, number FROM (SELECT kind, number FROM registry_claims
                                       WHERE registry = ?1 AND name = ?3 LIMIT 1) AS addresses",
            &[&context.registry.id, &first_label(name), &of_addresses(name)],
        )?;
        Self::sort(context, Target::Domain, rows)
    }

    pub fn on_address(context: &Context<'_>, user: &str, domain: &str) -> store::Result<Self> {
        let label = first_label(domain);
        let rows = context.transaction.all(
            "SELECT kind, number FROM registry_claims WHERE registry = ?1 AND name IN (?2, ?3, ?4)",
            // A user with a dot is no label, and must not pass for a pattern of two.
            &[
                &context.registry.id,
                &label,
                &if user.contains('.') { label } else { user },
                &format!("{user}.{label}"),
            ],
        )?;
        Self::sort(context, Target::Email, rows)
    }

    fn sort(
        context: &Context<'_>,
        target: Target,
        rows: Vec<(String, i64)>,
    ) -> store::Result<Self> {
        let mut claims =
            Self { target, is_shared: false, protections: Vec::new(), watches: Vec::new() };
        for (kind, number) in rows {
            match kind.as_str() {
                Protection::KIND => claims.protections.push(Object::by_number(context, number)?),
                Watch::KIND => claims.watches.push(number),
                _ => claims.is_shared = true,
            }
        }
        claims.protections.retain(|protection| protection.details.pattern.covers(target));
        Ok(claims)
    }

    /// What a check says against the name.
    pub fn obstacle(&self) -> Option<&'static str> {
        let protected = (!self.protections.is_empty()).then_some("Protected; needs a consent id");
        self.is_shared.then_some("Shared by e-mail addresses").or(protected)
    }

    /// A protection's consent id is its password.
    pub fn ensure_free(&self, element: Element, name: &str, consent: Option<&str>) -> Outcome<()> {
        if self.is_shared {
            let reason = format!("{name} is shared by e-mail addresses; choose another name");
            return Err(element.refuse(ResultCode::ASSOCIATION_PROHIBITS_OPERATION, name, reason));
        }
        let consents =
            |it: &&Object<Protection>| consent.is_some_and(|id| it.has_password(&id.into()));
        let Some(protection) = self.protections.iter().find(|it| !consents(it)) else {
            return Ok(());
        };
        let remedy = match consent {
            None => "ask its holder for a consent id, or choose another name",
            Some(_) => "this is not its consent id, so ask its holder for that",
        };
        let reason = format!("{name} is protected by {}; {remedy}", protection.name);
        Err(element.against_policy(name, reason))
    }

    /// `name` has been registered, as the object `number`.
    pub fn tell_watches(&self, context: &Context<'_>, number: i64, name: &str) -> Outcome<()> {
        self.watches.iter().try_for_each(|it| watch::note(context, *it, self.target, number, name))
    }
}

fn first_label(domain: &str) -> &str {
    domain.split_once('.').map_or(domain, |(label, _)| label)
}

/// The name under which addresses claim their domain. No pattern can be the same.
pub fn of_addresses(domain: &str) -> String {
    format!("@{domain}")
}

/// `reference` is the client's word for the create that makes the claim.
pub fn add<K: Kind>(
    context: &Context<'_>,
    name: &str,
    number: i64,
    reference: Option<&str>,
) -> store::Result<()> {
    context.transaction.execute(
        "INSERT INTO registry_claims (registry, name, kind, number, creator, reference)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6)",
        &[&context.registry.id, &name, &K::KIND, &number, &context.client, &reference],
    )?;
    Ok(())
}

pub fn remove(context: &Context<'_>, name: &str, number: i64) -> store::Result<()> {
    let sql = "DELETE FROM registry_claims WHERE registry = ?1 AND name = ?2 AND number = ?3";
    context.transaction.execute(sql, &[&context.registry.id, &name, &number]).map(drop)
}

/// The number of some object of this kind that claims `name`.
pub fn any<K: Kind>(context: &Context<'_>, name: &str) -> store::Result<Option<i64>> {
    context.transaction.optional(
        "SELECT number FROM registry_claims WHERE registry = ?1 AND name = ?2 AND kind = ?3 LIMIT 1",
        &[&context.registry.id, &name, &K::KIND],
    )
}

/// What the client's create with this reference has made, and the name that it claims.
pub fn by_reference<K: Kind>(
    context: &Context<'_>,
    reference: &str,
) -> store::Result<Option<(i64, String)>> {
    context.transaction.optional(
        "SELECT number, name FROM registry_claims
         WHERE registry = ?1 AND creator = ?2 AND reference = ?3 AND kind = ?4",
        &[&context.registry.id, &context.client, &reference, &K::KIND],
    )
}
