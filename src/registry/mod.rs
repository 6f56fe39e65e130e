//! The embedded EPP registry (RFC 5730 to 5733). It is reached through frames alone.
//!
//! Each flow is a plain function of a [`Context`], in a file of its own. A refusal rolls back
//! whatever the flow has written.

mod auction;
mod audit;
mod balance;
mod billing;
mod check;
mod claims;
mod contact;
mod dispatch;
mod dnslu;
mod domain;
pub mod eligibility;
mod email;
mod fees;
mod flow;
mod host;
pub mod idn;
mod life_cycle;
mod links;
mod lists;
mod mailbox;
mod names;
mod object;
mod operator;
mod passwords;
mod pattern;
mod phases;
mod policy;
mod poll;
mod premium;
mod profile;
mod protection;
mod published;
pub mod registrars;
mod registration;
mod services;
pub mod session;
mod statuses;
#[cfg(test)]
mod tests;
mod transfer;
mod watch;

use std::collections::HashSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use eppgate_epp_client::server::{self, Action, Request, Services};
use eppgate_epp_client::{Extensions, Greeting, Refusal, Response, ResultCode, namespace};

pub use self::auction::{AuctionVerb, RunningAuction};
pub use self::audit::{audit_claims, sponsored, unread_messages};
use self::dispatch::{dispatch, only_reads};
pub use self::dnslu::{APPROVAL_PATH, Examiner, Question};
pub use self::domain::application::{OpenApplication, Verdict};
use self::flow::{Context, Failure, Outcome, Settings};
pub use self::operator::{ObjectKind, StatusChange};
pub use self::passwords::generate_password;
pub use self::phases::Phase;
pub use self::policy::{ContactRole, Policy};
pub use self::profile::Profile;
pub use self::published::View;
use crate::accounts::Prices;
use crate::store::lease::Fence;
use crate::store::{self, Store, Transaction};

/// What every registry of the standard profile offers.
const EXTENSIONS: &[&str] = &[
    namespace::DNSSEC,
    namespace::GRACE,
    namespace::LAUNCH,
    namespace::CHANGE_POLL,
    namespace::UNHANDLED_NAMESPACES,
    namespace::EPPGATE,
];

/// One registry. Several can share a store.
pub struct Registry {
    store: Store,
    settings: Arc<Settings>,
    /// Starts at random, which keeps server transaction ids apart across restarts and nodes.
    run: u64,
    responses: AtomicU64,
}

/// A registrar that is logged in.
#[derive(Clone, Debug)]
pub struct Session {
    client_id: Arc<str>,
    services: Services,
    /// Whether a change must be on disk before it is answered.
    flushes: bool,
    fence: Option<Arc<dyn Fence>>,
    /// The `clTRID` of its present command, where a later message repeats that.
    command_id: Option<String>,
}

impl Session {
    /// A session for a caller that shares the store, and flushes it before relying on an answer.
    pub fn in_process(client_id: &str) -> Self {
        Self {
            client_id: client_id.into(),
            services: Services::all(),
            flushes: false,
            fence: None,
            command_id: None,
        }
    }

    /// This session, for a sender whose right to a frame may end before the frame's commit.
    pub fn fenced(&self, fence: Arc<dyn Fence>) -> Self {
        Self { fence: Some(fence), ..self.clone() }
    }
}

impl Registry {
    /// The registry `id`, which registers the names directly under `tlds`.
    pub fn new(store: Store, id: &str, tlds: &[String], policy: Policy, prices: Prices) -> Self {
        let tlds = tlds.iter().map(|tld| tld.trim_matches('.').to_ascii_lowercase()).collect();
        let reserved = policy.reserved_names.iter().cloned().collect();
        let settings = Arc::new(Settings { id: id.to_lowercase(), tlds, policy, prices, reserved });
        Self { store, settings, run: rand::random(), responses: AtomicU64::new(0) }
    }

