//! The interests in a name: the protections, watches and addresses that have a say when it is
//! registered.
//!
//! All interests are rows of one table, under the text that they match, so that one query finds
//! them.

use dialects::names::first_label;
use eppgate_epp_client::names::Target;

use super::context::{Context, Outcome};
use super::object::{Kind, Object};
use super::protection::Protection;
use super::watch::Watch;
use super::{variants, watch};

/// The interests in one domain or address.
pub struct Interests {
    target: Target,
    /// The spelling of the domain that has addresses.
    pub shared: Option<String>,
    protections: Vec<Object<Protection>>,
    watches: Vec<i64>,
}

impl Interests {
    /// Finds the interests in the unregistered domain `name`.
    pub fn on_domain(context: &Context<'_>, name: &str) -> store::Result<Self> {
        let rows = context.transaction.all(
            "SELECT kind, number FROM registry_claims WHERE registry = ?1 AND name = ?2
             UNION ALL
             SELECT kind, number FROM (SELECT kind, number FROM registry_claims
                                       WHERE registry = ?1 AND name = ?3 LIMIT 1) AS addresses",
            &[
                &context.registry.id,
                &first_label(name),
                &of_addresses(name),
            ],
        )?;
        let mut interests = Self::sort(context, Target::Domain, name, rows)?;
        if let Some(base) = variants::base(context, name) {
            interests.add_those_on_variants(context, name, &base)?;
        }
        Ok(interests)
    }

    /// Adds the interests in the name's variants. Watches are left out, because a watch reports
    /// only the spelling that it names.
    fn add_those_on_variants(
        &mut self,
        context: &Context<'_>,
        name: &str,
        base: &str,
    ) -> store::Result<()> {
        let numbers: Vec<i64> = context.transaction.all(
            "SELECT number FROM registry_claims
             WHERE registry = ?1 AND base = ?2 AND kind = ?3 AND name <> ?4",
            &[
                &context.registry.id,
                &first_label(base),
                &Protection::KIND,
                &first_label(name),
            ],
        )?;
        for number in numbers {
            self.add_protection(context, number)?;
        }
        if self.shared.is_none() {
            let interest: Option<String> = context.transaction.optional(
                "SELECT name FROM registry_claims WHERE registry = ?1 AND base = ?2 LIMIT 1",
                &[&context.registry.id, &of_addresses(base)],
            )?;
            self.shared = interest.map(|interest| interest.trim_start_matches('@').into());
        }
        Ok(())
    }

    pub fn on_address(context: &Context<'_>, user: &str, domain: &str) -> store::Result<Self> {
        let label = first_label(domain);
        let rows = context.transaction.all(
            "SELECT kind, number FROM registry_claims WHERE registry = ?1 AND name IN (?2, ?3, ?4)",
            // A user name with a dot is not a label, and must not be taken for a pattern of two
            // labels.
            &[
                &context.registry.id,
                &label,
                &if user.contains('.') { label } else { user },
                &format!("{user}.{label}"),
            ],
        )?;
        Self::sort(context, Target::Email, domain, rows)
    }

    fn sort(
        context: &Context<'_>,
        target: Target,
        domain: &str,
        rows: Vec<(String, i64)>,
    ) -> store::Result<Self> {
        let mut interests = Self {
            target,
            shared: None,
            protections: Vec::new(),
            watches: Vec::new(),
        };
        for (kind, number) in rows {
            match kind.as_str() {
                Protection::KIND => interests.add_protection(context, number)?,
                Watch::KIND => interests.watches.push(number),
                _ => interests.shared = Some(domain.into()),
            }
        }
        Ok(interests)
    }

    fn add_protection(&mut self, context: &Context<'_>, number: i64) -> store::Result<()> {
        let protection = Object::<Protection>::by_number(context, number)?;
        if protection.details.pattern.covers(self.target) {
            self.protections.push(protection);
        }
        Ok(())
    }

