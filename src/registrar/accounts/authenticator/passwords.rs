//! Checks a lasting password, a member's or a registrar's, within its sender's budget.

use std::sync::Arc;

use common::password_hash::AtpHash;
use tokio::sync::OnceCell;

use super::failures::Stake;
use super::origin::Source;
use super::{Authenticator, Denial};
use crate::accounts::Digest;

/// An id in lower case, its stored hash, and the digest of the password that is tried.
pub(super) type Attempt = (String, AtpHash, Digest);
/// Whether the password is right, once that is known.
pub(super) type Check = Arc<OnceCell<bool>>;

impl Authenticator {
    /// Checks a password against `hash`. Without a hash the password is wrong, and the check takes
    /// just as long.
    pub(super) async fn check_password(
        &self,
        source: &Source,
        id: &str,
        hash: Option<&AtpHash>,
        password: &str,
    ) -> Result<(), Denial> {
        let verified = &self.0.verified;
        let failures = &self.0.failures;
        let hash = hash.unwrap_or(&self.0.decoy);
        let digest = verified.digest(password);
        let has_guesses = failures.has_guesses(source);
        if has_guesses && verified.contains(hash, &digest) {
            return Ok(());
        }
        let attempt = (id.to_ascii_lowercase(), hash.clone(), digest);
        if failures.is_known_wrong(source, &attempt) {
            return Err(failures.count(source));
        }
        if !has_guesses && verified.contains_in_turn(&attempt.0, hash, &digest).await {
            return Ok(());
        }
        let (check, stake) = self.join(source, &attempt)?;
        let hashing = || self.hash(hash.clone(), password.to_owned(), digest);
        if !*check.get_or_try_init(hashing).await? {
            failures.note_wrong(source, &attempt);
            return Err(failures.count(source));
        }
        if let Some(stake) = stake {
            failures.give_back(stake);
        }
        Ok(())
    }

    /// Starts a check, or joins the one under way. The same attempt on many connections at once is
    /// one check, for which the first pays.
    fn join(&self, source: &Source, attempt: &Attempt) -> Result<(Check, Option<Stake>), Denial> {
        let mut checks = self.0.checks.lock();
        checks.retain(|_, check| Arc::strong_count(check) > 1);
        if let Some(check) = checks.get(attempt) {
            return Ok((check.clone(), None));
        }
        let stake = self.0.failures.stake(source, &attempt.0)?;
        Ok((
            checks.entry(attempt.clone()).or_default().clone(),
            Some(stake),
        ))
    }

    async fn hash(&self, hash: AtpHash, password: String, digest: Digest) -> Result<bool, Denial> {
        let shared = self.0.clone();
        let hashing = self.in_turn(move |memory| {
            let is_right = hash.matches(&password, memory)?;
            if is_right {
                shared.verified.insert(hash, digest);
            }
            Some(is_right)
        });
        let damaged = || store::Error::Unexpected("a password hash is damaged".into());
        Ok(hashing.await?.ok_or_else(damaged)?)
    }
}
