//! Which registrations use a contact or a host.

use std::collections::BTreeSet;

use eppgate_epp_client::{ResultCode, Status};

use super::context::{Context, Element, Outcome};
use super::object::{Kind, Object};

/// The numbers of the contacts and hosts that one registration uses.
pub type Targets = BTreeSet<i64>;

/// Records that `domain` now uses `after` and no longer `before`.
pub fn replace(
    context: &Context<'_>,
    domain: i64,
    before: &Targets,
    after: &Targets,
) -> store::Result<()> {
    for target in before.difference(after) {
        let sql = "DELETE FROM registry_links WHERE target = ?1 AND domain = ?2";
        context.transaction.execute(sql, &[target, &domain])?;
    }
    for target in after.difference(before) {
        let sql = "INSERT INTO registry_links (target, domain) VALUES (?1, ?2)";
        context.transaction.execute(sql, &[target, &domain])?;
    }
    Ok(())
}

/// Returns the number and sponsor of the object that `element` refers to.
pub fn resolve<K: Kind>(
    context: &Context<'_>,
    element: Element,
    name: &str,
) -> Outcome<(i64, String)> {
    Object::<K>::locate(context, name)?.ok_or_else(|| {
        let reason = format!("{} {name} does not exist; create it first", K::KIND);
        element.refuse(ResultCode::OBJECT_DOES_NOT_EXIST, name, reason)
    })
}

/// Works like [`resolve`], but refuses an object that the client does not sponsor.
pub fn resolve_own<K: Kind>(context: &Context<'_>, element: Element, name: &str) -> Outcome<i64> {
    let (number, sponsor) = resolve::<K>(context, element, name)?;
    if sponsor != context.client {
        let reason = format!(
            "another registrar sponsors {} {name}; use one of your own",
            K::KIND
        );
        return Err(element.refuse(ResultCode::AUTHORIZATION_ERROR, name, reason));
    }
    Ok(number)
}

pub fn name_of(context: &Context<'_>, target: i64) -> store::Result<String> {
    let sql = "SELECT COALESCE(spelling, name) FROM registry_objects WHERE number = ?1";
    context.transaction.one(sql, &[&target])
}

impl<K: Kind> Object<K> {
    /// Returns the status `linked` if a registration uses the object.
    pub fn link_status(&self, context: &Context<'_>) -> store::Result<Option<Status>> {
        let sql = "SELECT 1 FROM registry_links WHERE target = ?1 LIMIT 1";
        Ok(context
            .transaction
            .exists(sql, &[&self.number])?
            .then_some(Status::Linked))
    }

    /// Refuses the command if a registration uses the object. The reason names no domain, as that
    /// may be somebody else's.
    pub fn ensure_unlinked(&self, context: &Context<'_>) -> Outcome<()> {
        if self.link_status(context)?.is_none() {
            return Ok(());
        }
        let reason = format!(
            "{} {} is in use; remove it from all domains and other objects first",
            K::KIND,
            self.name
        );
        Err(K::NAME.refuse(
            ResultCode::ASSOCIATION_PROHIBITS_OPERATION,
            &self.name,
            reason,
        ))
    }

    pub fn is_used_by_others(&self, context: &Context<'_>) -> store::Result<bool> {
        context.transaction.exists(
            "SELECT 1 FROM registry_links JOIN registry_objects ON number = domain
             WHERE target = ?1 AND sponsor <> ?2 LIMIT 1",
            &[&self.number, &self.sponsor],
        )
    }
}