    /// Returns the id of a protection that `consent` does not lift. A consent id serves as a
    /// password.
    pub fn protection_without(&self, consent: Option<&str>) -> Option<&str> {
        let is_closed = |protection: &&Object<Protection>| {
            !consent.is_some_and(|id| protection.has_password(&id.into()))
        };
        self.protections
            .iter()
            .find(is_closed)
            .map(|protection| protection.name.as_str())
    }

    /// Tells the watches that `name` has been registered as the object `number`.
    pub fn tell_watches(&self, context: &Context<'_>, number: i64, name: &str) -> Outcome<()> {
        for watch in &self.watches {
            watch::note(context, *watch, self.target, number, name)?;
        }
        Ok(())
    }
}

/// Returns the name under which addresses record their interest in a domain. No pattern can equal
/// that name.
pub fn of_addresses(domain: &str) -> String {
    format!("@{domain}")
}

/// Returns the base that all spellings of a pattern, or of the addresses' domain, have in common.
fn base(context: &Context<'_>, name: &str) -> Option<String> {
    match name.strip_prefix('@') {
        Some(domain) => variants::base(context, domain).map(|base| of_addresses(&base)),
        None => variants::base(context, name),
    }
}

/// Records the interest of the object `number` in `name`. `reference` is the client's own id for
/// the create.
pub fn add<K: Kind>(
    context: &Context<'_>,
    name: &str,
    number: i64,
    reference: Option<&str>,
) -> store::Result<()> {
    context.transaction.execute(
        "INSERT INTO registry_claims (registry, name, kind, number, creator, reference, base)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
        &[
            &context.registry.id,
            &name,
            &K::KIND,
            &number,
            &context.client,
            &reference,
            &base(context, name),
        ],
    )?;
    Ok(())
}

pub fn remove(context: &Context<'_>, name: &str, number: i64) -> store::Result<()> {
    let sql = "DELETE FROM registry_claims WHERE registry = ?1 AND name = ?2 AND number = ?3";
    context
        .transaction
        .execute(sql, &[&context.registry.id, &name, &number])?;
    Ok(())
}

/// Returns the number of some object of this kind that has an interest in `name`.
pub fn any<K: Kind>(context: &Context<'_>, name: &str) -> store::Result<Option<i64>> {
    context.transaction.optional(
        "SELECT number FROM registry_claims WHERE registry = ?1 AND name = ?2 AND kind = ?3 LIMIT 1",
        &[&context.registry.id, &name, &K::KIND],
    )
}

pub fn exists_in_any_spelling<K: Kind>(context: &Context<'_>, name: &str) -> store::Result<bool> {
    if any::<K>(context, name)?.is_some() {
        return Ok(true);
    }
    let Some(base) = base(context, name) else {
        return Ok(false);
    };
    context.transaction.exists(
        "SELECT 1 FROM registry_claims WHERE registry = ?1 AND base = ?2 AND kind = ?3 LIMIT 1",
        &[&context.registry.id, &base, &K::KIND],
    )
}

/// Returns the next `limit` names in which an object has an interest.
pub fn names_after(context: &Context<'_>, after: &str, limit: usize) -> store::Result<Vec<String>> {
    context.transaction.all(
        "SELECT DISTINCT name FROM registry_claims WHERE registry = ?1 AND name > ?2
         ORDER BY name LIMIT ?3",
        &[&context.registry.id, &after, &limit],
    )
}

/// Files the interests in `name` under the base that the language tables give it now.
pub fn renew_base(context: &Context<'_>, name: &str) -> store::Result<()> {
    let Some(base) = base(context, name) else {
        return Ok(());
    };
    context.transaction.execute(
        "UPDATE registry_claims SET base = ?3
         WHERE registry = ?1 AND name = ?2 AND (base IS NULL OR base <> ?3)",
        &[&context.registry.id, &name, &base],
    )?;
    Ok(())
}

/// Returns the object that the client's create with this reference has made, and the name of its
/// interest.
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
