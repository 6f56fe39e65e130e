//! The stated sender of each payload of a mail. Fields are checked only once someone has
//! authenticated.

use eppgate_payload_spec::{
    Credentials, Fault, Limits, ReadOptions, Refusal, Reply, Request, ResultCode,
};
use registrar::accounts::{Authenticated, Member};
use sha2::{Digest, Sha256};
use store::Transaction;

use crate::queue::refusals;

const SPENT_OTP: &str = "if this quotes an earlier order, that one's one-time password is spent \
    and it has not run again: a new order needs a new transaction.id";

pub(super) struct Envelope {
    pub reply: Reply,
    pub credentials: Credentials,
    /// Even a faulty payload is authenticated, so that its member hears what is wrong.
    pub sender: Option<Authenticated>,
    /// Whether the payload may be a quotation of an earlier one.
    pub may_repeat: bool,
}

impl Envelope {
    pub fn read(text: &str, may_repeat: bool, options: &ReadOptions) -> Self {
        // A payload that is too large is read as far as its envelope, and no further.
        let limits = Limits {
            payload_bytes: 0,
            ..options.limits
        };
        let options = ReadOptions {
            limits,
            ..options.clone()
        };
        let (reply, credentials) = match Request::read(text, &options) {
            Ok((request, credentials)) => (request.reply().clone(), credentials),
            Err(rejected) => (rejected.reply, rejected.credentials),
        };
        Self {
            reply,
            credentials,
            sender: None,
            may_repeat,
        }
    }

    /// A sender who gives no password may have misspelled its key, and is told the payload's
    /// faults.
    pub fn has_password(&self) -> bool {
        self.credentials.atp.is_some() || self.credentials.otp.is_some()
    }

    /// Spends the OTP, if there is one. Returns the sender, unless it did not authenticate or
    /// another request has spent the OTP since.
    pub fn spend_password(&self, tx: &Transaction<'_>) -> store::Result<Option<&Member>> {
        let Some(sender) = &self.sender else {
            return Ok(None);
        };
        if let Some(otp) = &sender.otp
            && !otp.spend(tx)?
        {
            return Ok(None);
        }
        Ok(Some(&sender.member))
    }

    pub fn unauthenticated(&self) -> Refusal {
        let mut refusal = refusals::unauthenticated(&self.credentials);
        if self.may_repeat && self.credentials.otp.is_some() {
            refusal
                .faults
                .push(Fault::new(ResultCode::COMMAND_NOT_EXECUTED, SPENT_OTP));
        }
        refusal
    }
}

/// Tells a redelivery from a new mail. It leaves out the ATP, of which no quick hash may be stored.
pub(super) fn digest(message_id: &str, payloads: &[String], envelopes: &[Envelope]) -> Vec<u8> {
    let mut digest = Sha256::new_with_prefix(message_id);
    for (text, envelope) in payloads.iter().zip(envelopes) {
        digest.update([0]);
        match envelope.credentials.atp.as_deref() {
            Some(atp) => {
                for piece in text.split(atp) {
                    digest.update(piece);
                }
            }
            None => digest.update(text),
        }
    }
    digest.finalize().to_vec()
}
