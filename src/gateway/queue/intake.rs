//! Takes one payload from a sender who is connected.

use std::future::ready;
use std::net::IpAddr;
use std::pin::Pin;
use std::sync::Arc;

use eppgate_payload_spec::{
    Credentials, Fault, ReadOptions, Refusal, Rejected, Reply, Request, ResultCode, keys,
};
use futures_util::FutureExt;
use registrar::accounts::{Authenticated, Member, OneTimePassword, Origin};
use store::Transaction;
use tokio::sync::{Mutex, OwnedMutexGuard, oneshot};

use super::admission::{self, Admission, Admitted, Candidate, Vetting};
use super::refusals::{self, store_failure};
use super::senders::{Declined, Refused};
use super::waiters::Wait;
use super::{Gateway, lock_queues};
use crate::{commands, counters};

pub struct Submission<'a> {
    pub text: &'a str,
    pub peer: Option<IpAddr>,
    /// The member id and ATP that the transport carried.
    pub basic: Option<(String, String)>,
    /// The fingerprint of the client's TLS certificate.
    pub certificate: Option<&'a str>,
    pub stream: Option<&'a Stream>,
    /// Whether the response will be read from [`Accepted::response`].
    pub sender_waits: bool,
}

impl<'a> Submission<'a> {
    fn origin(&self) -> Origin<'a> {
        Origin {
            peer: self.peer,
            author: None,
            certificate: self.certificate,
        }
    }
}

/// Makes the commands of one connection run in order. It holds the commands that the next one must
/// follow.
#[derive(Default)]
pub struct Stream(Arc<Mutex<Vec<i64>>>);

impl Stream {
    pub fn new() -> Self {
        Self::default()
    }

    /// Waits for a read that is under way, as the next submission would.
    pub async fn ready(&self) {
        drop(self.0.lock().await);
    }
}

/// Keeps the connection's next submission waiting, and holds the commands that this one follows.
type StreamGuard = Option<OwnedMutexGuard<Vec<i64>>>;

/// A one-time password that has authenticated a request, and is still to be spent.
struct UnspentOtp {
    password: OneTimePassword,
    /// The refusal to give if another request spends the password first.
    refusal: Refusal,
}

/// Which way an authenticated request takes.
enum Way {
    AtOnce(Candidate),
    ThroughQueue(Vetting),
}

/// A future response, which is `None` if the server stops first. Dropping it does not stop the
/// command.
type Response = Pin<Box<dyn Future<Output = Option<String>> + Send>>;

pub struct Accepted {
    pub acknowledge: String,
    pub response: Response,
}

impl Gateway {
    /// Reads, checks and authenticates a payload, and returns once it may be acknowledged.
    pub async fn submit(&self, submission: Submission<'_>) -> Result<Accepted, Refused> {
        self.submit_with(submission, Credentials::default()).await
    }

    /// Like [`Self::submit`], with credentials that came beside the payload. The payload's own
    /// credentials must not contradict them.
    pub async fn submit_with(
        &self,
        submission: Submission<'_>,
        carried: Credentials,
    ) -> Result<Accepted, Refused> {
        let basic_member = || submission.basic.as_ref().map(|(member, _)| member.clone());
        let implied_member = carried.member.clone().or_else(basic_member);
        let (request, credentials) = match self.read(submission.text, implied_member) {
            Ok(read) => read,
            Err(rejected) => {
                let sender = self.sender_of_faulty(&rejected, carried, &submission).await;
                return Err(reject(*rejected, sender.as_ref()));
            }
        };
        let request = Arc::new(request);
        let accepted = match credentials.clone().merged(carried) {
            Some(credentials) => self.accept(&request, &credentials, submission).await,
            None => Err(refusals::unauthenticated(&credentials).into()),
        };
        answer(&request, accepted)
    }

    /// Takes a payload from a member who is signed in to the console, and so needs no password.
    pub async fn submit_as(&self, member: Member, text: &str) -> Result<Accepted, Refused> {
        let (request, _) = self
            .read(text, Some(member.id.clone()))
            .map_err(|rejected| reject(*rejected, Some(&member)))?;
        let request = Arc::new(request);
        let accepting = async {
            self.ensure_open()?;
            if !request.member().eq_ignore_ascii_case(&member.id) {
                let advice = format!("you are signed in as {}: leave this field out", member.id);
                let refusal = Refusal::new(ResultCode::AUTHORIZATION_ERROR, advice);
                return Err(refusal.key(keys::MEMBER_ID).into());
            }
            let counted = self.0.authenticator.count_requests(&member, 1);
            counted.map_err(|denial| refusals::denied(denial, &Credentials::default()))?;
            self.take(&request, member, None, None, true).await
        };
        answer(&request, accepting.await)
    }

