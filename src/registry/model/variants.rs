//! A registered name blocks its other spellings.

use super::context::{Context, Outcome};
use super::deadlines::catch_up;
use super::domain::Domain;
use super::links::name_of;
use super::object::Object;

/// Returns the base that all spellings of `name` share. There is none where no table has variants,
/// so such a registry pays nothing for them.
pub fn base(context: &Context<'_>, name: &str) -> Option<String> {
    context.policy().idn_tables.base(name)
}

/// Returns the registered domain of which the unregistered `name` is a variant.
pub fn holder(context: &Context<'_>, name: &str) -> Outcome<Option<String>> {
    let Some(base) = base(context, name) else {
        return Ok(None);
    };
    let number = context.transaction.optional(
        "SELECT number FROM registry_variants JOIN registry_objects ON number = domain
         WHERE registry_variants.registry = ?1 AND base = ?2",
        &[&context.registry.id, &base],
    )?;
    match number {
        Some(number) if catch_up(context, number)? => holder(context, name),
        Some(number) => Ok(Some(name_of(context, number)?)),
        // A domain that is older than the language table has no row, but may be spelled as the
        // base.
        None => {
            let plain = idna::domain_to_ascii(&base).unwrap_or_default();
            Ok(Object::<Domain>::locate(context, &plain)?.map(|_| plain))
        }
    }
}

pub fn block(context: &Context<'_>, domain: i64, name: &str) -> store::Result<()> {
    let Some(base) = base(context, name) else {
        return Ok(());
    };
    let sql = "INSERT INTO registry_variants (registry, base, domain) VALUES (?1, ?2, ?3)
               ON CONFLICT (registry, base) DO UPDATE SET domain = ?3";
    context
        .transaction
        .execute(sql, &[&context.registry.id, &base, &domain])?;
    Ok(())
}

pub fn release(context: &Context<'_>, domain: i64, name: &str) -> store::Result<()> {
    let Some(base) = base(context, name) else {
        return Ok(());
    };
    let sql = "DELETE FROM registry_variants WHERE registry = ?1 AND base = ?2 AND domain = ?3";
    context
        .transaction
        .execute(sql, &[&context.registry.id, &base, &domain])?;
    Ok(())
}
