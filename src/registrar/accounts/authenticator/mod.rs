//! Checks a request's passwords, without an Argon2 run for each request or free guesses.

mod console;
mod failures;
mod hashing;
mod origin;
mod passwords;
mod verified;

use std::collections::HashMap;
use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use argon2::Block;
use common::password_hash::AtpHash;
use common::rate::{Budgets, Rate};
use parking_lot::Mutex;
use store::Store;

use self::failures::Failures;
use self::hashing::Hashing;
pub use self::origin::Origin;
use self::origin::Source;
use self::passwords::{Attempt, Check};
use self::verified::Verified;
use super::{Member, OneTimePassword, Throttling, members, otp};

/// A member whose passwords were all right.
#[derive(Clone)]
pub struct Authenticated {
    pub member: Member,
    /// The one-time password, which must be spent in the transaction that accepts the request.
    pub otp: Option<OneTimePassword>,
}

/// Why a sender is not let in, in words for that sender.
#[derive(Debug, thiserror::Error)]
pub enum Denial {
    #[error("the id or a password is wrong")]
    Wrong,
    #[error(
        "too many authentications from your address have failed: check your id and password, \
         and try again in some minutes"
    )]
    Throttled,
    #[error("too many passwords are waiting to be checked: try again shortly")]
    Busy,
    #[error("this member is disabled: ask the gateway's operator")]
    Disabled,
    #[error("you may send {0} requests a minute: send this one again later")]
    TooFast(usize),
    #[error(transparent)]
    Store(#[from] store::Error),
}

/// Checks credentials. Clones share what has been verified, and all budgets.
#[derive(Clone)]
pub struct Authenticator(Arc<Shared>);

struct Shared {
    store: Store,
    settings: Throttling,
    decoy: AtpHash,
    verified: Verified,
    hashing: Hashing,
    /// The password checks that are under way.
    checks: Mutex<HashMap<Attempt, Check>>,
    failures: Failures,
    /// Failures at the console, by the id that was tried.
    sign_ins: Budgets<(Source, String)>,
    /// The budget of requests for each member.
    requests: Budgets<String>,
}

impl Authenticator {
    pub fn new(store: Store, settings: Throttling) -> Self {
        Self(Arc::new(Shared {
            decoy: AtpHash::decoy(),
            verified: Verified::new(),
            hashing: Hashing::new(&settings),
            checks: Mutex::default(),
            failures: Failures::new(&settings),
            sign_ins: Budgets::default(),
            requests: Budgets::default(),
            store,
            settings,
        }))
    }

    /// Authenticates a member. At least one password or certificate must be given, and all that are
    /// given must be right.
    pub async fn authenticate(
        &self,
        origin: Origin<'_>,
        id: &str,
        atps: &[&str],
        otp: Option<&str>,
    ) -> Result<Authenticated, Denial> {
        let has_no_other = atps.is_empty() && origin.certificate.is_none();
        if has_no_other && otp.is_none() {
            return Err(Denial::Wrong);
        }
        let member = self.look_up(id.to_owned(), origin.peer).await?;
        let on_file = member
            .as_ref()
            .map_or(&[][..], |member| &member.certificates);
        if origin
            .certificate
            .is_some_and(|shown| !on_file.iter().any(|known| known == shown))
        {
            return Err(Denial::Wrong);
        }
        let source = origin.source(member.as_ref());
        for atp in atps {
            self.check_password(
                &source,
                id,
                member.as_ref().map(|member| &member.atp_hash),
                atp,
            )
            .await?;
        }
        let otp = match otp {
            Some(otp) => Some(
                self.check_otp(&source, id, member.clone(), otp, has_no_other)
                    .await?,
            ),
            None => None,
        };
        match member {
            Some(member) if member.is_disabled => Err(Denial::Disabled),
            Some(member) => Ok(Authenticated { member, otp }),
            None => Err(Denial::Wrong),
        }
    }

    /// Checks an outside registrar's password. An unknown registrar has no hash.
    pub async fn log_in(
        &self,
        peer: IpAddr,
        id: &str,
        hash: Option<&AtpHash>,
        password: &str,
    ) -> Result<(), Denial> {
        let source = Origin {
            peer: Some(peer),
            author: None,
            certificate: None,
        }
        .source(None);
        self.check_password(&source, id, hash, password).await
    }

    /// Counts requests against the member's rate limit.
    pub fn count_requests(&self, member: &Member, requests: usize) -> Result<(), Denial> {
        let Some(count) = member.rate_limit else {
            return Ok(());
        };
        let rate = Rate::per_minute(count);
        if !self.0.requests.take(&member.id, rate, requests) {
            return Err(Denial::TooFast(count));
        }
        Ok(())
    }

    /// Returns how long it takes until the member's rate limit admits a request.
    pub fn request_wait(&self, member: &Member) -> Duration {
        let wait = |count| self.0.requests.wait(&member.id, Rate::per_minute(count));
        member.rate_limit.map(wait).unwrap_or_default()
    }

    /// Returns how long it takes until an address is no longer throttled.
    pub fn failure_wait(&self, origin: Origin<'_>) -> Duration {
        self.0.failures.wait(&origin.source(None))
    }

    /// Runs `work` within the share of the machine that hashing has.
    pub async fn in_turn<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Vec<Block>) -> T + Send + 'static,
    ) -> Result<T, Denial> {
        self.0.hashing.in_turn(work).await
    }

    /// Finds a member. Outside its networks a member is unknown, so that its passwords cannot be
    /// tried from there.
    async fn look_up(&self, id: String, peer: Option<IpAddr>) -> store::Result<Option<Member>> {
        let mut member = self.0.store.read(move |tx| members::find(tx, &id)).await?;
        if let Some(outsider) = member.take_if(|member| !member.networks.admit(peer)) {
            tracing::info!(
                member = outsider.id,
                ?peer,
                "a sender is outside the member's networks"
            );
        }
        Ok(member)
    }

    /// Checks a one-time password. If it comes with the right any-time password, it is no
    /// stranger's guess, so only one that comes alone is counted.
    async fn check_otp(
        &self,
        source: &Source,
        id: &str,
        member: Option<Member>,
        otp: &str,
        is_alone: bool,
    ) -> Result<OneTimePassword, Denial> {
        let store = &self.0.store;
        let settings = self.0.settings;
        let otp = otp.to_owned();
        if !is_alone {
            let id = member.ok_or(Denial::Wrong)?.id;
            let finding = store.read(move |tx| otp::find_unspent(tx, &id, &otp, &settings));
            return finding.await?.ok_or(Denial::Wrong);
        }
        let stake = self.0.failures.stake(source, id)?;
        // Waiting for the disk would show which members exist.
        let trying =
            store.write_unflushed(move |tx| otp::guess(tx, member.as_ref(), &otp, &settings));
        let otp = trying.await?.ok_or_else(|| self.0.failures.count(source))?;
        self.0.failures.give_back(stake);
        Ok(otp)
    }
}

#[cfg(test)]
mod tests;