    fn read(
        &self,
        text: &str,
        implied_member: Option<String>,
    ) -> Result<(Request, Credentials), Box<Rejected>> {
        let options = ReadOptions {
            limits: self.0.payload_limits,
            implied_member,
            ..ReadOptions::default()
        };
        Request::read_mending(text, &options)
    }

    /// Returns the sender of a faulty request, if the sender's convenience mode decides which
    /// faults count. Only the right password changes the answer, so a stranger learns nothing of
    /// that mode.
    async fn sender_of_faulty(
        &self,
        rejected: &Rejected,
        carried: Credentials,
        submission: &Submission<'_>,
    ) -> Option<Member> {
        if !rejected.refusal.faults.iter().any(Fault::is_mendable) {
            return None;
        }
        let credentials = rejected.credentials.clone().merged(carried)?;
        let sender =
            self.authenticate(&credentials, submission.basic.as_ref(), submission.origin());
        Some(sender.await.ok()?.member)
    }

    fn ensure_open(&self) -> Result<(), Refusal> {
        if self.0.stopping.is_cancelled() {
            Err(refusals::shutting_down())
        } else {
            Ok(())
        }
    }

    async fn accept(
        &self,
        request: &Arc<Request>,
        credentials: &Credentials,
        submission: Submission<'_>,
    ) -> Result<Response, Declined> {
        self.ensure_open()?;
        let origin = submission.origin();
        let basic = submission.basic.as_ref();
        let transaction = Some(request.transaction_id());
        let Authenticated { member, otp } =
            self.let_in(credentials, basic, origin, transaction).await?;
        let otp = otp.map(|password| UnspentOtp {
            password,
            refusal: refusals::unauthenticated(credentials),
        });
        let taken = self
            .take(
                request,
                member,
                otp,
                submission.stream,
                submission.sender_waits,
            )
            .await;
        if let Err(declined) = &taken {
            self.remember_refusal(request, declined.refusal.code).await;
        }
        taken
    }

    /// Answers an authenticated request at once if it may skip the queue, and otherwise queues it.
    async fn take(
        &self,
        request: &Arc<Request>,
        member: Member,
        otp: Option<UnspentOtp>,
        stream: Option<&Stream>,
        sender_waits: bool,
    ) -> Result<Response, Declined> {
        let stream_guard = match stream {
            Some(stream) => Some(stream.0.clone().lock_owned().await),
            None => None,
        };

        let may_skip_queue =
            sender_waits && otp.is_none() && !commands::changes(request) && !request.is_unique();
        let gateway = self.clone();
        let request = request.clone();
        let earlier = stream_guard.as_deref().cloned().unwrap_or_default();
        let preparing = self.0.store.read(move |tx| {
            let vetting = gateway.vet(tx, request, member)?;
            let Vetting::Passed(mut candidate) = vetting else {
                return Ok(Way::ThroughQueue(vetting));
            };
            candidate.dependencies.follows = still_queued(tx, earlier)?;
            if may_skip_queue && gateway.has_nothing_ahead(tx, &candidate)? {
                return Ok(Way::AtOnce(candidate));
            }
            Ok(Way::ThroughQueue(Vetting::Passed(candidate)))
        });
        match preparing.await.map_err(store_failure)? {
            Way::AtOnce(candidate) => Ok(self.answer_at_once(candidate, stream_guard)),
            // A refusal needs a commit only to spend an OTP. Faults in fields spend none, even the
            // faults that count only for this member.
            Way::ThroughQueue(Vetting::Refused(refusal))
                if otp.is_none() || refusal.code == ResultCode::PAYLOAD_SPECIFICATION_VIOLATION =>
            {
                Err(refusal.into())
            }
            Way::ThroughQueue(vetting) => Ok(self.enqueue(vetting, otp, stream_guard).await?),
        }
    }

    /// Returns whether a read must follow neither a queued command nor an inquiry about a transfer.
    fn has_nothing_ahead(
        &self,
        tx: &Transaction<'_>,
        candidate: &Candidate,
    ) -> store::Result<bool> {
        let Candidate {
            request,
            member,
            dependencies,
            ..
        } = candidate;
        if dependencies
            .member_blocker(tx, &member.id, i64::MAX)?
            .is_some()
        {
            return Ok(false);
        }
        let registries = &self.0.registries;
        let inquiries = admission::transfer_inquiries(
            tx,
            registries,
            request,
            &member.id,
            &dependencies.locks,
        )?;
        Ok(inquiries.is_empty())
    }