    /// Answers one frame. An error means that the store failed and the outcome is unknown.
    pub async fn exchange(&self, session: &Session, frame: &[u8]) -> store::Result<String> {
        let Request { action, client_transaction_id, extensions, extended, .. } =
            match Request::parse(frame) {
                Ok(request) => request,
                Err(error) => return Ok(self.refuse(error.into())),
            };
        if matches!(action, Action::Hello) {
            return Ok(self.greeting(&[]));
        }
        if let Some(uri) = extensions.iter().find(|uri| !self.settings.policy.offers(uri)) {
            let reason = format!("this registry does not offer {uri}; see its greeting");
            let refusal = Refusal::new(ResultCode::UNIMPLEMENTED_EXTENSION, reason);
            return Ok(self.refuse(Refusal { client_transaction_id, ..refusal }));
        }
        let command_id = client_transaction_id.as_ref().filter(|_| self.settings.is_dnslu());
        let told = command_id.map(|id| Session { command_id: Some(id.clone()), ..session.clone() });
        match self.run_with(told.as_ref().unwrap_or(session), action, extended).await {
            Ok(response) => {
                let response = self.numbered(Response { client_transaction_id, ..response });
                Ok(server::write_success(&response, &session.services))
            }
            Err(Failure::Refused(refusal)) => {
                Ok(self.refuse(Refusal { client_transaction_id, ..refusal }))
            }
            Err(failure) => Err(failure.into_store_error()),
        }
    }

    async fn run(&self, session: &Session, action: Action) -> Outcome {
        self.run_with(session, action, Extensions::default()).await
    }

    /// `extended` is for the create of a protected name.
    async fn run_with(&self, session: &Session, action: Action, extended: Extensions) -> Outcome {
        let flow = |action| {
            let (settings, client) = (self.settings.clone(), session.client_id.clone());
            let (fence, extended) = (session.fence.clone(), extended.clone());
            let command_id = session.command_id.clone();
            move |transaction: &Transaction<'_>| {
                fence.map_or(Ok(()), |fence| fence.check(transaction))?;
                let context = Context { transaction, registry: &settings, client: &client };
                if settings.is_dnslu() {
                    return dnslu::dispatch(&context, action, &extended, command_id);
                }
                dispatch(&context, action, &extended)
            }
        };
        if only_reads(&action) {
            match self.store.read(flow(action.clone())).await {
                Err(Failure::Overdue) => {}
                outcome => return outcome,
            }
        }
        if session.flushes {
            self.store.write(flow(action)).await
        } else {
            self.store.write_unflushed(flow(action)).await
        }
    }

    /// `others` share its listener, and add their services to its own.
    fn greeting(&self, others: &[Arc<Self>]) -> String {
        let policies = || {
            [self].into_iter().chain(others.iter().map(Arc::as_ref)).map(|it| &it.settings.policy)
        };
        let greeting = Greeting {
            server_id: format!("eppgate {:.56}", self.settings.id),
            time: self.store.now(),
            objects: distinct(policies().flat_map(|policy| policy.objects().iter().copied())),
            extensions: distinct(policies().flat_map(Policy::extensions)),
            ..Greeting::default()
        };
        greeting.to_xml()
    }

    fn refuse(&self, refusal: Refusal) -> String {
        let server_transaction_id = self.next_transaction_id();
        server::write_refusal(&Refusal { server_transaction_id, ..refusal })
    }

    /// Gives it a server transaction id, unless its flow has stored one.
    fn numbered(&self, mut response: Response<server::Data>) -> Response<server::Data> {
        if response.server_transaction_id.is_empty() {
            response.server_transaction_id = self.next_transaction_id();
        }
        response
    }

    fn next_transaction_id(&self) -> String {
        format!("{:016x}-{}", self.run, self.responses.fetch_add(1, Ordering::Relaxed))
    }
}

fn distinct<'a>(uris: impl Iterator<Item = &'a str>) -> Vec<String> {
    let mut seen = HashSet::new();
    uris.filter(|uri| seen.insert(*uri)).map(String::from).collect()
}
