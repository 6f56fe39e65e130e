//! The refusals that a request can get before it is acknowledged.

use eppgate_payload_spec::{Credentials, Refusal, ResultCode, keys};
use registrar::accounts::{Denial, Member};

/// Keeps those faults of a rejected request that its authenticated sender must correct.
pub(super) fn faults_for(sender: &Member, refusal: Refusal) -> Refusal {
    if sender.convenience {
        refusal.without_mendable_faults()
    } else {
        refusal
    }
}

/// This refusal is the same for every cause, so that it tells a stranger nothing.
pub(super) fn unauthenticated(credentials: &Credentials) -> Refusal {
    let advice = "give your member id with its any-time password or an unused one-time password";
    let key = if credentials.otp.is_some() && credentials.atp.is_none() {
        keys::TRANSACTION_OTP
    } else {
        keys::TRANSACTION_ATP
    };
    Refusal::new(ResultCode::AUTHENTICATION_ERROR, advice).key(key)
}

pub(super) fn unauthenticated_with_certificate() -> Refusal {
    let advice = "your client certificate must be on file for your member id, and any password \
                  beside it must be right too";
    Refusal::new(ResultCode::AUTHENTICATION_ERROR, advice).key(keys::MEMBER_ID)
}

pub(super) fn denied(denial: Denial, credentials: &Credentials) -> Refusal {
    let code = match denial {
        Denial::Wrong => return unauthenticated(credentials),
        Denial::Store(error) => return store_failure(error),
        Denial::Disabled => ResultCode::AUTHORIZATION_ERROR,
        Denial::Throttled | Denial::Busy | Denial::TooFast(_) => ResultCode::SESSION_LIMIT_EXCEEDED,
    };
    Refusal::new(code, denial.to_string())
}

pub(super) fn shutting_down() -> Refusal {
    Refusal::new(
        ResultCode::SERVER_SHUTTING_DOWN,
        "the command was not accepted: send it again later",
    )
}

pub(super) fn store_failure(error: store::Error) -> Refusal {
    tracing::error!(%error, "cannot accept a command");
    let advice =
        "the gateway cannot store commands now: send it again later, with transaction.unique";
    Refusal::new(ResultCode::COMMAND_FAILED, advice)
}

pub(super) fn not_the_secretariat(effective_member: &str) -> Refusal {
    let advice = "only the secretariat may act for another member: leave this field out";
    Refusal::new(ResultCode::AUTHORIZATION_ERROR, advice)
        .key(keys::EFFECTIVE_MEMBER_ID)
        .value(effective_member)
}

pub(super) fn unknown_effective_member(effective_member: &str) -> Refusal {
    let advice = "there is no such member: check the id";
    Refusal::new(ResultCode::OBJECT_DOES_NOT_EXIST, advice)
        .key(keys::EFFECTIVE_MEMBER_ID)
        .value(effective_member)
}

pub(super) fn id_is_taken(transaction_id: &str) -> Refusal {
    let advice = "a different command has this id already: give this one a new id";
    Refusal::new(ResultCode::PARAMETER_VALUE_CONFLICT, advice)
        .key(keys::TRANSACTION_ID)
        .value(transaction_id)
}

pub(super) fn queue_is_full(limit: usize) -> Refusal {
    let advice = format!("{limit} of your commands are queued already: send this one later");
    Refusal::new(ResultCode::SESSION_LIMIT_EXCEEDED, advice)
}
