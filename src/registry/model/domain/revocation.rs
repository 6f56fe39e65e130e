//! The registry takes a domain away: at once, and whatever its statuses.

use eppgate_epp_client::change::Operation;

use super::Domain;
use crate::model::context::{Context, Outcome};
use crate::model::deadlines::catch_up;
use crate::model::host::Host;
use crate::model::links::Targets;
use crate::model::object::{Notice, Object};
use crate::model::{email, links};

impl Domain {
    /// Returns the number of the domain's registrant.
    pub fn holder_number(&self) -> Option<i64> {
        self.registration.registrant
    }
}

impl Object<Domain> {
    /// Purges the domain and the hosts under it, and refunds what a delete would.
    pub fn revoke(mut self, context: &Context<'_>, reason: &'static str) -> Outcome<()> {
        email::ensure_none_under(context, &self.name)?;
        self.cancel_transfer(context)?;
        let hosts = self.subordinate_hosts(context)?;
        let hosts = hosts.iter().map(|name| Object::<Host>::load(context, name));
        let hosts = hosts.collect::<Outcome<Vec<_>>>()?;
        self.announce(context, Notice::revoked(reason))?;
        self.end_graces(context, None)?;
        self.purge(context)?;
        for host in &hosts {
            remove_host(context, host)?;
        }
        Ok(())
    }

    /// Returns the numbers of the domains that use a contact or host.
    pub fn using(context: &Context<'_>, target: i64) -> store::Result<Vec<i64>> {
        context.transaction.all(
            "SELECT domain FROM registry_links JOIN registry_objects ON number = domain
             WHERE target = ?1 AND kind = 'domain' ORDER BY domain",
            &[&target],
        )
    }

    /// Returns the domain after running its overdue events, unless one of them has purged it.
    pub fn current(context: &Context<'_>, number: i64) -> Outcome<Option<Self>> {
        catch_up(context, number)?;
        let sql = "SELECT 1 FROM registry_objects WHERE number = ?1";
        let exists = context.transaction.exists(sql, &[&number])?;
        Ok(exists
            .then(|| Self::by_number(context, number))
            .transpose()?)
    }
}

/// Removes a host from all domains and deletes it. Whoever registers the name next must not inherit
/// the domains that were delegated to it.
fn remove_host(context: &Context<'_>, host: &Object<Host>) -> Outcome<()> {
    for number in Object::<Domain>::using(context, host.number)? {
        let Some(mut user) = Object::<Domain>::current(context, number)? else {
            continue;
        };
        links::replace(
            context,
            number,
            &Targets::from([host.number]),
            &Targets::new(),
        )?;
        user.details.hosts.retain(|used| *used != host.number);
        user.updated = Some(context.now());
        user.save(context)?;
        user.announce(
            context,
            Notice::by_operator(Operation::Update, "A name server is gone"),
        )?;
    }
    // An application may still name the host.
    host.ensure_unlinked(context)?;
    host.announce(
        context,
        Notice::by_operator(Operation::Delete, "Its domain is gone"),
    )?;
    Ok(host.delete(context)?)
}
