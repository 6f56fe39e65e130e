//! One registry as a service, which takes frames and runs each command in a transaction.

mod greeting;

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use common::money::prices::Prices;
use dialects::Policy;
use eppgate_epp_client::server::{Action, Request, Services};
use eppgate_epp_client::{Extensions, Refusal, Response, ResultCode, server};
use parking_lot::Mutex;
use store::lease::Fence;
use store::{Store, Transaction};

use crate::allocation::rights::Survey;
use crate::flows::dispatch::only_reads;
use crate::model::behaviour::Behaviour;
use crate::model::context::{Context, Failure, Outcome, Settings};
use crate::model::names::Listed;

/// One registry. Several can share a store.
pub struct Registry {
    pub(crate) store: Store,
    pub(crate) settings: Arc<Settings>,
    /// A random prefix, which keeps server transaction ids apart across restarts and nodes.
    run: u64,
    responses: AtomicU64,
    pub(crate) survey: Mutex<Survey>,
}

/// A registrar that is logged in.
#[derive(Clone, Debug)]
pub struct Session {
    pub(crate) client_id: Arc<str>,
    pub(crate) services: Services,
    /// Whether a change must be on disk before it is answered.
    pub(crate) flushes: bool,
    pub(crate) fence: Option<Arc<dyn Fence>>,
}

impl Session {
    /// Makes a session for a caller that shares the store, and flushes the store before it relies
    /// on an answer.
    pub fn in_process(client_id: &str) -> Self {
        Self {
            client_id: client_id.into(),
            services: Services::all(),
            flushes: false,
            fence: None,
        }
    }

    /// Returns this session with a fence, for a sender whose right to a frame may end before the
    /// frame's commit.
    pub fn fenced(&self, fence: Arc<dyn Fence>) -> Self {
        Self {
            fence: Some(fence),
            ..self.clone()
        }
    }
}

impl Registry {
    /// Makes a registry that behaves as `behaviour` says.
    pub(crate) fn with_behaviour(
        behaviour: &'static Behaviour,
        store: Store,
        id: &str,
        tlds: &[String],
        policy: Policy,
        prices: Prices,
    ) -> Self {
        let tlds = tlds
            .iter()
            .map(|tld| tld.trim_matches('.').to_ascii_lowercase())
            .collect();
        let reserved = Listed::new(&policy.idn_tables, &policy.embedded.reserved_names);
        let premium = Listed::new(&policy.idn_tables, policy.premium.keys());
        let settings = Settings {
            behaviour,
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

    pub(crate) async fn run(&self, session: &Session, action: Action) -> Outcome {
        self.run_with(session, action, Extensions::default(), None)
            .await
    }

    pub(crate) async fn run_with(
        &self,
        session: &Session,
        action: Action,
        extended: Extensions,
        command_id: Option<&str>,
    ) -> Outcome {
        let flow = |action| {
            let settings = self.settings.clone();
            let client = session.client_id.clone();
            let fence = session.fence.clone();
            let extended = extended.clone();
            let command_id = command_id.map(String::from);
            move |transaction: &Transaction<'_>| {
                if let Some(fence) = fence {
                    fence.check(transaction)?;
                }
                let client = &*client;
                let command_id = command_id.as_deref();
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

    pub(crate) fn refuse(&self, refusal: Refusal) -> String {
        let server_transaction_id = self.next_transaction_id();
        server::write_refusal(&Refusal {
            server_transaction_id,
            ..refusal
        })
    }

    /// Gives the response a server transaction id, unless its flow has stored one.
    pub(crate) fn numbered(&self, mut response: Response<server::Data>) -> Response<server::Data> {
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
