//! What every flow is given, and how it answers or refuses.

use std::fmt::Display;

use common::money::prices::Prices;
use dialects::Policy;
use eppgate_epp_client::server::Data;
use eppgate_epp_client::{Refusal, Response, ResultCode};
use jiff::Timestamp;
use store::Transaction;

use super::behaviour::Behaviour;
use super::names::Listed;

/// What sets one registry apart from the others in its store.
pub struct Settings {
    pub id: String,
    pub tlds: Vec<String>,
    pub policy: Policy,
    pub behaviour: &'static Behaviour,
    pub prices: Prices,
    /// The policy's reserved and premium names, of which there can be many.
    pub reserved: Listed,
    pub premium: Listed,
}

/// One registrar's command at one registry, at one instant.
pub struct Context<'a> {
    pub transaction: &'a Transaction<'a>,
    pub registry: &'a Settings,
    pub client: &'a str,
    /// The command's `clTRID`, for a later message to repeat.
    pub command_id: Option<&'a str>,
}

impl<'a> Context<'a> {
    /// Makes a context for what the registry does by itself. The client id is empty, so it matches
    /// no registrar.
    pub fn unasked(transaction: &'a Transaction<'a>, registry: &'a Settings) -> Self {
        Self {
            transaction,
            registry,
            client: "",
            command_id: None,
        }
    }

    pub fn has_reached(&self, deadline: Option<Timestamp>) -> bool {
        deadline.is_some_and(|deadline| deadline <= self.now())
    }

    pub fn now(&self) -> Timestamp {
        self.transaction.now()
    }

    pub fn policy(&self) -> &Policy {
        &self.registry.policy
    }
}

/// Why a flow had no effect.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Refused(#[from] Refusal),
    #[error(transparent)]
    Store(#[from] store::Error),
    /// The flow must run again, in a transaction that may write.
    #[error("a read met an object whose deadline has passed")]
    Overdue,
}

impl Failure {
    /// Converts a failure that no client is waiting to hear of.
    pub fn into_store_error(self) -> store::Error {
        match self {
            Self::Store(error) => error,
            other => store::Error::Unexpected(other.to_string()),
        }
    }

    /// Describes the failure for a person.
    pub fn reason(&self) -> String {
        match self {
            Self::Refused(refusal) => refusal.reasons().collect::<Vec<_>>().join("; "),
            _ => self.to_string(),
        }
    }
}

pub type Outcome<T = Response<Data>> = Result<T, Failure>;

/// Answers with 1000.
pub fn done(data: impl Into<Data>) -> Outcome {
    answer(ResultCode::SUCCESS, data)
}

pub fn answer(code: ResultCode, data: impl Into<Data>) -> Outcome {
    Ok(Response {
        code,
        data: data.into(),
        ..Response::default()
    })
}

/// An element of a command, by namespace and name. Its methods are the refusals that name it.
#[derive(Clone, Copy)]
pub struct Element(pub &'static str, pub &'static str);

impl Element {
    /// Refuses the command because this element holds `text`.
    pub fn refuse(self, code: ResultCode, text: impl Display, reason: impl Display) -> Failure {
        let Self(namespace, name) = self;
        Refusal::new(code, reason.to_string())
            .with_value(namespace, name, text.to_string())
            .into()
    }

    /// Refuses with 2003 (required parameter missing), because the element is needed.
    pub fn missing(self, reason: impl Display) -> Failure {
        self.refuse(ResultCode::REQUIRED_PARAMETER_MISSING, "", reason)
    }

    /// Refuses with 2005 (parameter value syntax error), because no registry would take this value.
    pub fn malformed(self, text: impl Display, reason: impl Display) -> Failure {
        self.refuse(ResultCode::PARAMETER_SYNTAX_ERROR, text, reason)
    }

    /// Refuses with 2306 (parameter value policy error), because this registry does not take this
    /// value.
    pub fn against_policy(self, text: impl Display, reason: impl Display) -> Failure {
        self.refuse(ResultCode::PARAMETER_POLICY_ERROR, text, reason)
    }
}
