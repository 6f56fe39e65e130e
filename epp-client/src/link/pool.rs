//! Lends sessions to commands, and decides what may be sent a second time.

use std::sync::{Arc, Once};
use std::time::Duration;

use jiff::Timestamp;
use parking_lot::Mutex;
use tokio::task::JoinSet;

use super::failure::{Failure, Outage};
use super::quota::{Permit, Quota};
use super::session::Session;
use super::shared::Shared;
use super::{Call, Error, Exchange, Settings, upkeep};
use crate::{Command, Response, ResultCode};

/// How long the pool makes do with one session fewer after the registry would not open another.
const SESSION_REFUSED_PAUSE: Duration = Duration::from_secs(10);

/// Sessions with one registry, opened when they are needed. Clones share them.
#[derive(Clone)]
pub struct Pool(Arc<Shared>);

impl Pool {
    /// Creates a pool. The first connection is opened when a command needs it.
    pub fn new(settings: Settings) -> Self {
        Self(Arc::new(Shared {
            quota: Quota::new(settings.sessions),
            settings: settings.into(),
            state: Mutex::default(),
            logging_in: tokio::sync::Mutex::default(),
            login_counter: Arc::default(),
            keep_alive: Once::new(),
        }))
    }

    /// Sends `command` as soon as a session is free. `id` is its `clTRID`, which no other command
    /// may have.
    ///
    /// The command is sent once more, on a new session, if the registry had logged out the first
    /// session, or if the command only reads and its answer was lost. The future may be dropped at
    /// any point.
    pub async fn send<C: Command>(
        &self,
        command: &C,
        id: &str,
    ) -> Result<Response<C::Data>, Error> {
        self.send_if(command, id, || true).await
    }

    /// Works like [`Self::send`], but asks `may_send` whenever a session is ready for the frame,
    /// which may be long after the call.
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

    /// Works like [`Self::send_if`], for a command of any type. A refusal is an answer, and stays
    /// in `call`.
    pub async fn exchange_if(
        &self,
        call: &mut dyn Exchange,
        may_send: impl Fn() -> bool,
    ) -> Result<(), Error> {
        let confirm = |session| {
            if may_send() {
                return Ok(session);
            }
            self.0.give_back(session);
            Err(Failure::Withdrawn)
        };

        let (permit, session) = self.borrow(None).await.map_err(Failure::before_sending)?;
        let session = confirm(session).map_err(Failure::before_sending)?;
        match session.send(call).await {
            Ok((session, code)) if is_about_command(code) && !is_logged_out(code) => {
                self.release(session, permit);
                return Ok(());
            }
            Ok((_, code)) if is_logged_out(code) || call.is_read() => {}
            Ok((_, code)) => return Err(Failure::SessionEnded(code).after_sending()),
            Err(_) if call.is_read() => {}
            Err(failure) => return Err(failure.after_sending()),
        }

        // The command only reads or was not looked at, so a second try is safe.
        let (permit, session) = self
            .borrow(Some(permit))
            .await
            .map_err(Failure::after_sending)?;
        let session = confirm(session).map_err(Failure::after_sending)?;
        let (session, code) = session.send(call).await.map_err(Failure::after_sending)?;
        if !is_about_command(code) {
            return Err(Failure::SessionEnded(code).after_sending());
        }
        self.release(session, permit);
        Ok(())
    }

    /// Returns whether commands fail at once. Unless the password was refused, the pool keeps
    /// trying to log in, and is up again when it has.
    pub fn is_down(&self) -> bool {
        self.0.state.lock().outage.is_some()
    }

    /// Fails if the registry is down. Logs in if the pool never has.
    pub async fn ready(&self) -> Result<(), Error> {
        if self.0.state.lock().services.is_none() {
            let (_permit, session) = self.borrow(None).await.map_err(Failure::before_sending)?;
            self.0.give_back(session);
        }
        self.0.check_no_outage().map_err(Failure::before_sending)
    }

    /// Returns whether sessions are logged in with this object or extension. Logs in if none has
    /// been.
    pub async fn offers(&self, namespace: &str) -> Result<bool, Error> {
        self.ready().await?;
        let state = self.0.state.lock();
        Ok(state.services.iter().flatten().any(|uri| uri == namespace))
    }

