//! Members, their credentials, prices and the ledger.
//!
//! Rules are synchronous functions of a transaction. Other tables refer to a member by its id as
//! it was spelled when added, which is [`Member::id`].

pub mod actions;
mod authenticator;
pub mod ledger;
pub mod members;
mod networks;
pub mod otp;
mod otp_cap;
pub mod sign_in;
pub mod statement;
mod throttling;

use common::{actions as action_log, password_hash};
use hmac::{Hmac, KeyInit, Mac};
use sha2::Sha256;

pub use self::authenticator::{Authenticated, Authenticator, Denial, Origin};
pub use self::members::Member;
pub use self::networks::Networks;
pub use self::otp::OneTimePassword;
pub use self::throttling::Throttling;

/// Why an account was not made or changed.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("there is no member `{0}`")]
    UnknownMember(String),
    #[error("the member `{0}` exists already")]
    MemberExists(String),
    #[error(
        "{0:?} cannot be a member id: use 1 to {longest} ASCII letters, digits, `-`, `_` and `.`, \
         starting with a letter or digit",
        longest = members::LONGEST_ID
    )]
    InvalidId(String),
    #[error("{0:?} is not a mail address: write it like robot@example.com, without a name")]
    InvalidAddress(String),
    #[error("{0:?} is not a network: write it like 192.0.2.0/24,2001:db8::/32, or any")]
    InvalidNetwork(String),
    #[error("a member needs a mail address for its replies")]
    NoAddress,
    #[error("a credit limit cannot be negative: it says how far below zero the balance may go")]
    NegativeCreditLimit,
    #[error(transparent)]
    Atp(#[from] password_hash::Error),
    #[error("the member `{0}` is disabled: enable it first")]
    Disabled(String),
    #[error(transparent)]
    Action(action_log::Error),
    #[error("the amount is zero")]
    ZeroAmount,
    #[error("a reference has at most {} characters", ledger::LONGEST_REFERENCE)]
    LongReference,
    #[error(
        "a member can have at most {} unspent one-time passwords",
        otp::MOST_UNSPENT
    )]
    TooManyOtps,
    #[error(transparent)]
    Store(#[from] store::Error),
}

impl From<action_log::Error> for Error {
    fn from(error: action_log::Error) -> Self {
        match error {
            action_log::Error::Store(error) => Self::Store(error),
            other => Self::Action(other),
        }
    }
}

/// HMAC-SHA-256 takes a key of one block as it is, so keying cannot fail.
type Key = [u8; 64];
type Digest = [u8; 32];

fn keyed_digest(key: &Key, text: &str) -> Digest {
    Hmac::<Sha256>::new(key.into())
        .chain_update(text)
        .finalize()
        .into_bytes()
        .into()
}
