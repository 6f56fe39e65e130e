//! Runs one command, and either stores its response or puts it back for later.

use std::panic::AssertUnwindSafe;
use std::sync::Arc;
use std::time::Duration;

use eppgate_payload_spec::{Refusal, Reply, Request, ResultCode};
use futures_util::FutureExt;
use jiff::SignedDuration;
use registrar::accounts::{Member, members};
use store::{Transaction, clock};

use super::claim::NodeClaim;
use super::composite::{self, Composite};
use super::lanes::Slot;
use super::large_responses::{self, LARGE_BYTES};
use super::monitoring::Answered;
use super::table::{self, Entry};
use super::{Gateway, interruptions, mail_replies};
use crate::commands::{Answer, CommandError, Context, Outcome};
use crate::{command_log, commands, counters};

/// A command that has changed nothing is given up after so many. One that may have never is.
const MOST_ATTEMPTS: u32 = 5;
const FIRST_RETRY: SignedDuration = SignedDuration::from_millis(100);
const LONGEST_RETRY: SignedDuration = SignedDuration::from_secs(10);
const LOOK_FOR_REGISTRY: Duration = Duration::from_millis(100);
const SMALL_READ_BYTES: usize = 4 << 10;

/// A request and the member for whom it runs.
type Parsed = (Arc<Request>, Arc<Member>);

impl Gateway {
    pub(super) async fn work(&self, mut entry: Entry, slot: Slot, parsed: Option<Parsed>) {
        let claim = Arc::new(entry.claim(&slot.lease));
        let mut permit = None;
        let (context, ending) = loop {
            let context = self.resume(&entry, claim.clone(), parsed.clone()).await;
            if context
                .as_ref()
                .is_ok_and(|context| commands::reads_much(&context.request))
            {
                permit = Some(self.0.large_responses.permit(&entry.member).await);
            }
            let ending = match &context {
                Ok(context) => self.attempt(&mut entry, context).await,
                Err(error) => Err(error.clone().into()),
            };
            let may_wait = entry.journal.is_none()
                && context
                    .as_ref()
                    .is_ok_and(|it| commands::changes(&it.request));
            if !(may_wait && matches!(ending, Err(CommandError::Unreachable(_)))) {
                break (context, ending);
            }
            match self.wait_for_registry(&entry, &slot).await {
                Some(true) => {}
                Some(false) => break (context, ending),
                None => return,
            }
        };
        let gathered_bytes = entry
            .place
            .progress
            .as_ref()
            .map(|progress| progress.response_bytes);
        if permit.is_none() && gathered_bytes > Some(LARGE_BYTES) {
            permit = Some(self.0.large_responses.permit(&entry.member).await);
        }
        let request = context.ok().map(|context| context.request);
        let transaction = request.as_deref().map(Request::transaction_id);
        let is_last = entry.attempts + 1 >= MOST_ATTEMPTS
            || request.as_deref().is_some_and(|it| !commands::changes(it));
        // Nobody would send one of the gateway's own again.
        let may_fail = !request
            .as_deref()
            .is_some_and(|it| it.command().is_internal);
        let is_final = |stop: &CommandError| match stop {
            CommandError::Refused(_) => true,
            CommandError::Unreachable(_) => may_fail,
            _ => may_fail && is_last,
        };
        let ending = match ending {
            // After a frame has left, only the command itself can tell failure from success.
            Err(stop) if entry.journal.is_none() && is_final(&stop) => {
                Ok(Outcome::refused(give_up(stop, &entry.member, transaction)))
            }
            ending => ending,
        };
        let entry = Arc::new(entry);
        let stop = match ending {
            Ok(outcome) => {
                let finished = self
                    .finish(entry.clone(), claim.clone(), request.clone(), outcome)
                    .await;
                drop(permit);
                match finished {
                    Ok(None) => {
                        drop(slot);
                        return self.0.lanes.changed.notify_one();
                    }
                    Ok(Some(response)) => {
                        drop(slot);
                        self.report(Answered {
                            request_type: type_of(&entry, request.as_deref()),
                            member: &entry.member,
                            transaction,
                            submitted: entry.submitted,
                            response: &response,
                        });
                        return self.0.waiters.answer(entry.id, response);
                    }
                    Err(error) => error.into(),
                }
            }
            Err(stop) => stop,
        };
        self.postpone(entry, claim, transaction, &stop).await;
    }

