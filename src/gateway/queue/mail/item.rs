//! A payload of a mail, checked and kept as text until it is stored.
//!
//! A parsed request or its list of faults is ten times the size of its text or more, so a mail
//! holds only one of those at a time.

use eppgate_payload_spec::{Payload, ReadOptions, Refusal, Request, ResultCode};

use super::envelope::Envelope;
use crate::command_log::sent::{Earlier, Fingerprint};
use crate::counters;
use crate::queue::mail_replies::Part;
use crate::queue::refusals;

pub(super) struct Item {
    pub envelope: Envelope,
    pub content: Content,
    /// This is present only in a mail that may repeat an earlier payload.
    pub identity: Option<Identity>,
}

pub(super) enum Content {
    Valid {
        stored: String,
        /// The refusal for a member without convenience mode. The stored form does not have it.
        unmended_refusal: Option<Refusal>,
    },
    Faulty {
        code: ResultCode,
        response: String,
        fingerprint: Fingerprint,
    },
}

/// What an earlier sending of the same payload is found by.
pub(super) struct Identity {
    /// The fingerprint under which a refusal for faults is remembered.
    pub of_text: Fingerprint,
    /// The fingerprint that the log and all other refusals use. A faulty payload has none.
    pub of_request: Option<Fingerprint>,
    /// The member in whose log the payload would be, if that is not the sender.
    pub effective_member: Option<String>,
    pub is_unique: bool,
}

impl Item {
    pub fn read(text: &str, envelope: Envelope, options: &ReadOptions) -> Self {
        let read = Request::read_mending(text, options).map(|(request, _)| request);
        let read = read.map_err(|rejected| match &envelope.sender {
            Some(sender) => refusals::faults_for(&sender.member, rejected.refusal),
            None => rejected.refusal,
        });
        let of_text = || Fingerprint::of_text(text, envelope.credentials.atp.as_deref());
        let request = read.as_ref().ok();
        let identity = envelope.may_repeat.then(|| Identity {
            of_text: of_text(),
            of_request: request.map(Fingerprint::of),
            effective_member: request
                .and_then(Request::effective_member)
                .map(str::to_owned),
            is_unique: request.is_some_and(Request::is_unique),
        });
        let content = match read {
            Ok(request) => Content::Valid {
                stored: request.to_stored(),
                unmended_refusal: request.unmended_refusal().cloned(),
            },
            Err(refusal) => Content::Faulty {
                code: refusal.code,
                response: envelope.reply.refuse(&refusal),
                fingerprint: identity
                    .as_ref()
                    .map_or_else(of_text, |known| known.of_text),
            },
        };
        Self {
            envelope,
            content,
            identity,
        }
    }

    /// Counts a refusal for faults. A payload that did not authenticate is counted for that
    /// instead.
    pub fn count_faults(&self) {
        if let Content::Faulty { code, .. } = self.content
            && self.envelope.sender.is_some()
        {
            counters::count_refusal(self.envelope.reply.response_type(), code);
        }
    }

    /// Returns the response for the case that the payload does not authenticate.
    pub fn unauthenticated(&self) -> String {
        match &self.content {
            Content::Faulty { response, .. } if !self.envelope.has_password() => response.clone(),
            _ => self.envelope.reply.refuse(&self.envelope.unauthenticated()),
        }
    }

    /// Returns the answer to a payload that was sent before.
    pub fn repeat_of(&self, earlier: Earlier) -> Part {
        let reply = &self.envelope.reply;
        let bare = |code| reply.respond(code, &[], &Payload::new());
        match (earlier, &self.content) {
            (Earlier::Logged(command), _) => Part::Acknowledged {
                command,
                acknowledge: reply.acknowledge(),
                is_repeat: true,
            },
            (Earlier::Pruned(code), _) => Part::Remembered {
                acknowledge: Some(reply.acknowledge()),
                response: bare(code),
            },
            (Earlier::Refused(_), Content::Faulty { response, .. }) => Part::Remembered {
                acknowledge: None,
                response: response.clone(),
            },
            (Earlier::Refused(code), Content::Valid { .. }) => Part::Remembered {
                acknowledge: None,
                response: bare(code),
            },
        }
    }
}
