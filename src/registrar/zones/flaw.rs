//! What is wrong with a record.

/// What the member must fix, as a clause without a full stop.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Flaw(String);

impl From<String> for Flaw {
    fn from(reason: String) -> Self {
        Self(reason)
    }
}

impl From<&str> for Flaw {
    fn from(reason: &str) -> Self {
        Self(reason.into())
    }
}
