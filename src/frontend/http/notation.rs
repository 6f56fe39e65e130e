//! Payload responses, in the notation that the client used.

use std::time::Duration;

use eppgate_payload_spec::ResultCode;
use gateway::queue::Refused;
use hyper::StatusCode;
use hyper::header::{CONTENT_TYPE, RETRY_AFTER, WWW_AUTHENTICATE};

use super::body::{Response, plain, with};
use super::json;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Notation {
    Text,
    Json,
}

impl Notation {
    /// `Accept` has no say: clients that send text with any headers expect text.
    pub fn of(body: &[u8]) -> Self {
        if json::is_json(body) {
            Self::Json
        } else {
            Self::Text
        }
    }

    pub fn respond(self, status: StatusCode, text: String) -> Response {
        let object = match self {
            Self::Json => json::from_text(&text),
            Self::Text => None,
        };
        match object {
            Some(object) => with(plain(status, object), CONTENT_TYPE, json::CONTENT_TYPE),
            None => plain(status, text),
        }
    }

    pub fn refuse(self, refused: Refused) -> Response {
        let Refused {
            code,
            response,
            retry_after,
        } = refused;
        let respond = |status| self.respond(status, response);
        match code {
            ResultCode::AUTHENTICATION_ERROR => {
                let challenge = r#"Basic realm="eppgate", charset="UTF-8""#;
                with(
                    respond(StatusCode::UNAUTHORIZED),
                    WWW_AUTHENTICATE,
                    challenge,
                )
            }
            ResultCode::AUTHORIZATION_ERROR => respond(StatusCode::FORBIDDEN),
            ResultCode::SESSION_LIMIT_EXCEEDED => {
                let mut response = respond(StatusCode::TOO_MANY_REQUESTS);
                response
                    .headers_mut()
                    .insert(RETRY_AFTER, whole_seconds(retry_after).into());
                response
            }
            ResultCode::COMMAND_FAILED | ResultCode::SERVER_SHUTTING_DOWN => {
                respond(StatusCode::SERVICE_UNAVAILABLE)
            }
            _ => respond(StatusCode::BAD_REQUEST),
        }
    }
}

/// Rounds up, so that a client that obeys is not early.
fn whole_seconds(wait: Duration) -> u64 {
    (wait.as_secs() + u64::from(wait.subsec_nanos() > 0)).max(1)
}