    /// Most reads end without ever waiting, and then need no task.
    fn answer_at_once(&self, candidate: Candidate, stream_guard: StreamGuard) -> Response {
        let gateway = self.clone();
        let mut reading = Box::pin(async move {
            let _stream_guard = stream_guard;
            gateway
                .read_unqueued(candidate.request, candidate.member)
                .await
        });
        match reading.as_mut().now_or_never() {
            Some(response) => Box::pin(ready(Some(response))),
            None => Box::pin(self.0.tasks.spawn(reading).map(Result::ok)),
        }
    }

    /// Stores the command in a task of its own, so that a command that starts at intake runs even
    /// if its sender hangs up.
    async fn enqueue(
        &self,
        vetting: Vetting,
        otp: Option<UnspentOtp>,
        mut stream_guard: StreamGuard,
    ) -> Result<Response, Refusal> {
        let gateway = self.clone();
        let (tell, told) = oneshot::channel();
        self.0.tasks.spawn(async move {
            let parsed = vetting
                .candidate()
                .map(|candidate| (candidate.request.clone(), candidate.member.clone()));
            let admitted = match gateway.store_command(vetting, otp).await {
                Ok(admitted) => admitted,
                Err(refusal) => {
                    let _ = tell.send(Err(refusal));
                    return;
                }
            };
            if let Some(mut follows) = stream_guard.take() {
                // A new command follows all earlier ones, so the next need follow only that. A
                // repeat may name an older command, so the others stay.
                follows
                    .retain(|earlier| matches!(admitted, Admitted::Repeat(id) if id != *earlier));
                follows.push(admitted.command());
            }
            let may_be_past = !matches!(admitted, Admitted::Started(..));
            let response = Wait::new(&gateway, admitted.command()).response(may_be_past);
            let _ = tell.send(Ok(Box::pin(response) as Response));
            match admitted {
                Admitted::Started(entry, slot) => gateway.work(*entry, slot, parsed).await,
                _ => gateway.0.lanes.changed.notify_one(),
            }
        });
        told.await
            .unwrap_or_else(|_| Err(store_failure(store::Error::Panicked)))
    }

    /// An OTP that has authenticated is spent even if the command is refused.
    async fn store_command(
        &self,
        vetting: Vetting,
        otp: Option<UnspentOtp>,
    ) -> Result<Admitted, Refusal> {
        let slot = vetting
            .candidate()
            .and_then(|candidate| self.slot_in(&candidate.lane));
        let gateway = self.clone();
        let storing = self.0.store.write(move |tx| {
            if let Some(otp) = otp
                && !otp.password.spend(tx)?
            {
                return Ok(Admission::Refused(otp.refusal));
            }
            match vetting {
                Vetting::Passed(candidate) => gateway.admit(tx, candidate, slot),
                Vetting::Refused(refusal) => Ok(Admission::Refused(refusal)),
            }
        });
        match storing.await.map_err(store_failure)? {
            Admission::Accepted(admitted) => Ok(admitted),
            Admission::Refused(refusal) => Err(refusal),
        }
    }
}

fn answer(request: &Request, accepted: Result<Response, Declined>) -> Result<Accepted, Refused> {
    match accepted {
        Ok(response) => Ok(Accepted {
            acknowledge: request.reply().acknowledge(),
            response,
        }),
        Err(mut declined) => {
            declined.refusal = request.respell(declined.refusal);
            Err(refuse(request.reply(), &declined))
        }
    }
}

fn reject(rejected: Rejected, sender: Option<&Member>) -> Refused {
    let refusal = match sender {
        Some(sender) => refusals::faults_for(sender, rejected.refusal),
        None => rejected.refusal,
    };
    refuse(&rejected.reply, &refusal.into())
}

fn refuse(reply: &Reply, declined: &Declined) -> Refused {
    let request_type = reply.response_type();
    let code = declined.refusal.code;
    counters::count_refusal(request_type, code);
    let member = reply.member();
    let transaction = reply.transaction_id();
    tracing::debug!(
        member,
        transaction,
        request_type,
        result = code.number(),
        "refused"
    );
    declined.spelled(reply)
}

fn still_queued(tx: &Transaction<'_>, commands: Vec<i64>) -> store::Result<Vec<i64>> {
    let mut queued = Vec::new();
    for command in commands {
        if lock_queues::is_queued(tx, command)? {
            queued.push(command);
        }
    }
    Ok(queued)
}
