//! The refusals of a mail whose payloads cannot be taken.

use eppgate_payload_spec::{Refusal, ResultCode};

pub(super) fn unreadable(message: impl Into<String>) -> Refusal {
    Refusal::new(ResultCode::COMMAND_SYNTAX_ERROR, message)
}

pub(super) fn too_many_payloads(limit: usize) -> Refusal {
    let message = format!("the mail holds more than {limit} payloads: send them in several mails");
    Refusal::new(ResultCode::PARAMETER_VALUE_RANGE_ERROR, message)
}
