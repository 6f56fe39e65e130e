//! The job that tests name servers, and then ends the commands that waited for it.
//!
//! A test changes nothing, so several nodes may run the same one. Its result counts only for the
//! node that removes its row.

use std::sync::Arc;

use dialects::Driver;
use futures_util::FutureExt;
use futures_util::future::{BoxFuture, join_all};
use jiff::{SignedDuration, Timestamp};
use store::clock::after;
use store::scheduler::Job;
use store::{Json, Transaction};

use super::probe;
use super::probe::{Delegation, Findings};
use crate::model::context::{Context, Failure, Outcome};
use crate::model::deadlines::catch_up;
use crate::model::dnslu::Pending;
use crate::model::domain::Domain;
use crate::model::host::Host;
use crate::model::object::Object;
use crate::service::Registry;

/// The most tests that run side by side.
const TESTS_AT_ONCE: usize = 32;

/// The kind of command that waits for a test.
#[derive(Clone, Copy, serde::Serialize, serde::Deserialize)]
pub enum Purpose {
    /// A domain's create or update.
    Domain,
    Move,
    Host,
}

/// An examination's number, the number of its object, and its purpose.
type Row = (i64, i64, Json<Purpose>);

/// Schedules a test for the end of the pending period, or for `not_before` if that is later.
pub fn order(
    context: &Context<'_>,
    object: i64,
    purpose: Purpose,
    not_before: Option<Timestamp>,
) -> store::Result<()> {
    let wait =
        SignedDuration::from_secs(context.policy().embedded.core_rules.pending_seconds.into());
    let due = after(context.now(), wait).max(not_before.unwrap_or_default());
    let number = context.transaction.next_number("registry_examinations")?;
    context.transaction.execute(
        "INSERT INTO registry_examinations (number, registry, object, purpose, due)
         VALUES (?1, ?2, ?3, ?4, ?5)",
        &[&number, &context.registry.id, &object, &Json(purpose), &due],
    )?;
    Ok(())
}

pub fn withdraw(context: &Context<'_>, object: i64, purpose: Purpose) -> store::Result<()> {
    let sql = "DELETE FROM registry_examinations WHERE object = ?1 AND purpose = ?2";
    context
        .transaction
        .execute(sql, &[&object, &Json(purpose)])?;
    Ok(())
}

pub struct Examiner(Arc<Registry>);

impl Examiner {
    /// Returns `None` for a registry of another profile.
    pub fn of(registry: &Arc<Registry>) -> Option<Self> {
        let has_driver = registry.settings.policy.profile.driver == Some(Driver::DnsLu);
        has_driver.then(|| Self(registry.clone()))
    }

    /// Runs a batch of the tests that are due. Returns false if there was none.
    async fn round(&self) -> store::Result<bool> {
        let registry = self.0.settings.clone();
        let due = self
            .0
            .store
            .read(move |transaction| -> store::Result<Vec<_>> {
                let rows: Vec<Row> = transaction.all(
                    "SELECT number, object, purpose FROM registry_examinations
                 WHERE registry = ?1 AND due <= ?2 ORDER BY due, number LIMIT ?3",
                    &[&registry.id, &transaction.now(), &TESTS_AT_ONCE],
                )?;
                let context = Context::unasked(transaction, &registry);
                rows.into_iter()
                    .map(|row| Ok((delegation(&context, &row)?, row)))
                    .collect()
            });
        let tests = due
            .await?
            .into_iter()
            .map(|(delegation, row)| self.examine(delegation, row));
        let ended = join_all(tests)
            .await
            .into_iter()
            .collect::<Outcome<Vec<()>>>();
        Ok(!ended.map_err(Failure::into_store_error)?.is_empty())
    }

    async fn examine(&self, delegation: Delegation, row: Row) -> Outcome<()> {
        let registry = self.0.settings.clone();
        let findings = probe::test(&registry.policy.embedded.core_rules, &delegation).await;
        let ending = move |transaction: &Transaction<'_>| {
            conclude(&Context::unasked(transaction, &registry), row, findings)
        };
        self.0.store.write(ending).await
    }
}

