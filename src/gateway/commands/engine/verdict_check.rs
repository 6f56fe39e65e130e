//! Asks a registry whether a step that has ended without its word ended rightly.
//!
//! The command runs again from its journal as it was then. It has no claim, so it can change
//! nothing, and it stops at that step with the answer.

use std::sync::{Arc, OnceLock};

use eppgate_payload_spec::Request;
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use jiff::{SignedDuration, Timestamp};
use registrar::accounts::members;
use registrar::alerts;
use registrar::backend::Registries;
use registrar::objects::{Kind, Object};
use serde::{Deserialize, Serialize};
use store::clock::after;
use store::scheduler::Job;
use store::{Json, Store, Transaction};

use super::journal::Journal;
use super::routing::Place;
use super::verdict::{Presumption, Verdict};
use super::{CommandError, Context, Target};

const RETRY: SignedDuration = SignedDuration::from_secs(3);

#[derive(Serialize, Deserialize)]
pub(super) struct Check {
    presumption: Presumption,
    member: String,
    /// The request in its stored form.
    request: String,
    journal: Journal,
    /// Where the request led, which the records may no longer tell.
    place: Option<Place>,
    registry: String,
    kind: Kind,
    name: String,
}

impl Check {
    pub fn new<O: Object>(
        target: &Target<'_, O>,
        name: &str,
        presumption: Presumption,
        mut journal: Journal,
    ) -> Self {
        // Any verdict makes the command stop at the open step.
        journal.verdict.get_or_insert(Verdict::NotCarriedOut);
        Self {
            presumption,
            member: target.context.member.id.clone(),
            request: target.context.request.to_stored(),
            journal,
            place: target.context.place.lock().clone(),
            registry: target.backend.id.clone(),
            kind: O::KIND,
            name: name.into(),
        }
    }

    pub fn insert(&self, tx: &Transaction<'_>, due: Timestamp) -> store::Result<()> {
        tx.execute(
            "INSERT INTO verdicts (id, registry, name, due, details) VALUES (?1, ?2, ?3, ?4, ?5)",
            &[
                &tx.next_number("verdicts")?,
                &self.registry,
                &self.name,
                &due,
                &Json(self),
            ],
        )?;
        Ok(())
    }

    /// Returns what the operator must hear, if anything. `has_landed` is absent if the registry
    /// will not say.
    fn alert(&self, request: &Request, has_landed: Option<bool>) -> Option<String> {
        let Self {
            member,
            presumption,
            ..
        } = self;
        let command = format!(
            "{} ({}) of {member}",
            request.command().name,
            request.transaction_id()
        );
        let ending = match presumption {
            Presumption::SettledAsCarriedOut => "was settled as carried out",
            Presumption::SettledAsNotCarriedOut => "was settled as not carried out",
            Presumption::NeverLands => "was given up for want of an answer",
        };
        let finding = match (has_landed, *presumption == Presumption::SettledAsCarriedOut) {
            (Some(true), true) | (Some(false), false) => return None,
            (Some(false), true) => {
                "That was wrong: the registry has not carried it out. Run eppgate reconcile \
                 --repair, and see that the member has its money back."
            }
            (Some(true), false) => {
                "That was wrong: the registry has carried it out, and no money has moved. Run \
                 eppgate reconcile --repair, or eppgate import for a new domain, and correct the \
                 member's balance."
            }
            (None, _) => "The registry will not say whether that was right: ask its support.",
        };
        Some(format!("The {command} {ending}. {finding}"))
    }
}

/// The job that checks each verdict once its registry is back.
#[derive(Clone)]
pub struct VerdictChecker {
    pub store: Store,
    pub registries: Registries,
}

impl VerdictChecker {
    /// Runs one check. The future is boxed, as the command that it runs may be waiting for a check
    /// itself.
    fn check(self, id: i64, check: Check) -> BoxFuture<'static, store::Result<()>> {
        async move {
            let request = Request::from_stored(&check.request)
                .map_err(|error| store::Error::Unexpected(error.to_string()))?;
            let request = Arc::new(request);
            let has_landed = match self.ask(&check, request.clone()).await {
                Ok(has_landed) => has_landed,
                Err(CommandError::Store(error)) => return Err(error),
                Err(_) => return self.put_off(id).await,
            };
            let alert = check.alert(&request, has_landed);
            let ending = self.store.write(move |tx: &Transaction<'_>| {
                // If another task has ended the check first, a later change may have misled this
                // task.
                let is_first = tx.execute("DELETE FROM verdicts WHERE id = ?1", &[&id])? == 1;
                let Some(text) = alert.filter(|_| is_first) else {
                    return Ok(());
                };
                alerts::raise(tx, &check.registry, check.kind, &check.name, &text)
            });
            ending.await
        }
        .boxed()
    }

    async fn ask(
        &self,
        check: &Check,
        request: Arc<Request>,
    ) -> Result<Option<bool>, CommandError> {
        let id = check.member.clone();
        let Some(member) = self.store.read(move |tx| members::find(tx, &id)).await? else {
            return Ok(None);
        };
        let mut context = Context::new(
            request,
            member.into(),
            self.store.clone(),
            self.registries.clone(),
        );
        context.journal = check.journal.clone().into();
        context.place = check.place.clone().into();
        context.finding = Some(OnceLock::new());
        match crate::commands::run(&context).await {
            Err(error @ (CommandError::Unreachable(_) | CommandError::Lost(_))) => Err(error),
            _ => Ok(context.finding.and_then(OnceLock::into_inner)),
        }
    }

    async fn put_off(&self, id: i64) -> store::Result<()> {
        let sql = "UPDATE verdicts SET due = ?2 WHERE id = ?1";
        self.store
            .write(move |tx| tx.execute(sql, &[&id, &after(tx.now(), RETRY)]))
            .await?;
        Ok(())
    }
}

impl Job for VerdictChecker {
    fn name(&self) -> &'static str {
        "verdicts"
    }

    fn run_due(&self) -> BoxFuture<'_, store::Result<bool>> {
        async {
            let sql = "SELECT id, details FROM verdicts WHERE due <= ?1 ORDER BY due LIMIT 1";
            let due = self.store.read(|tx| tx.optional(sql, &[&tx.now()])).await?;
            let Some((id, Json(check))) = due else {
                return Ok(false);
            };
            self.clone().check(id, check).await?;
            Ok(true)
        }
        .boxed()
    }

    fn has_peer(&self) -> bool {
        true
    }
}

impl<O: Object> Target<'_, O> {
    /// Checks the verdicts on this object before a new frame covers the traces of the old one.
    pub(super) async fn check_verdicts(&self) -> Result<(), CommandError> {
        if !self.backend.is_remote() || self.context.finding.is_some() {
            return Ok(());
        }
        let Context {
            store, registries, ..
        } = self.context;
        let registry = self.backend.id.clone();
        let name = self.name.clone();
        let sql = "SELECT id, details FROM verdicts WHERE registry = ?1 AND name = ?2 ORDER BY id";
        for (id, Json(check)) in store
            .read(move |tx| tx.all(sql, &[&registry, &name]))
            .await?
        {
            let checker = VerdictChecker {
                store: store.clone(),
                registries: registries.clone(),
            };
            // The check gets a task of its own, since two commands would outgrow a debug build's
            // stack.
            tokio::spawn(checker.check(id, check))
                .await
                .unwrap_or(Err(store::Error::Panicked))?;
        }
        Ok(())
    }
}
