//! The refusals that a transport gives before the gateway sees a request.

use std::time::Duration;

use eppgate_payload_spec::{Refusal, Reply, ResultCode};

/// Returns the response to a request that was refused before any of its fields were read.
pub fn refusal_text(refusal: &Refusal) -> String {
    Reply::default().refuse(refusal)
}

pub fn too_large(what: &str, limit_bytes: usize) -> Refusal {
    let message =
        format!("the {what} is larger than {limit_bytes} bytes: send it in smaller parts");
    Refusal::new(ResultCode::PARAMETER_VALUE_RANGE_ERROR, message)
}

pub fn too_slow(what: &str, limit: Duration) -> Refusal {
    let seconds = limit.as_secs();
    let message = format!("the {what} was not complete after {seconds} seconds: send it again");
    Refusal::new(ResultCode::TIMEOUT, message)
}

pub fn needs_tls() -> Refusal {
    let message = "this port speaks TLS, and the request came in plain text: connect with TLS \
                   (for HTTP, https://), and replace any password that you just sent";
    Refusal::new(ResultCode::COMMAND_SYNTAX_ERROR, message)
}

pub fn short_of_memory() -> Refusal {
    let message = "the server has no memory to spare for this request now: send it again shortly";
    Refusal::new(ResultCode::SESSION_LIMIT_EXCEEDED, message)
}

pub fn too_busy() -> Refusal {
    let message = "too many connections are open: try again shortly";
    Refusal::new(ResultCode::SESSION_LIMIT_EXCEEDED, message)
}
