//! The embedded EPP registry (RFC 5730 to 5733). It is reached through frames alone.
//!
//! Each flow is a plain function of a [`Context`], in a file of its own. A refusal rolls back
//! whatever the flow has written.

mod service;
mod rdds;
mod model;
mod flows;
mod allocation;
mod audit;
pub mod eligibility;
mod life_cycle;
mod operator;
mod profiles;
pub mod registrars;
pub mod session;
#[cfg(test)]
mod tests;

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use common::prices::Prices;
use dialects::Policy;
use eppgate_epp_client::server::{self, Action, Request, Services};
use eppgate_epp_client::{Extensions, Refusal, Response, ResultCode};
use parking_lot::Mutex;
use store::lease::Fence;
use store::{Store, Transaction};

pub use crate::allocation::auction::AuctionVerb;
pub use crate::allocation::auction::RunningAuction;
pub use self::audit::{audit_claims, delegations, sponsored, unread_messages};
use crate::flows::dispatch::only_reads;
pub use crate::profiles::dnslu::APPROVAL_PATH;
pub use crate::profiles::dnslu::Examiner;
pub use crate::profiles::dnslu::Question;
pub use crate::model::application::OpenApplication;
pub use crate::allocation::decision::Verdict;
use crate::model::context::Context;
use crate::model::context::Failure;
use crate::model::context::Outcome;
use crate::model::context::Settings;
use crate::model::names::Listed;
pub use self::operator::{ObjectKind, StatusChange};
pub use crate::rdds::View;
use crate::allocation::rights::Survey;

/// One registry. Several can share a store.
pub struct Registry {
    store: Store,
    settings: Arc<Settings>,
    /// Starts at random, which keeps server transaction ids apart across restarts and nodes.
    run: u64,
    responses: AtomicU64,
    survey: Mutex<Survey>,
}

/// A registrar that is logged in.
#[derive(Clone, Debug)]
pub struct Session {
    client_id: Arc<str>,
    services: Services,
    /// Whether a change must be on disk before it is answered.
    flushes: bool,
    fence: Option<Arc<dyn Fence>>,
}

impl Session {
    /// A session for a caller that shares the store, and flushes it before relying on an answer.
    pub fn in_process(client_id: &str) -> Self {
        Self {
            client_id: client_id.into(),
            services: Services::all(),
            flushes: false,
            fence: None,
        }
    }

    /// This session, for a sender whose right to a frame may end before the frame's commit.
    pub fn fenced(&self, fence: Arc<dyn Fence>) -> Self {
        Self {
            fence: Some(fence),
            ..self.clone()
        }
    }
}

impl Registry {
    /// The registry `id`, which registers the names directly under `tlds`.
    pub fn new(store: Store, id: &str, tlds: &[String], policy: Policy, prices: Prices) -> Self {
        let tlds = tlds
            .iter()
            .map(|tld| tld.trim_matches('.').to_ascii_lowercase())
            .collect();
        let reserved = Listed::new(&policy.idn_tables, &policy.reserved_names);
        let premium = Listed::new(&policy.idn_tables, policy.premium.keys());
        let settings = Settings {
            behaviour: profiles::Behaviour::of(policy.profile),
            id: id.to_lowercase(),
            tlds,
            policy,
            prices,
            reserved,
            premium,
        };
        Self {
            store,
            settings: Arc::new(settings),
            run: rand::random(),
            responses: AtomicU64::new(0),
            survey: Mutex::default(),
        }
    }

    /// Answers one frame. An error means that the store failed and the outcome is unknown.
    pub async fn exchange(&self, session: &Session, frame: &[u8]) -> store::Result<String> {
        let Request {
            action,
            client_transaction_id,
            extensions,
            extended,
            ..
        } = match Request::parse(frame) {
            Ok(request) => request,
            Err(error) => return Ok(self.refuse(error.into())),
        };
        if matches!(action, Action::Hello) {
            return Ok(self.greeting(&[]));
        }
        if let Some(uri) = extensions.iter().find(|uri| !self.settings.offers(uri)) {
            let reason = format!("this registry does not offer {uri}; see its greeting");
            let refusal = Refusal::new(ResultCode::UNIMPLEMENTED_EXTENSION, reason);
            return Ok(self.refuse(Refusal {
                client_transaction_id,
                ..refusal
            }));
        }
        match self
            .run_with(session, action, extended, client_transaction_id.as_deref())
            .await
        {
            Ok(response) => {
                let response = self.numbered(Response {
                    client_transaction_id,
                    ..response
                });
                Ok(server::write_success(&response, &session.services))
            }
            Err(Failure::Refused(refusal)) => Ok(self.refuse(Refusal {
                client_transaction_id,
                ..refusal
            })),
            Err(failure) => Err(failure.into_store_error()),
        }
    }

    async fn run(&self, session: &Session, action: Action) -> Outcome {
        self.run_with(session, action, Extensions::default(), None)
            .await
    }

    async fn run_with(
        &self,
        session: &Session,
        action: Action,
        extended: Extensions,
        command_id: Option<&str>,
    ) -> Outcome {
        let flow = |action| {
            let (settings, client) = (self.settings.clone(), session.client_id.clone());
            let (fence, extended) = (session.fence.clone(), extended.clone());
            let command_id = command_id.map(String::from);
            move |transaction: &Transaction<'_>| {
                fence.map_or(Ok(()), |fence| fence.check(transaction))?;
                let (client, command_id) = (&*client, command_id.as_deref());
                let context = Context {
                    transaction,
                    registry: &settings,
                    client,
                    command_id,
                };
                (settings.behaviour.run_command)(&context, action, &extended)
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

    fn refuse(&self, refusal: Refusal) -> String {
        let server_transaction_id = self.next_transaction_id();
        server::write_refusal(&Refusal {
            server_transaction_id,
            ..refusal
        })
    }

    /// Gives it a server transaction id, unless its flow has stored one.
    fn numbered(&self, mut response: Response<server::Data>) -> Response<server::Data> {
        if response.server_transaction_id.is_empty() {
            response.server_transaction_id = self.next_transaction_id();
        }
        response
    }

    fn next_transaction_id(&self) -> String {
        format!(
            "{:016x}-{}",
            self.run,
            self.responses.fetch_add(1, Ordering::Relaxed)
        )
    }
}
