//! What a session needs of the server's password checks, whose limits all listeners share.

use std::net::IpAddr;

use common::password_hash::AtpHash;
use futures_util::future::BoxFuture;

use crate::registrars;

/// The reason why a password was not checked.
pub enum Unchecked {
    /// The text tells the client when to come back.
    Later(String),
    Store(store::Error),
}

/// The hash of a new password, or why the password will not do.
pub type Hashed = Result<AtpHash, registrars::Error>;

pub trait PasswordChecker: Send + Sync {
    /// Checks a password. An unknown registrar has no hash, and takes as long as a known one.
    fn is_right<'a>(
        &'a self,
        peer: IpAddr,
        id: &'a str,
        hash: Option<&'a AtpHash>,
        password: &'a str,
    ) -> BoxFuture<'a, Result<bool, Unchecked>>;

    /// Runs [`registrars::hash_password`] within the share of the machine that hashing has.
    fn hash(&self, password: String) -> BoxFuture<'_, Result<Hashed, Unchecked>>;
}
