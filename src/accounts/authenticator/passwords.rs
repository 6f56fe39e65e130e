//! Checks a lasting password, a member's or a registrar's, within its sender's budget.

use std::sync::Arc;

use tokio::sync::OnceCell;

use super::origin::Source;
use super::{Authenticator, Denial};
use crate::accounts::{AtpHash, Digest};
use crate::store;

/// An id in lower case, its stored hash, and the digest of the password that is tried.
pub(super) type Attempt = (String, AtpHash, Digest);
/// Whether the password is right, once that is known.
pub(super) type Check = Arc<OnceCell<bool>>;

impl Authenticator {
    /// Without a hash the password is wrong, and takes as long.
    pub(super) async fn check_password(
        &self,
        source: &Source,
        id: &str,
        hash: Option<&AtpHash>,
        password: &str,
    ) -> Result<(), Denial> {
        let (verified, failures) = (&self.0.verified, &self.0.failures);
        let (hash, digest) = (hash.unwrap_or(&self.0.decoy), verified.digest(password));
        if !failures.has_room(source, self.failure_rate()) {
            let is_known = verified.contains_in_turn(&id.to_ascii_lowercase(), hash, &digest).await;
            return is_known.then_some(()).ok_or(Denial::Throttled);
        }
        if verified.contains(hash, &digest) {
            return Ok(());
        }
        let (check, has_paid) =
            self.join(source, (id.to_ascii_lowercase(), hash.clone(), digest))?;
        let hashing = || self.hash(hash.clone(), password.to_owned(), digest);
        if !*check.get_or_try_init(hashing).await? {
            return Err(Denial::Wrong);
        }
        if has_paid {
            failures.give_back(source, self.failure_rate());
        }
        Ok(())
    }

    /// An attempt counts as a failure until it proves right, or many could start on one budget.
    /// The same attempt on many connections at once is one check, for which the first pays.
    fn join(&self, source: &Source, attempt: Attempt) -> Result<(Check, bool), Denial> {
        let mut checks = self.0.checks.lock();
        checks.retain(|_, check| Arc::strong_count(check) > 1);
        if let Some(check) = checks.get(&attempt) {
            return Ok((check.clone(), false));
        }
        self.count_failure(source)?;
        Ok((checks.entry(attempt).or_default().clone(), true))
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
