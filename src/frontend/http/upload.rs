//! Reads a request's body, within limits of size and time.

use eppgate_payload_spec::{Refusal, ResultCode};
use http_body_util::BodyExt;
use hyper::StatusCode;
use hyper::body::{Body, Incoming};

use crate::net::listener::Context;
use crate::net::refusals::{too_large, too_slow};

/// Any byte of the payload may come as `%XX`.
const BYTES_PER_ENCODED_BYTE: usize = 3;
const OTHER_FIELDS_BYTES: usize = 4096;

type Unread = (StatusCode, Refusal);

/// Reads a form, which may have a payload in it.
pub(super) async fn read_form(body: Incoming, context: &Context) -> Result<Vec<u8>, Unread> {
    let payload_bytes = context.gateway.payload_limits().payload_bytes;
    let encoded_bytes = payload_bytes.saturating_mul(BYTES_PER_ENCODED_BYTE);
    read(
        body,
        encoded_bytes.saturating_add(OTHER_FIELDS_BYTES),
        context,
    )
    .await
}

pub(super) async fn read(
    body: Incoming,
    limit_bytes: usize,
    context: &Context,
) -> Result<Vec<u8>, Unread> {
    let mut bytes = Vec::new();
    check_size(&bytes, &body, limit_bytes)?;
    read_into(&mut bytes, body, limit_bytes, context).await?;
    Ok(bytes)
}

/// Returns once there is memory to work on it. After a failure, `bytes` has what came before that.
pub(super) async fn read_into(
    bytes: &mut Vec<u8>,
    mut body: Incoming,
    limit_bytes: usize,
    context: &Context,
) -> Result<(), Unread> {
    let broken = |_| {
        let message = "the request's body is cut short or wrongly chunked: send it again";
        (
            StatusCode::BAD_REQUEST,
            Refusal::new(ResultCode::COMMAND_SYNTAX_ERROR, message),
        )
    };
    let reading = async {
        while let Some(frame) = body.frame().await {
            bytes.extend_from_slice(&frame.map_err(broken)?.into_data().unwrap_or_default());
            check_size(bytes, &body, limit_bytes)?;
        }
        Ok(())
    };
    let patience = context.limits.payload_timeout;
    let outcome = tokio::time::timeout(patience, reading).await;
    outcome.unwrap_or_else(|_| Err((StatusCode::BAD_REQUEST, too_slow("payload", patience))))?;
    context.slot.begin_work(bytes.len()).await;
    Ok(())
}

fn check_size(received: &[u8], rest: &Incoming, limit_bytes: usize) -> Result<(), Unread> {
    let least_bytes = rest
        .size_hint()
        .lower()
        .saturating_add(received.len() as u64);
    if least_bytes > limit_bytes as u64 {
        return Err((
            StatusCode::PAYLOAD_TOO_LARGE,
            too_large("payload", limit_bytes),
        ));
    }
    Ok(())
}
