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
            let is_right = match &member {
                Some(member) => self.verify(&member.atp_hash, atp).await?,
                None => self.verify(&AtpHash::decoy(), atp).await?,
            };
            if !is_right {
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

    async fn verify(&self, hash: &AtpHash, atp: &str) -> store::Result<bool> {
        if self.verified.contains(hash, atp) {
            return Ok(true);
        }
        let mut memory = self.hashing.clone().lock_owned().await;
        // A request ahead in the line may have brought the same password.
        if self.verified.contains(hash, atp) {
            return Ok(true);
        }
        let (verified, hash, atp) = (self.verified.clone(), hash.clone(), atp.to_owned());
        let hashing = tokio::task::spawn_blocking(move || {
            let is_right = hash.matches(&atp, &mut memory)?;
            if is_right {
                verified.insert(hash, &atp);
            }
            Some(is_right)
        });
        let outcome = hashing.await.map_err(|_| store::Error::Panicked)?;
        outcome.ok_or_else(|| store::Error::Unexpected("a password hash is damaged".into()))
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