    /// Like [`Self::registry_returns`], but `None` if the server stops first. The attempt does not
    /// count as open meanwhile, since a command that only waits cannot be what kills a server.
    async fn wait_for_registry(&self, entry: &Entry, slot: &Slot) -> Option<bool> {
        self.note_open_attempts(entry.id, entry.open_attempts.saturating_sub(1))
            .await;
        tracing::debug!(command = entry.id, "a command waits for its registry");
        let returns = self
            .0
            .stopping
            .run_until_cancelled(self.registry_returns(entry, slot))
            .await?;
        self.note_open_attempts(entry.id, entry.open_attempts).await;
        Some(returns)
    }

    async fn note_open_attempts(&self, command: i64, count: u32) {
        let noting = move |tx: &Transaction<'_>| table::set_open_attempts(tx, command, count);
        if let Err(error) = self.0.store.write_unflushed(noting).await {
            tracing::warn!(command, %error, "cannot count a command's attempts");
        }
    }

    /// False if the command's deadline comes first. It keeps its slot meanwhile, so that the
    /// backlog behind it stays on disk.
    async fn registry_returns(&self, entry: &Entry, slot: &Slot) -> bool {
        let backend = slot.backend().unwrap_or(self.0.registries.first());
        let deadline = clock::after(entry.submitted, backend.deadline());
        while self.0.store.clock().now() < deadline {
            tokio::time::sleep(LOOK_FOR_REGISTRY).await;
            if !backend.is_down() {
                return true;
            }
        }
        false
    }

    async fn resume(
        &self,
        entry: &Entry,
        claim: Arc<NodeClaim>,
        parsed: Option<Parsed>,
    ) -> store::Result<Context> {
        let (request, member) = match parsed {
            Some(parsed) => parsed,
            None => {
                let unexpected = |what: String| store::Error::Unexpected(what);
                let request = Request::from_stored(&entry.request)
                    .map_err(|error| unexpected(error.to_string()))?;
                let id = entry.member.clone();
                let member = self.0.store.read(move |tx| members::find(tx, &id)).await?;
                (
                    request.into(),
                    member
                        .ok_or_else(|| unexpected("a command without its member".into()))?
                        .into(),
                )
            }
        };
        let request = composite::current(&self.0.store, entry, request).await?;
        let context = self
            .context(request, member)
            .claimed(claim, entry.journal.as_deref())?;
        Ok(context.confined_to(entry.place.current_subjects()))
    }

    fn context(&self, request: Arc<Request>, member: Arc<Member>) -> Context {
        let mut context = Context::new(
            request,
            member,
            self.0.store.clone(),
            self.0.registries.clone(),
        );
        context.hasher = self.0.hasher;
        context
    }

