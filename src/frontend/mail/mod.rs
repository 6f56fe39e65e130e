//! Commands by mail, whether the SMTP listener or a mail server's pipe brought the message.

mod alternatives;
mod cues;
mod encodings;
mod flowed;
mod found;
mod headers;
mod html;
mod lines;
mod links;
mod mime;
mod parts;
mod prose;
mod quotations;
mod quoted;
mod refusals;
#[cfg(test)]
mod tests;

use std::net::IpAddr;

use eppgate_payload_spec::{Refusal, ResultCode};
use gateway::queue::{Gateway, MailSubmission};

use self::mime::Part;
use self::refusals::unreadable;
use crate::net::limits::Limits;
use crate::net::refusals::too_large;

/// What the sending mail server is told.
#[derive(Debug, PartialEq, Eq)]
pub enum Delivery {
    /// Stored, now or by an earlier delivery.
    Accepted,
    /// A bounce or an automatic reply, which is neither run nor answered.
    Dropped,
    /// Nothing was stored, for this reason, and sending it again will not help.
    Refused(Refusal),
    /// Nothing was stored, for a reason that will pass.
    TryLater(String),
}

/// Stores the commands of one message. An empty `envelope_sender` marks a bounce.
pub async fn receive(
    gateway: &Gateway,
    limits: &Limits,
    message: Vec<u8>,
    envelope_sender: Option<&str>,
) -> Delivery {
    receive_from(gateway, limits, message, envelope_sender, None).await
}

pub(crate) async fn receive_from(
    gateway: &Gateway,
    limits: &Limits,
    message: Vec<u8>,
    envelope_sender: Option<&str>,
    peer: Option<IpAddr>,
) -> Delivery {
    let limits = limits.clone();
    let sender = envelope_sender.map(str::to_owned);
    // Megabytes of MIME take too long for an async thread.
    let extraction =
        tokio::task::spawn_blocking(move || extract(&message, sender.as_deref(), &limits));
    let outcome = match extraction.await {
        Ok(Ok(Some(submission))) => {
            gateway
                .submit_mail(MailSubmission { peer, ..submission })
                .await
        }
        Ok(Ok(None)) => return Delivery::Dropped,
        Ok(Err(refusal)) => Err(refusal),
        Err(_) => Err(Refusal::new(
            ResultCode::COMMAND_FAILED,
            "the mail could not be read",
        )),
    };
    let Err(refusal) = outcome else {
        return Delivery::Accepted;
    };
    match refusal.code {
        ResultCode::COMMAND_FAILED
        | ResultCode::SESSION_LIMIT_EXCEEDED
        | ResultCode::SERVER_SHUTTING_DOWN => Delivery::TryLater(refusal.to_string()),
        _ => Delivery::Refused(refusal),
    }
}

/// Finds the payloads in a message, or `None` in one that a machine sent in answer to ours.
fn extract(
    message: &[u8],
    envelope_sender: Option<&str>,
    limits: &Limits,
) -> Result<Option<MailSubmission>, Refusal> {
    if message.len() > limits.mail_bytes {
        return Err(too_large("mail", limits.mail_bytes));
    }
    let message = mime::with_usual_line_ends(message);
    let mail = Part::message(&message)?;
    if headers::is_automatic_answer(&mail, envelope_sender) {
        return Ok(None);
    }
    let found = parts::read(&mail, limits.mail_payloads)?;
    if found.payloads.is_empty() && found.passed_over > 0 {
        return Err(unreadable(
            "the mail holds no payload but in a quotation, in an attached message or below a \
             signature, where none is run: put a new order at the top of the mail, with a new \
             `transaction.id`",
        ));
    }
    if found.payloads.is_empty() {
        return Err(unreadable(
            "the mail holds no payload: write `key: value` lines, one of them `request.type`, \
             in its text or in a plain-text attachment, not quoted, not encrypted and above any \
             signature",
        ));
    }
    let sender = headers::author(&mail).or_else(|| envelope_sender.map(str::to_owned));
    Ok(Some(MailSubmission {
        payloads: found.payloads,
        may_repeat: found.may_repeat || headers::is_reply_or_forward(&mail),
        passed_over: found.passed_over,
        sender,
        thread: headers::thread(&mail),
        peer: None,
    }))
}
