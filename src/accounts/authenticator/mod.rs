//! Checks a request's passwords, without an Argon2 run for each request.

use std::collections::HashMap;
use std::sync::Arc;

use argon2::Block;
use parking_lot::RwLock;
use subtle::ConstantTimeEq;

use super::{AtpHash, Digest, Key, Member, OneTimePassword, keyed_digest, members, otp};
use crate::store::{self, Store};

const REMEMBERED_ATPS: usize = 16_384;

/// A member whose passwords were all right.
#[derive(Clone)]
pub struct Authenticated {
    pub member: Member,
    /// To be spent in the transaction that accepts the request.
    pub otp: Option<OneTimePassword>,
}

/// Clones share what has been verified.
#[derive(Clone)]
pub struct Authenticator {
    store: Store,
    verified: Arc<Verified>,
    /// Argon2's memory. Its lock admits one run at a time, which bounds both CPU and memory.
    hashing: Arc<tokio::sync::Mutex<Vec<Block>>>,
}

impl Authenticator {
    pub fn new(store: Store) -> Self {
        let verified = Verified { key: rand::random(), digests: RwLock::default() };
        Self { store, verified: Arc::new(verified), hashing: Arc::default() }
    }

    /// `None` unless the member exists and there is at least one password and all are right.
    pub async fn authenticate(
        &self,
        member: &str,
        atps: &[&str],
        otp: Option<&str>,
    ) -> store::Result<Option<Authenticated>> {
        if atps.is_empty() && otp.is_none() {
            return Ok(None);
        }
        let (member, unspent) = self.look_up(member.to_owned(), otp.map(str::to_owned)).await?;
        for atp in atps {
            if !self.is_password(member.as_ref().map(|member| &member.atp_hash), atp).await? {
                return Ok(None);
            }
        }
        if otp.is_some() && unspent.is_none() {
            return Ok(None);
        }
        Ok(member.map(|member| Authenticated { member, otp: unspent }))
    }

    async fn look_up(
        &self,
        id: String,
        otp: Option<String>,
    ) -> store::Result<(Option<Member>, Option<OneTimePassword>)> {
        let reading = self.store.read(move |tx| {
            let member = members::find(tx, &id)?;
            let id = member.as_ref().map_or(&id, |member| &member.id);
            let unspent = otp.map_or(Ok(None), |otp| otp::find_unspent(tx, id, &otp))?;
            Ok((member, unspent))
        });
        reading.await
    }

    /// Whether `password` has this hash. Without a hash the answer is no, and takes as long.
    pub async fn is_password(&self, hash: Option<&AtpHash>, password: &str) -> store::Result<bool> {
        if hash.is_some_and(|hash| self.verified.contains(hash, password)) {
            return Ok(true);
        }
        let hash = hash.cloned().unwrap_or_else(AtpHash::decoy);
        let (verified, password) = (self.verified.clone(), password.to_owned());
        let hashing = self.in_turn(move |memory| {
            // A request ahead in the line may have brought the same password.
            let is_right =
                verified.contains(&hash, &password) || hash.matches(&password, memory)?;
            if is_right {
                verified.insert(hash, &password);
            }
            Some(is_right)
        });
        hashing.await?.ok_or_else(|| store::Error::Unexpected("a password hash is damaged".into()))
    }

    /// Runs `work` off the async threads, once no other hashing is under way.
    pub async fn in_turn<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Vec<Block>) -> T + Send + 'static,
    ) -> store::Result<T> {
        let mut memory = self.hashing.clone().lock_owned().await;
        let working = tokio::task::spawn_blocking(move || work(&mut memory));
        working.await.map_err(|_| store::Error::Panicked)
    }
}

/// Digests of the passwords that matched. They are filed under the stored hash, which each request
/// reads afresh, so a password that any process changes stops working at once.
struct Verified {
    key: Key,
    digests: RwLock<HashMap<AtpHash, Digest>>,
}

impl Verified {
    fn contains(&self, hash: &AtpHash, atp: &str) -> bool {
        let digest = keyed_digest(&self.key, atp);
        self.digests.read().get(hash).is_some_and(|known| known.ct_eq(&digest).into())
    }

    fn insert(&self, hash: AtpHash, atp: &str) {
        let mut digests = self.digests.write();
        if digests.len() >= REMEMBERED_ATPS {
            // The map's order is random, so this forgets a random one.
            digests.extract_if(|_, _| true).next();
        }
        digests.insert(hash, keyed_digest(&self.key, atp));
    }
}

#[cfg(test)]
mod tests;