impl Job for Examiner {
    fn name(&self) -> &'static str {
        "name-server tests"
    }

    fn run_due(&self) -> BoxFuture<'_, store::Result<bool>> {
        self.round().boxed()
    }

    fn next_due(&self) -> BoxFuture<'_, store::Result<Option<Timestamp>>> {
        let registry = self.0.settings.clone();
        let sql = "SELECT due FROM registry_examinations WHERE registry = ?1 ORDER BY due LIMIT 1";
        self.0
            .store
            .read(move |transaction| transaction.optional(sql, &[&registry.id]))
            .boxed()
    }

    fn has_peer(&self) -> bool {
        self.0
            .settings
            .policy
            .embedded
            .core_rules
            .resolver
            .is_some()
    }
}

/// Returns whether the object still exists. The operator may have removed it meanwhile.
fn exists(context: &Context<'_>, object: i64) -> store::Result<bool> {
    context.transaction.exists(
        "SELECT 1 FROM registry_objects WHERE number = ?1",
        &[&object],
    )
}

/// Returns what the command would put into the DNS.
fn delegation(context: &Context<'_>, (_, object, purpose): &Row) -> store::Result<Delegation> {
    if !exists(context, *object)? {
        return Ok(Delegation::default());
    }
    match purpose.0 {
        Purpose::Host => host_delegation(context, *object),
        Purpose::Domain | Purpose::Move => domain_delegation(context, *object, purpose.0),
    }
}

/// Returns the changed host as a server of the domain above it, if that domain uses the host.
fn host_delegation(context: &Context<'_>, object: i64) -> store::Result<Delegation> {
    let host = Object::<Host>::by_number(context, object)?;
    let change = host.details.profile_state.pending;
    let servers: Vec<_> = change
        .into_iter()
        .map(|change| (change.name, change.addresses))
        .collect();
    // A host that moves away from its domain goes on serving it.
    let names = servers.iter().map(|(name, _)| name).chain([&host.name]);
    let sql = "SELECT 1 FROM registry_links JOIN registry_objects ON number = domain
                   WHERE target = ?1 AND registry = ?2 AND kind = 'domain' AND name = ?3";
    for domain in names.map_while(|name| context.registry.domain_above(name)) {
        if context
            .transaction
            .exists(sql, &[&object, &context.registry.id, &domain])?
        {
            return Ok(Delegation {
                domain: domain.to_owned(),
                servers: servers.clone(),
            });
        }
    }
    Ok(Delegation::default())
}

/// Returns the servers that the domain would have. An inactive domain has none to test.
fn domain_delegation(
    context: &Context<'_>,
    object: i64,
    purpose: Purpose,
) -> store::Result<Delegation> {
    let domain = Object::<Domain>::by_number(context, object)?;
    let state = &domain.details.profile_state;
    let setup = match (purpose, state.open_move(), state.pending.as_deref()) {
        (Purpose::Move, Some(moving), _) => moving.setup.clone(),
        (_, _, Some(Pending::Update { setup, .. })) => setup.clone(),
        _ => domain.setup(),
    };
    let server = |number: &i64| {
        Object::<Host>::by_number(context, *number).map(|host| (host.name, host.details.addresses))
    };
    let servers = setup.hosts.iter().filter(|_| setup.is_active()).map(server);
    Ok(Delegation {
        servers: servers.collect::<store::Result<_>>()?,
        domain: domain.name,
    })
}

fn conclude(context: &Context<'_>, row: Row, findings: Findings) -> Outcome<()> {
    let (number, object, Json(purpose)) = row;
    // An earlier deadline of the object may have ended the command.
    catch_up(context, object)?;
    let sql = "DELETE FROM registry_examinations WHERE number = ?1";
    if context.transaction.execute(sql, &[&number])? == 0 || !exists(context, object)? {
        return Ok(());
    }
    match purpose {
        Purpose::Host => {
            Object::<Host>::by_number(context, object)?.conclude_update(context, findings)
        }
        Purpose::Move => {
            Object::<Domain>::by_number(context, object)?.conclude_move(context, findings)
        }
        Purpose::Domain => Ok(
            Object::<Domain>::by_number(context, object)?.conclude_pending(context, findings)?
        ),
    }
}
