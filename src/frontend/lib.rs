//! HTTP, TCP and mail: bytes to payloads and back. What the commands do is not known here.

mod capacity;
mod connection;
pub mod console;
pub mod dns;
pub mod embedded;
pub mod epp;
mod handshake;
pub mod http;
mod limits;
mod listener;
pub mod mail;
pub mod rdds;
pub mod smtp;
pub mod tcp;
#[cfg(test)]
mod testing;
pub mod whois;

use eppgate_payload_spec::{Refusal, Reply, ResultCode};

pub use self::capacity::Capacity;
pub use self::limits::Limits;
pub use self::listener::Setup;

/// The response to a request that was refused before any of its fields were read.
fn refusal_text(refusal: &Refusal) -> String {
    Reply::default().refuse(refusal)
}

fn too_large(what: &str, limit_bytes: usize) -> Refusal {
    let message =
        format!("the {what} is larger than {limit_bytes} bytes: send it in smaller parts");
    Refusal::new(ResultCode::PARAMETER_VALUE_RANGE_ERROR, message)
}

fn too_slow(what: &str, limit: std::time::Duration) -> Refusal {
    let seconds = limit.as_secs();
    let message = format!("the {what} was not complete after {seconds} seconds: send it again");
    Refusal::new(ResultCode::TIMEOUT, message)
}

fn needs_tls() -> Refusal {
    let message = "this port speaks TLS, and the request came in plain text: connect with TLS \
                   (for HTTP, https://), and replace any password that you just sent";
    Refusal::new(ResultCode::COMMAND_SYNTAX_ERROR, message)
}

fn short_of_memory() -> Refusal {
    let message = "the server has no memory to spare for this request now: send it again shortly";
    Refusal::new(ResultCode::SESSION_LIMIT_EXCEEDED, message)
}

fn too_busy() -> Refusal {
    let message = "too many connections are open: try again shortly";
    Refusal::new(ResultCode::SESSION_LIMIT_EXCEEDED, message)
}
