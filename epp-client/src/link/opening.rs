//! Connects and logs in, and learns from that whether the registry is up.

use std::sync::Arc;
use std::time::Instant;

use super::failure::Outage;
use super::session::Session;
use super::shared::Shared;
use super::{Settings, upkeep};
use crate::{Greeting, Login, ResultCode, namespace};

impl Shared {
    /// Connects and logs in. The caller must hold a permit. A failure starts an outage, unless
    /// other sessions carry on.
    pub async fn open(self: &Arc<Self>) -> Result<Session, Outage> {
        let connected = Session::connect(&self.settings).await;
        if let Ok((_, greeting)) = &connected {
            self.set_clock(greeting);
        }
        let _alone = self.logging_in.lock().await;
        if let Some(outage @ Outage::Final(_)) = &self.state.lock().outage {
            return Err(outage.clone());
        }
        let opening = async {
            let (session, greeting) = connected.map_err(Outage::from)?;
            let login = login_for(&self.settings, &greeting)?;
            let mut session = log_in(session, &login).await?;
            session.login_counter = Some(self.login_counter.clone());
            self.note_login(login);
            Ok(session)
        };
        opening
            .await
            .inspect_err(|outage| self.note_failure(outage))
    }

    pub fn set_clock(&self, greeting: &Greeting) {
        self.state.lock().clock = Some((greeting.time, Instant::now()));
    }

    fn note_login(&self, login: Login) {
        let mut state = self.state.lock();
        state.services = Some([login.objects, login.extensions].concat());
        if state
            .outage
            .take_if(|outage| matches!(outage, Outage::Temporary(_)))
            .is_some()
        {
            tracing::info!(
                address = self.settings.address,
                "the registry is reachable again"
            );
        }
    }

    fn note_failure(self: &Arc<Self>, outage: &Outage) {
        let address = &self.settings.address;
        let mut state = self.state.lock();
        match outage {
            _ if matches!(state.outage, Some(Outage::Final(_))) => return,
            _ if state.outage.as_ref() == Some(outage) => return,
            Outage::Final(reason) => tracing::error!(address, "{reason}"),
            Outage::Temporary(reason) if state.outage.is_none() && self.logged_in() > 0 => {
                return tracing::warn!(address, "the registry opens no further session: {reason}");
            }
            Outage::Temporary(reason) => {
                tracing::warn!(address, "the registry is unreachable: {reason}");
            }
        }
        state.outage = Some(outage.clone());
        if !state.is_probing {
            state.is_probing = true;
            upkeep::start_probing(self);
        }
    }
}

/// Builds a login that names only the services that both sides know.
fn login_for(settings: &Settings, greeting: &Greeting) -> Result<Login, Outage> {
    if !greeting.objects.iter().any(|uri| uri == namespace::DOMAIN) {
        return Err(Outage::Temporary(format!(
            "its greeting does not offer the object namespace {}, only {:?}",
            namespace::DOMAIN,
            greeting.objects
        )));
    }
    let objects = greeting
        .objects
        .iter()
        .filter(|uri| namespace::OBJECTS.contains(&uri.as_str()));
    let extensions = greeting
        .extensions
        .iter()
        .filter(|uri| settings.extensions.contains(uri));
    let languages = &greeting.languages;
    let language = languages
        .iter()
        .find(|tag| tag.starts_with("en"))
        .or(languages.first());
    Ok(Login {
        client_id: settings.client_id.clone(),
        password: settings.password.clone(),
        language: language.cloned().unwrap_or_default(),
        objects: objects.cloned().collect(),
        extensions: extensions.cloned().collect(),
        ..Login::default()
    })
}

async fn log_in(session: Session, login: &Login) -> Result<Session, Outage> {
    let id = format!("login-{:x}", jiff::Timestamp::now().as_nanosecond());
    let (session, code) = session
        .send(&mut super::Call::new(login, &id))
        .await
        .map_err(Outage::from)?;
    // Only the code is passed on: a registry's own words may quote the password.
    let refused = |code: ResultCode| {
        format!(
            "it refused the login of {} with {code} ({})",
            login.client_id,
            code.message()
        )
    };
    match code {
        code if code.is_success() => Ok(session),
        code @ ResultCode(2200..=2202 | 2501) => Err(Outage::Final(format!(
            "{}. No further login is tried, so that the account is not locked: correct the \
             client id, password or client certificate, then restart",
            refused(code)
        ))),
        code => Err(Outage::Temporary(refused(code))),
    }
}
