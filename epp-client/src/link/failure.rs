//! What can go wrong between a pool and its registry.

use std::io;
use std::time::Duration;

use super::received::Excess;
use super::{Error, tls};
use crate::ResultCode;

/// Why a connection or a command failed. Each text speaks of the registry as "it".
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("{}", tls::explain(.0))]
    Io(#[source] io::Error),
    #[error("it did not answer within {0:?}")]
    Timeout(Duration),
    #[error(transparent)]
    TooLong(Excess),
    /// The registry sent an unreadable frame, or a refusal in place of its greeting.
    #[error(transparent)]
    BadAnswer(#[from] crate::Error),
    #[error("it answered transaction {answered:?} in place of {sent:?}")]
    OtherTransaction { answered: String, sent: String },
    #[error("it ended the session with {} ({})", .0, .0.message())]
    SessionEnded(ResultCode),
    #[error("the sender has withdrawn the command")]
    Withdrawn,
    #[error(transparent)]
    Down(Outage),
}

impl Failure {
    /// Reports the failure of a command whose frame has certainly not left.
    pub fn before_sending(self) -> Error {
        Error::Unreachable(self.to_string())
    }

    /// Reports the failure of a command that the registry may have received.
    pub fn after_sending(self) -> Error {
        Error::Lost(self.to_string())
    }
}

/// Why no session can be opened. The pool compares the texts, so as to log each reason once.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Outage {
    /// The pool keeps trying to log in.
    #[error("{0}")]
    Temporary(String),
    /// The pool tries no further login.
    #[error("{0}")]
    Final(String),
}

impl From<Failure> for Outage {
    fn from(failure: Failure) -> Self {
        Self::Temporary(failure.to_string())
    }
}
