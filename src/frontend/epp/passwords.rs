//! Has outside registrars' passwords checked under the same limits as members'.

use std::net::IpAddr;

use common::password_hash::AtpHash;
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use registrar::accounts::{Authenticator, Denial};
use registry::registrars;
use registry::session::{Hashed, PasswordChecker, Unchecked};

pub(super) struct Passwords(pub Authenticator);

impl PasswordChecker for Passwords {
    fn is_right<'a>(
        &'a self,
        peer: IpAddr,
        id: &'a str,
        hash: Option<&'a AtpHash>,
        password: &'a str,
    ) -> BoxFuture<'a, Result<bool, Unchecked>> {
        async move {
            match self.0.log_in(peer, id, hash, password).await {
                Ok(()) => Ok(true),
                Err(Denial::Wrong) => Ok(false),
                Err(denial) => Err(unchecked(denial)),
            }
        }
        .boxed()
    }

    fn hash(&self, password: String) -> BoxFuture<'_, Result<Hashed, Unchecked>> {
        let hashing = self
            .0
            .in_turn(move |_| registrars::hash_password(&password));
        async { hashing.await.map_err(unchecked) }.boxed()
    }
}

fn unchecked(denial: Denial) -> Unchecked {
    match denial {
        Denial::Store(error) => Unchecked::Store(error),
        other => Unchecked::Later(other.to_string()),
    }
}
