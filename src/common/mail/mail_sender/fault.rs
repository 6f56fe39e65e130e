//! What went wrong with the relay, and what that means for the mail.

use std::io;

use eppgate_epp_client::link::explain_tls;

use super::reply::Reply;
use crate::mail::outbox::Failure;

/// These codes refuse our login (RFC 4954 section 6), not the mail, which can wait for the
/// operator.
const LOGIN_REFUSALS: [u16; 5] = [504, 530, 534, 535, 538];
/// The relay is closing the connection (RFC 5321 section 3.8).
const CLOSING: u16 = 421;

/// How far a dialogue had come.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Opening,
    StartTls,
    Login,
    Sender,
    Recipient,
    Data,
    Message,
}

pub(super) enum Fault {
    Refused(Step, Reply),
    Broken(Step, io::Error),
    /// The relay lacks what the settings call for.
    Unfit(&'static str),
}

impl Fault {
    /// Returns whether the relay certainly lacks the mail, and may just have had enough of the
    /// session.
    pub fn may_end_a_session(&self) -> bool {
        match self {
            Self::Refused(Step::Message, _) | Self::Broken(Step::Message, _) => false,
            Self::Refused(Step::Recipient | Step::Data, reply) => {
                matches!(reply.code(), Some(..400 | CLOSING))
            }
            _ => true,
        }
    }
}

impl Step {
    fn subject(self) -> &'static str {
        match self {
            Self::Opening => "the connection",
            Self::StartTls => "STARTTLS",
            Self::Login => "the login",
            Self::Sender => "the sender",
            Self::Recipient => "the recipient",
            Self::Data | Self::Message => "the message",
        }
    }
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        Self::Broken(Step::Opening, error)
    }
}

impl From<Fault> for Failure {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Refused(step, reply) => refusal(step, &reply),
            Fault::Broken(step, error) => Self::Temporary(breakage(step, &error)),
            Fault::Unfit(reason) => Self::Temporary(reason.into()),
        }
    }
}

fn refusal(step: Step, reply: &Reply) -> Failure {
    let code = reply.code().unwrap_or_default();
    let reason = format!("the relay answered {} with {reply}", step.subject());
    if step == Step::Login || LOGIN_REFUSALS.contains(&code) {
        Failure::Temporary(format!(
            "{reason}; check `user` and the password under [mail]"
        ))
    } else if code >= 500 && step != Step::StartTls {
        Failure::Permanent(reason)
    } else {
        Failure::Temporary(reason)
    }
}

fn breakage(step: Step, error: &io::Error) -> String {
    let subject = step.subject();
    match (
        explain_tls(error, "check `ca_file` and the host in `relay`"),
        error.kind(),
    ) {
        (Some(words), _) => format!("no TLS with the relay: {words}"),
        (None, io::ErrorKind::TimedOut) => format!("the relay did not answer {subject} in time"),
        (None, io::ErrorKind::UnexpectedEof) => {
            format!("the relay hung up without answering {subject}")
        }
        (None, _) => format!("the link to the relay failed: {error}"),
    }
}
