//! Lends sessions to commands, and decides what may be sent a second time.

use std::collections::VecDeque;
use std::sync::{Arc, Once};
use std::time::{Duration, Instant};

use jiff::Timestamp;
use parking_lot::Mutex;
use tokio::task::JoinSet;

use super::opening::Outage;
use super::session::Session;
use super::turns::{Turn, Turns};
use super::{Call, Error, Exchange, Settings, upkeep};
use crate::{Command, Response, ResultCode};

/// How long the pool makes do with a session less when the registry would not open another.
const CROWDED_PAUSE: Duration = Duration::from_secs(10);

/// Sessions with one registry, opened when they are needed. Clones share them.
#[derive(Clone)]
pub struct Pool(Arc<Shared>);

pub(super) struct Shared {
    pub settings: Arc<Settings>,
    pub turns: Arc<Turns>,
    pub state: Mutex<State>,
    /// One login at a time, so that a wrong password is tried only once.
    pub logging_in: tokio::sync::Mutex<()>,
    /// Each logged-in session holds a clone.
    pub members: Arc<()>,
    keep_alive: Once,
}

#[derive(Default)]
pub(super) struct State {
    /// The one that has rested longest comes first.
    pub idle: VecDeque<Session>,
    pub outage: Option<Outage>,
    pub is_probing: bool,
    /// The namespaces of the latest login.
    pub services: Option<Vec<String>>,
    /// The time in the latest greeting, and when that arrived.
    pub clock: Option<(Timestamp, Instant)>,
}

impl Pool {
    /// Connects to nothing yet.
    pub fn new(settings: Settings) -> Self {
        Self(Arc::new(Shared {
            turns: Turns::new(settings.sessions),
            settings: settings.into(),
            state: Mutex::default(),
            logging_in: tokio::sync::Mutex::default(),
            members: Arc::default(),
            keep_alive: Once::new(),
        }))
    }

    /// Sends `command` when its turn comes. `id` is its `clTRID`: a token that no other has.
    ///
    /// It is sent once more, on a new session, if the registry had logged the first one out, or
    /// if it only reads and its answer was lost. The future may be dropped at any point.
    pub async fn send<C: Command>(
        &self,
        command: &C,
        id: &str,
    ) -> Result<Response<C::Data>, Error> {
        self.send_if(command, id, || true).await
    }

    /// Like [`Self::send`], but asks `may_send` whenever a session is ready for the frame, which
    /// may be long after the call.
    pub async fn send_if<C: Command>(
        &self,
        command: &C,
        id: &str,
        may_send: impl Fn() -> bool,
    ) -> Result<Response<C::Data>, Error> {
        let mut call = Call::new(command, id);
        self.exchange_if(&mut call, may_send).await?;
        call.into_response()
    }

    /// Like [`Self::send_if`], for a command of any type. A refusal is an answer, and stays in `call`.
    pub async fn exchange_if(
        &self,
        call: &mut dyn Exchange,
        may_send: impl Fn() -> bool,
    ) -> Result<(), Error> {
        let permit = |(turn, session)| {
            if !may_send() {
                self.0.give_back(session);
                return Err("the sender has withdrawn the command".into());
            }
            Ok((turn, session))
        };
        let (turn, session) = self
            .borrow(None)
            .await
            .and_then(permit)
            .map_err(Error::Unreachable)?;
        match session.send(call).await {
            Ok((session, code)) if is_verdict(code) && !is_logged_out(code) => {
                return self.settle(session, turn);
            }
            Ok((_, code)) if is_logged_out(code) || call.is_read() => {}
            Ok((_, code)) => return Err(ended(code)),
            Err(_) if call.is_read() => {}
            Err(reason) => return Err(Error::Lost(reason)),
        }
        let (turn, session) = self
            .borrow(Some(turn))
            .await
            .and_then(permit)
            .map_err(Error::Lost)?;
        match session.send(call).await.map_err(Error::Lost)? {
            (session, code) if is_verdict(code) => self.settle(session, turn),
            (_, code) => Err(ended(code)),
        }
    }

    /// Whether commands fail at once. Unless the password was refused, the pool keeps trying to
    /// log in, and is up again when it has.
    pub fn is_down(&self) -> bool {
        self.0.state.lock().outage.is_some()
    }

    /// Fails if the registry is down. Logs in if the pool never has.
    pub async fn ready(&self) -> Result<(), Error> {
        if self.0.state.lock().services.is_none() {
            let (_turn, session) = self.borrow(None).await.map_err(Error::Unreachable)?;
            self.0.give_back(session);
        }
        self.0.check_up().map_err(Error::Unreachable)
    }

    /// Whether sessions are logged in with this object or extension. Logs in if none has been.
    pub async fn offers(&self, namespace: &str) -> Result<bool, Error> {
        self.ready().await?;
        Ok(self
            .0
            .state
            .lock()
            .services
            .iter()
            .flatten()
            .any(|uri| uri == namespace))
    }

