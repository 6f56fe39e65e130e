//! A user's password, of which only the hash is kept.

use common::password_hash::{AtpHash, Hasher};
use eppgate_payload_spec::{Refusal, Request, keys};
use rand::distr::{Alphabetic, Alphanumeric, SampleString};
use store::{Error, Result};
use tokio::sync::Mutex;

use crate::commands::shared::fields::malformed;

/// A hash takes a core and 19 MiB, so one is made at a time.
static HASHING: Mutex<()> = Mutex::const_new(());

pub fn given(request: &Request) -> Result<Option<&str>, Refusal> {
    let is_sound = |password: &str| {
        password.starts_with(|first: char| first.is_ascii_alphabetic())
            && password.bytes().all(|byte| byte.is_ascii_alphanumeric())
    };
    match request.text(&keys::TH_USER_PASSWORD) {
        Some(password) if !is_sound(password) => Err(malformed(
            keys::TH_USER_PASSWORD.as_str(),
            "give only ASCII letters and digits, and start with a letter",
        )),
        password => Ok(password),
    }
}

pub fn generate() -> String {
    Alphabetic.sample_string(&mut rand::rng(), 1)
        + &Alphanumeric.sample_string(&mut rand::rng(), 15)
}

pub async fn hash(hasher: Hasher, password: &str) -> Result<AtpHash> {
    let hash = match hasher {
        Hasher::Cheap => AtpHash::cheap(password),
        Hasher::Strong => {
            let _guard = HASHING.lock().await;
            let password = password.to_owned();
            let hashing = tokio::task::spawn_blocking(move || AtpHash::new(&password));
            hashing.await.map_err(|_| Error::Panicked)?
        }
    };
    hash.map_err(|error| Error::Unexpected(error.to_string()))
}
