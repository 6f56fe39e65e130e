//! An outside registrar's session (RFC 5730, section 2), from the greeting to the logout.

mod login;
mod passwords;
pub mod quota;
mod routing;

use std::net::IpAddr;
use std::sync::Arc;

use eppgate_epp_client::server::{Action, Request, Services};
use eppgate_epp_client::{Extensions, Refusal, Response, ResultCode, server};
use store::Store;

pub use self::passwords::{Hashed, PasswordChecker, Unchecked};
use self::quota::{SessionPermit, SessionQuota};
use self::routing::Routes;
use crate::model::context::{Failure, Outcome, answer};
use crate::service::{Registry, Session};

/// What all sessions of one listener share.
pub struct Reception {
    store: Store,
    routes: Routes,
    authenticator: Box<dyn PasswordChecker>,
    quota: SessionQuota,
    login_attempts: usize,
}

impl Reception {
    /// Returns `None` if there is no registry to serve.
    pub fn new(
        registries: Vec<Arc<Registry>>,
        sessions_per_registrar: usize,
        login_attempts: usize,
        authenticator: Box<dyn PasswordChecker>,
    ) -> Option<Self> {
        let store = registries.first()?.store.clone();
        Some(Self {
            routes: Routes::new(registries)?,
            authenticator,
            quota: SessionQuota::new(sessions_per_registrar),
            login_attempts,
            store,
        })
    }

    pub fn receive(&self, peer: Peer) -> Conversation<'_> {
        let routes = self.routes.for_server_name(peer.server_name.as_deref());
        Conversation {
            reception: self,
            routes,
            peer,
            failed_logins: 0,
            logged_in: None,
        }
    }
}

/// What the connection tells about a client.
pub struct Peer {
    pub address: IpAddr,
    /// The name that the client asked for in the TLS handshake.
    pub server_name: Option<String>,
    /// The fingerprint of the certificate whose key the client holds.
    pub certificate: Option<String>,
    pub channel: Channel,
}

/// The protection of a connection, which decides the answer to startTLS.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Channel {
    Clear,
    Tls,
    /// The connection has TLS, but no lengths precede its frames.
    Stream,
}

/// A frame for the client.
pub struct Answer {
    pub frame: String,
    /// The result code, which a greeting lacks.
    pub code: Option<ResultCode>,
}

/// The state of one connection.
pub struct Conversation<'a> {
    reception: &'a Reception,
    routes: Routes,
    peer: Peer,
    failed_logins: usize,
    logged_in: Option<(Session, SessionPermit<'a>)>,
}

impl Conversation<'_> {
    pub fn is_logged_in(&self) -> bool {
        self.logged_in.is_some()
    }

    pub fn greeting(&self) -> Answer {
        Answer {
            frame: self.routes.greeting(),
            code: None,
        }
    }

    pub fn refuse(&self, refusal: Refusal) -> Answer {
        Answer {
            code: Some(refusal.code),
            frame: self.routes.home().refuse(refusal),
        }
    }

    /// Answers one frame. An error means that the store failed and the outcome is unknown.
    pub async fn answer(&mut self, frame: &[u8]) -> store::Result<Answer> {
        let request = match Request::parse(frame) {
            Ok(request) => request,
            Err(error) => return Ok(self.refuse(error.into())),
        };
        if matches!(request.action, Action::Hello) {
            return Ok(self.greeting());
        }
        let client_transaction_id = request.client_transaction_id;
        let command_id = client_transaction_id.as_deref();
        let outcome = self
            .run(
                request.action,
                &request.extensions,
                request.extended,
                command_id,
            )
            .await;
        match outcome {
            Ok(response) => Ok(self.succeed(Response {
                client_transaction_id,
                ..response
            })),
            Err(Failure::Refused(refusal)) => Ok(self.refuse(Refusal {
                client_transaction_id,
                ..refusal
            })),
            Err(failure) => Err(failure.into_store_error()),
        }
    }

    async fn run(
        &mut self,
        action: Action,
        extensions: &[&str],
        extended: Extensions,
        command_id: Option<&str>,
    ) -> Outcome {
        let misuse = |reason| Err(Refusal::new(ResultCode::COMMAND_USE_ERROR, reason).into());
        match (action, &self.logged_in) {
            (Action::StartTls(_), _) => self.start_tls(),
            _ if self.peer.channel == Channel::Clear => misuse("send startTLS first"),
            (Action::Login(login), None) => self.log_in(login).await,
            (_, None) => misuse("log in first"),
            (Action::Login(_), Some(_)) => {
                misuse("this session is logged in already; open another to log in again")
            }
            (Action::Logout(_), Some(_)) => {
                // The permit is given back before the answer leaves, for a client that logs in
                // again.
                self.logged_in = None;
                answer(ResultCode::ENDING_SESSION, ())
            }
            (action, Some((session, _))) => {
                login::ensure_services(&session.services, &action, extensions)?;
                self.routes.run(session, action, extended, command_id).await
            }
        }
    }

    /// Answers startTLS. The listener begins the handshake after any success in the clear.
    fn start_tls(&self) -> Outcome {
        let (code, reason) = match self.peer.channel {
            Channel::Clear => return answer(ResultCode::SUCCESS, ()),
            Channel::Tls => (
                ResultCode::COMMAND_USE_ERROR,
                "this session has TLS already",
            ),
            Channel::Stream => (
                ResultCode::UNIMPLEMENTED_COMMAND,
                "a stream begins within TLS",
            ),
        };
        Err(Refusal::new(code, reason).into())
    }

    fn succeed(&self, response: Response<server::Data>) -> Answer {
        let response = self.routes.home().numbered(response);
        let no_services = Services::default();
        let services = self
            .logged_in
            .as_ref()
            .map_or(&no_services, |(session, _)| &session.services);
        Answer {
            frame: server::write_success(&response, services),
            code: Some(response.code),
        }
    }
}
