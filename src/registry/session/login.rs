//! Opens a session (RFC 5730, section 2.9.1.1), and holds it to the services of its login.

use eppgate_epp_client::server::{Action, Services};
use eppgate_epp_client::{Login, Refusal, ResultCode, namespace};

use super::routing::Routes;
use super::{Conversation, Reception, Unchecked, routing};
use crate::model::context::{Element, Failure, Outcome, done};
use crate::registrars;
use crate::registrars::Registrar;
use crate::service::Session;

impl Conversation<'_> {
    pub(super) async fn log_in(&mut self, login: Login) -> Outcome {
        ensure_offered(&login, &self.routes)?;
        let Some(registrar) = self.authenticate(&login).await? else {
            return Err(self.count_failure().into());
        };
        let limit = self.session_limit();
        let permit = self
            .reception
            .quota
            .take(&registrar.id, limit)
            .ok_or_else(|| {
                let reason = format!("you have {limit} sessions already; close one");
                Refusal::new(ResultCode::SESSION_LIMIT_EXCEEDED, reason)
            })?;
        let services = Services::of(&login);
        if let Some(password) = login.new_password {
            self.reception
                .change_password(registrar.id.clone(), password)
                .await?;
        }
        tracing::debug!(registrar = registrar.id, peer = %self.peer.address, "an EPP login");
        let session = Session {
            client_id: registrar.id.into(),
            services,
            flushes: true,
            fence: None,
        };
        self.logged_in = Some((session, permit));
        done(())
    }

    /// Returns how many sessions a registrar may have: the listener's limit, or the policy's if that
    /// is lower.
    fn session_limit(&self) -> usize {
        let by_listener = self.reception.quota.per_registrar;
        let by_policy = self.routes.home().settings.policy.max_sessions;
        by_listener.min(by_policy.unwrap_or(usize::MAX))
    }

    /// Returns the registrar if the login is right. Only the log tells what was wrong, and an
    /// unknown id takes as long as a wrong password.
    async fn authenticate(&self, login: &Login) -> Outcome<Option<Registrar>> {
        let Reception {
            store,
            authenticator,
            ..
        } = self.reception;
        let id = login.client_id.clone();
        let registrar = store
            .read(move |transaction| registrars::find(transaction, &id))
            .await?;
        // A client that lacks the registrar's certificate must not learn that a password is right,
        // not even from the time taken.
        let admitted = registrar
            .as_ref()
            .filter(|registrar| registrar.accepts(self.peer.certificate.as_ref()));
        let hash = admitted.map(|registrar| &registrar.password_hash);
        let checking =
            authenticator.is_right(self.peer.address, &login.client_id, hash, &login.password);
        if checking.await.map_err(turn_away)? {
            return Ok(registrar);
        }
        let cause = match (&registrar, admitted) {
            (None, _) => "no such registrar",
            (_, None) => "a wrong or missing client certificate",
            _ => "a wrong password",
        };
        let registrar = registrar.map(|registrar| registrar.id);
        tracing::warn!(registrar, peer = %self.peer.address, cause, "an EPP login failed");
        Ok(None)
    }

    fn count_failure(&mut self) -> Refusal {
        self.failed_logins += 1;
        let code = if self.failed_logins < self.reception.login_attempts {
            ResultCode::AUTHENTICATION_ERROR
        } else {
            ResultCode::AUTHENTICATION_ERROR_CLOSING
        };
        Refusal::new(
            code,
            "check the id, the password and, if you have one on file, the certificate",
        )
    }
}

impl Reception {
    async fn change_password(&self, id: String, password: String) -> Outcome<()> {
        let hashing = self.authenticator.hash(password);
        let hash = (hashing.await.map_err(turn_away)?)
            .map_err(|error| Element(namespace::EPP, "newPW").against_policy("", error))?;
        Ok(self
            .store
            .write(move |transaction| registrars::set_password(transaction, &id, &hash))
            .await?)
    }
}

fn turn_away(unchecked: Unchecked) -> Failure {
    match unchecked {
        Unchecked::Store(error) => error.into(),
        Unchecked::Later(advice) => Refusal::new(ResultCode::SESSION_LIMIT_EXCEEDED, advice).into(),
    }
}

fn ensure_offered(login: &Login, routes: &Routes) -> Outcome<()> {
    let refuse = |name, code, value: &String| {
        let reason = "this server does not offer it; choose from the greeting";
        Err(Element(namespace::EPP, name).refuse(code, value, reason))
    };
    if !login.language.eq_ignore_ascii_case("en") {
        return refuse("lang", ResultCode::UNIMPLEMENTED_OPTION, &login.language);
    }
    if let Some(uri) = login.objects.iter().find(|uri| !routes.offers_object(uri)) {
        return refuse("objURI", ResultCode::UNIMPLEMENTED_OBJECT_SERVICE, uri);
    }
    if let Some(uri) = login
        .extensions
        .iter()
        .find(|uri| !routes.offers_extension(uri))
    {
        return refuse("extURI", ResultCode::UNIMPLEMENTED_EXTENSION, uri);
    }
    Ok(())
}

/// A command may use only the objects and extensions that its session logged in with.
pub(super) fn ensure_services(
    services: &Services,
    action: &Action,
    extensions: &[&str],
) -> Result<(), Refusal> {
    let ensure = |uri: &str, code| {
        if services.contains(uri) {
            return Ok(());
        }
        Err(Refusal::new(
            code,
            format!("name {uri} in the login to use it"),
        ))
    };
    if let Some((object, _)) = routing::subject(action) {
        ensure(object, ResultCode::UNIMPLEMENTED_OBJECT_SERVICE)?;
    }
    for uri in extensions {
        ensure(uri, ResultCode::UNIMPLEMENTED_EXTENSION)?;
    }
    Ok(())
}
