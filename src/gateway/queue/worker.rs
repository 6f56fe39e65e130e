//! Runs one command, and either stores its response or puts it back for later.

use std::panic::AssertUnwindSafe;
use std::sync::Arc;

use eppgate_payload_spec::{Request, keys};
use futures_util::FutureExt;
use registrar::accounts::{Member, members};

use super::claim::NodeClaim;
use super::completion::Committed;
use super::lanes::Slot;
use super::large_responses::LARGE_BYTES;
use super::monitoring::Answered;
use super::outage::{self, WaitEnd};
use super::retry::{self, Decision, MOST_ATTEMPTS};
use super::table::Entry;
use super::{Gateway, composite, interruptions};
use crate::commands::{CommandError, Context, Outcome};
use crate::{commands, counters};

/// A request and the member for whom it runs.
pub(super) type Parsed = (Arc<Request>, Arc<Member>);

impl Gateway {
    /// Runs a claimed command. Intake passes `parsed`, which spares reading the request again.
    pub(super) async fn work(&self, mut entry: Entry, slot: Slot, parsed: Option<Parsed>) {
        let claim = Arc::new(entry.claim(&slot.lease));
        let mut permit = None;
        let (context, result) = loop {
            let context = match self.resume(&entry, claim.clone(), parsed.clone()).await {
                Ok(context) => context,
                Err(error) => break (None, Err(error.into())),
            };
            if commands::reads_much(&context.request) {
                permit = Some(self.0.large_responses.permit(&entry.member).await);
            }
            let result = self.attempt(&mut entry, &context).await;
            if !outage::is_worth_waiting(&entry, &context.request, &result) {
                break (Some(context), result);
            }
            match self.wait_for_registry(&entry, &slot).await {
                WaitEnd::RegistryReturned => {}
                WaitEnd::DeadlinePassed => break (Some(context), result),
                WaitEnd::ServerStopping => return,
            }
        };
        if permit.is_none()
            && let Some(progress) = &entry.dependencies.progress
            && progress.response_bytes > LARGE_BYTES
        {
            permit = Some(self.0.large_responses.permit(&entry.member).await);
        }

        let request = context.map(|context| context.request);
        let transaction = request.as_deref().map(Request::transaction_id);
        let entry = Arc::new(entry);
        let outcome = match retry::decide(&entry, request.as_deref(), result) {
            Decision::Answer(outcome) => outcome,
            Decision::TryAgain(error) => {
                return self.postpone(entry, claim, transaction, &error).await;
            }
        };

        let committed = self
            .finish(entry.clone(), claim.clone(), request.clone(), outcome)
            .await;
        drop(permit);
        match committed {
            Ok(Committed::Response(response)) => {
                drop(slot);
                self.report(Answered {
                    request_type: type_of(&entry, request.as_deref()),
                    member: &entry.member,
                    transaction,
                    submitted: entry.submitted,
                    response: &response,
                });
                self.0.waiters.answer(entry.id, response);
            }
            Ok(Committed::Subrequest) => {
                drop(slot);
                self.0.lanes.changed.notify_one();
            }
            Err(error) => {
                self.postpone(entry, claim, transaction, &error.into())
                    .await
            }
        }
    }

    /// Builds the context of an attempt, with the journal that earlier attempts have left.
    async fn resume(
        &self,
        entry: &Entry,
        claim: Arc<NodeClaim>,
        parsed: Option<Parsed>,
    ) -> store::Result<Context> {
        let (request, member) = match parsed {
            Some(parsed) => parsed,
            None => self.parse_entry(entry).await?,
        };
        let request = composite::current(&self.0.store, entry, request).await?;
        let context = self
            .context(request, member)
            .claimed(claim, entry.journal.as_deref())?;
        Ok(context.confined_to(entry.dependencies.current_locks()))
    }

    async fn parse_entry(&self, entry: &Entry) -> store::Result<Parsed> {
        let request = composite::parse(&entry.request)?;
        let id = entry.member.clone();
        let Some(member) = self.0.store.read(move |tx| members::find(tx, &id)).await? else {
            return Err(store::Error::Unexpected(
                "a command without its member".into(),
            ));
        };
        Ok((request.into(), member.into()))
    }

    pub(super) fn context(&self, request: Arc<Request>, member: Arc<Member>) -> Context {
        let mut context = Context::new(
            request,
            member,
            self.0.store.clone(),
            self.0.registries.clone(),
        );
        context.hasher = self.0.hasher;
        context
    }

    /// Makes one attempt, and leaves its journal in `entry` for any later attempt.
    async fn attempt(&self, entry: &mut Entry, context: &Context) -> Result<Outcome, CommandError> {
        let may_fail = entry.journal.is_none() && !context.request.command().is_internal;
        if may_fail && interruptions::is_given_up(entry) {
            let command = entry.id;
            let outcome = Outcome::refused(interruptions::refusal());
            return Ok(outcome.then(move |tx| interruptions::report_refusal(tx, command)));
        }
        if may_fail && entry.attempts >= MOST_ATTEMPTS {
            return Err(store::Error::Unexpected("its response cannot be stored".into()).into());
        }
        let result = run(context).await;
        entry.journal = context.journal();
        result
    }
}

/// Returns the request type under which a command is counted. For a composite, `request` is only
/// the current subrequest.
fn type_of(entry: &Entry, request: Option<&Request>) -> &'static str {
    match entry.dependencies.progress {
        Some(_) => "composite",
        None => request.map_or(counters::OTHER, |request| request.command().name),
    }
}

/// Runs a command's handler, and turns a panic into an error.
pub(super) async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let request = &context.request;
    let member = &context.member.id;
    let transaction = request.transaction_id();
    match request.get(keys::MACHINE_USER_ID) {
        Some(user) => tracing::info!(member, transaction, user, "{}", request.command().name),
        None => tracing::debug!(member, transaction, "{}", request.command().name),
    }
    let running = AssertUnwindSafe(commands::run(context)).catch_unwind();
    running
        .await
        .unwrap_or_else(|_| Err(store::Error::Panicked.into()))
}