    /// The registry's time, once it has greeted. It lags by the greeting's way, and never leads.
    pub fn registry_time(&self) -> Option<Timestamp> {
        let (time, arrived) = self.0.state.lock().clock?;
        time.checked_add(arrived.elapsed()).ok()
    }

    /// Asks for a greeting, and so brings [`Self::registry_time`] up to date after a jump.
    pub async fn read_clock(&self) -> Result<(), Error> {
        let (_turn, session) = self.borrow(None).await.map_err(Error::Unreachable)?;
        let unanswered = || Error::Unreachable("it did not answer a hello".into());
        let (session, greeting) = session.hello().await.ok_or_else(unanswered)?;
        self.0.set_clock(&greeting);
        self.0.give_back(session);
        Ok(())
    }

    /// How many sessions are logged in.
    pub fn logged_in(&self) -> usize {
        self.0.logged_in()
    }

    /// How many connections are open or may be opened. After a cut it falls as they close.
    pub fn occupied(&self) -> usize {
        // Each session holds the settings, until its logout is over.
        self.0
            .turns
            .issued()
            .max(Arc::strong_count(&self.0.settings) - 1)
    }

    /// Whether something waits for a session.
    pub fn is_awaited(&self) -> bool {
        self.0.turns.is_awaited()
    }

    /// Changes how many sessions may be open. Commands in flight are finished. With none, the
    /// others wait.
    pub async fn resize(&self, sessions: usize) {
        self.0.turns.resize(sessions);
        let surplus = self.0.logged_in().saturating_sub(self.0.turns.count());
        self.log_out(surplus).await;
    }

    /// Logs out of the resting sessions and opens no more.
    pub async fn close(&self) {
        self.0.state.lock().outage = Some(Outage::Final("the link is closed".into()));
        self.log_out(usize::MAX).await;
    }

    async fn log_out(&self, most: usize) {
        let resting = std::iter::from_fn(|| self.0.take_idle()).take(most);
        resting
            .map(Session::log_out)
            .collect::<JoinSet<()>>()
            .join_all()
            .await;
    }

    /// With the turn of a session that failed, a new one takes its place: the others may be as bad.
    async fn borrow(&self, mut failed: Option<Turn>) -> Result<(Turn, Session), String> {
        let shared = &self.0;
        shared
            .keep_alive
            .call_once(|| upkeep::start_keep_alive(shared));
        loop {
            shared.check_up()?;
            let (turn, resting) = match failed.take() {
                Some(turn) => (turn, None),
                None => (shared.turns.take().await, shared.take_live().await),
            };
            if let Some(session) = resting {
                return Ok((turn, session));
            }
            shared.check_up()?;
            if let Ok(session) = shared.open().await {
                return Ok((turn, session));
            }
            shared.check_up()?;
            tokio::spawn(async move {
                tokio::time::sleep(CROWDED_PAUSE).await;
                drop(turn);
            });
        }
    }

    /// The turn ends only once the session is back, or its heir would open one too many.
    fn settle(&self, session: Session, turn: Turn) -> Result<(), Error> {
        self.0.give_back(session);
        drop(turn);
        Ok(())
    }
}

impl Shared {
    pub fn logged_in(&self) -> usize {
        Arc::strong_count(&self.members) - 1
    }

    pub fn give_back(&self, mut session: Session) {
        let mut state = self.state.lock();
        if self.logged_in() > self.turns.count() {
            session.membership = None;
            tokio::spawn(session.log_out());
        } else {
            state.idle.push_back(session);
        }
    }

    pub async fn take_live(&self) -> Option<Session> {
        loop {
            let mut session = self.take_idle()?;
            if !session.is_spent().await {
                return Some(session);
            }
        }
    }

    fn take_idle(&self) -> Option<Session> {
        self.state.lock().idle.pop_front()
    }

    fn check_up(&self) -> Result<(), String> {
        match &self.state.lock().outage {
            Some(Outage::Passing(reason) | Outage::Final(reason)) => Err(reason.clone()),
            None => Ok(()),
        }
    }
}

/// Whether the code may mean that the command was not even looked at, for want of a login.
fn is_logged_out(code: ResultCode) -> bool {
    matches!(
        code,
        ResultCode::COMMAND_USE_ERROR
            | ResultCode::AUTHENTICATION_ERROR
            | ResultCode::AUTHENTICATION_ERROR_CLOSING
            | ResultCode::SESSION_LIMIT_EXCEEDED
    )
}

/// Whether the code can be about the command, and not only about the session.
fn is_verdict(code: ResultCode) -> bool {
    !code.ends_session() && code != ResultCode::AUTHENTICATION_ERROR
}

fn ended(code: ResultCode) -> Error {
    Error::Lost(format!(
        "it ended the session with {code} ({})",
        code.message()
    ))
}