    /// Leaves in `entry` what a later attempt would have to know.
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
        let ending = run(context).await;
        entry.journal = context.journal();
        ending
    }

    /// The one commit of the response, the money, the history, the messages and the mail.
    /// A composite has one for each subrequest, and no response before the last.
    async fn finish(
        &self,
        entry: Arc<Entry>,
        claim: Arc<NodeClaim>,
        request: Option<Arc<Request>>,
        outcome: Outcome,
    ) -> store::Result<Option<String>> {
        let gateway = self.clone();
        let finishing = self.0.store.write(move |tx: &Transaction<'_>| {
            let answer = outcome.settle(tx, entry.id)?;
            let unreadable = || {
                Reply::default().refuse(&give_up(
                    store::Error::Panicked.into(),
                    &entry.member,
                    None,
                ))
            };
            let response =
                request.map_or_else(unreadable, |request| gateway.spell(answer, &request));
            gateway.store_response(tx, &entry, &claim, response)
        });
        finishing.await
    }

    /// A change has happened whatever the size of its response, so that is never held back. Nor is
    /// it when `status` recalls it.
    fn spell(&self, answer: Answer, request: &Request) -> String {
        let is_limited = !commands::changes(request) && !matches!(answer, Answer::Recalled(_));
        let limit = self.0.limits.response_bytes;
        match answer.text(request) {
            text if is_limited && text.len() > limit => large_responses::refusal(request, limit),
            text => text,
        }
    }

    /// Gives the command's own response, unless a composite has more to run.
    fn store_response(
        &self,
        tx: &Transaction<'_>,
        entry: &Entry,
        claim: &NodeClaim,
        response: String,
    ) -> store::Result<Option<String>> {
        let composite = Composite {
            member: &entry.member,
            registries: &self.0.registries,
        };
        let response =
            composite.conclude(tx, entry, claim, response, self.0.limits.response_bytes)?;
        if let Some(response) = &response {
            entry.complete(tx, claim, response)?;
            mail_replies::fill_in(tx, entry.id, response)?;
        }
        Ok(response)
    }

    /// If this fails too, the dispatcher's sweep frees the claim.
    async fn postpone(
        &self,
        entry: Arc<Entry>,
        claim: Arc<NodeClaim>,
        transaction: Option<&str>,
        stop: &CommandError,
    ) {
        let (command, member, trouble) = (entry.id, entry.member.clone(), stop.to_string());
        tracing::warn!(
            command,
            member,
            transaction,
            trouble,
            "a command will be tried again"
        );
        let pause = FIRST_RETRY
            .saturating_mul(1 << entry.attempts.min(16))
            .min(LONGEST_RETRY);
        let postponing = self
            .0
            .store
            .write(move |tx| entry.postpone(tx, &claim, clock::after(tx.now(), pause), &trouble));
        if let Err(error) = postponing.await {
            tracing::error!(command, member, transaction, %error, "cannot put a command back");
        }
    }

    /// Answers a read without waiting for the disk, and logs it afterwards.
    pub(super) async fn read_unqueued(&self, request: Arc<Request>, member: Arc<Member>) -> String {
        let submitted = self.0.store.clock().now();
        let context = self.context(request, member);
        let (member, transaction) = (&context.member.id, Some(context.request.transaction_id()));
        let failure = |stop| Outcome::refused(give_up(stop, member, transaction));
        let listed_id = command_log::listed_id(&context.request);
        // A response that is not logged goes straight to its transport, which bounds what it holds.
        let mut _permit = None;
        if listed_id.is_some() && commands::reads_much(&context.request) {
            _permit = Some(self.0.large_responses.permit(member).await);
        }
        let answer = run(&context).await.unwrap_or_else(failure).answer;
        let response = self.spell(answer, &context.request);
        let request_type = context.request.command().name;
        self.report(Answered {
            request_type,
            member,
            transaction,
            submitted,
            response: &response,
        });
        if let Some(transaction_id) = listed_id {
            let read = command_log::Read {
                member: context.member.id.clone(),
                transaction_id: transaction_id.into(),
                submitted,
                request: context.request.to_stored(),
                response: response.clone(),
            };
            self.log_read(read).await;
        }
        response
    }

    /// The writer's queue counts jobs and not bytes, so only small reads may pile up in it.
    async fn log_read(&self, read: command_log::Read) {
        let is_small = read.request.len() + read.response.len() <= SMALL_READ_BYTES;
        let record = move |tx: &Transaction<'_>| command_log::record_read(tx, &read);
        if is_small {
            self.0.store.write_behind(record).await;
        } else if let Err(error) = self.0.store.write_unflushed(record).await {
            tracing::warn!(%error, "cannot log a read");
        }
    }
}

/// Of a composite, `request` is only the current part.
fn type_of(entry: &Entry, request: Option<&Request>) -> &'static str {
    match entry.place.progress {
        Some(_) => "composite",
        None => request.map_or(counters::OTHER, |request| request.command().name),
    }
}

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let request = &context.request;
    let (member, transaction) = (&context.member.id, request.transaction_id());
    match request.text("machine.user.id") {
        Some(user) => tracing::info!(member, transaction, user, "{}", request.command().name),
        None => tracing::debug!(member, transaction, "{}", request.command().name),
    }
    let running = AssertUnwindSafe(commands::run(context)).catch_unwind();
    running
        .await
        .unwrap_or_else(|_| Err(store::Error::Panicked.into()))
}

/// The response of a command that has changed nothing and is not tried again.
fn give_up(stop: CommandError, member: &str, transaction: Option<&str>) -> Refusal {
    let code = match stop {
        CommandError::Refused(refusal) => return refusal,
        CommandError::Unreachable(_) => ResultCode::REGISTRY_UNREACHABLE,
        CommandError::Lost(_) => ResultCode::REGISTRY_COMMUNICATION_ERROR,
        CommandError::Store(_) | CommandError::DryRunEnded => ResultCode::COMMAND_FAILED,
    };
    tracing::warn!(member, transaction, trouble = %stop, "a command failed");
    Refusal::new(
        code,
        "nothing was changed or charged: send it again later, or tell the operator",
    )
}