    /// Returns the registry's time, once it has sent a greeting. The value lags by the time that
    /// the greeting took to arrive, and is never ahead.
    pub fn registry_time(&self) -> Option<Timestamp> {
        let (time, arrived) = self.0.state.lock().clock?;
        time.checked_add(arrived.elapsed()).ok()
    }

    /// Asks for a greeting, and so brings [`Self::registry_time`] up to date after a jump.
    pub async fn read_clock(&self) -> Result<(), Error> {
        let (_permit, session) = self.borrow(None).await.map_err(Failure::before_sending)?;
        let unanswered = || Error::Unreachable("it did not answer a hello".into());
        let (session, greeting) = session.hello().await.ok_or_else(unanswered)?;
        self.0.set_clock(&greeting);
        self.0.give_back(session);
        Ok(())
    }

    /// Returns how many sessions are logged in.
    pub fn logged_in(&self) -> usize {
        self.0.logged_in()
    }

    /// Returns how many connections are open or may be opened. After the pool is made smaller, the
    /// number falls as connections close.
    pub fn occupied(&self) -> usize {
        // Each session holds the settings, until its logout is over.
        self.0
            .quota
            .issued()
            .max(Arc::strong_count(&self.0.settings) - 1)
    }

    /// Returns whether something waits for a session.
    pub fn is_awaited(&self) -> bool {
        self.0.quota.is_awaited()
    }

    /// Changes how many sessions may be open. Commands in flight are finished. With a limit of
    /// zero, all other commands wait.
    pub async fn resize(&self, sessions: usize) {
        self.0.quota.resize(sessions);
        let surplus = self.0.logged_in().saturating_sub(self.0.quota.limit());
        self.log_out(surplus).await;
    }

    /// Logs out of the idle sessions and opens no more.
    pub async fn close(&self) {
        self.0.state.lock().outage = Some(Outage::Final("the link is closed".into()));
        self.log_out(usize::MAX).await;
    }

    async fn log_out(&self, most: usize) {
        let idle = std::iter::from_fn(|| self.0.take_idle()).take(most);
        idle.map(Session::log_out)
            .collect::<JoinSet<()>>()
            .join_all()
            .await;
    }

    /// Waits for a permit and a session. If `failed` is the permit of a session that has failed, a
    /// new session is opened with it, since the idle ones may be just as bad.
    async fn borrow(&self, mut failed: Option<Permit>) -> Result<(Permit, Session), Failure> {
        let shared = &self.0;
        shared
            .keep_alive
            .call_once(|| upkeep::start_keep_alive(shared));
        loop {
            shared.check_no_outage()?;
            let (permit, idle) = match failed.take() {
                Some(permit) => (permit, None),
                None => (shared.quota.take().await, shared.take_live().await),
            };
            if let Some(session) = idle {
                return Ok((permit, session));
            }
            shared.check_no_outage()?;
            if let Ok(session) = shared.open().await {
                return Ok((permit, session));
            }
            shared.check_no_outage()?;
            // Other sessions carry on, but the registry opens no further one. Holding the permit
            // for a while keeps other commands from trying at once.
            tokio::spawn(async move {
                tokio::time::sleep(SESSION_REFUSED_PAUSE).await;
                drop(permit);
            });
        }
    }

    /// Returns the session before the permit, or the permit's next holder would open one too many.
    fn release(&self, session: Session, permit: Permit) {
        self.0.give_back(session);
        drop(permit);
    }
}

/// Returns whether the code may mean that the command was not even looked at, for want of a login.
fn is_logged_out(code: ResultCode) -> bool {
    matches!(
        code,
        ResultCode::COMMAND_USE_ERROR
            | ResultCode::AUTHENTICATION_ERROR
            | ResultCode::AUTHENTICATION_ERROR_CLOSING
            | ResultCode::SESSION_LIMIT_EXCEEDED
    )
}

/// Returns whether the code can be about the command, and not only about the session.
fn is_about_command(code: ResultCode) -> bool {
    !code.ends_session() && code != ResultCode::AUTHENTICATION_ERROR
}
