//! Writing acknowledges and responses.

use std::borrow::Cow;

use crate::refusal::abridge;
use crate::spelling::{native_key, native_type, printed_key, printed_type};
use crate::syntax::write_field;
use crate::{Fault, Payload, Refusal, ResultCode, VERSION, keys};

/// The keys whose values are types, and so have a printed spelling too.
const TYPE_KEYS: [&str; 3] = [
    keys::RESPONSE_TYPE.as_str(),
    keys::COMMAND_TYPE.as_str(),
    keys::MSG_TYPE.as_str(),
];

pub(crate) const ACKNOWLEDGE: &str = "acknowledge";

/// What it takes to answer a request. The default value answers a request of which nothing could be
/// read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Reply {
    pub(crate) request_type: Option<Cow<'static, str>>,
    pub(crate) transaction_id: Option<String>,
    pub(crate) member: Option<String>,
    pub(crate) is_printed: bool,
    pub(crate) is_old: bool,
}

impl Reply {
    /// Returns the request's type in native spelling, or `error` if it had none.
    pub fn response_type(&self) -> &str {
        self.request_type.as_deref().unwrap_or("error")
    }

    /// Returns the sender's id for the request.
    pub fn transaction_id(&self) -> Option<&str> {
        self.transaction_id.as_deref()
    }

    /// Returns the member that the request claims to come from.
    pub fn member(&self) -> Option<&str> {
        self.member.as_deref()
    }

    /// Returns the acknowledge, which says that the request is stored and will run.
    pub fn acknowledge(&self) -> String {
        let mut text = self.start(ACKNOWLEDGE);
        self.write_transaction_id(&mut text);
        self.write_old_state(&mut text, ResultCode::ACCEPTED, None);
        text
    }

    /// Returns the response. `body` has native keys; the keys in `faults` are written as they are.
    /// Faults beyond the first 100 are only counted, in `result.omitted`.
    pub fn respond(&self, code: ResultCode, faults: &[Fault], body: &Payload) -> String {
        let mut text = self.start(self.response_type());
        write_field(&mut text, &keys::RESULT_CODE, &code.to_string());
        write_field(&mut text, &keys::RESULT_MSG, code.message());
        self.write_transaction_id(&mut text);
        for (key, value) in body.iter() {
            self.write(&mut text, key, value);
        }
        let (shown, omitted) = abridge(faults);
        for (number, fault) in (1..).zip(shown) {
            write_fault(&mut text, number, fault);
        }
        if omitted > 0 {
            write_field(&mut text, &keys::RESULT_OMITTED, &omitted.to_string());
        }
        let reason = faults.first().map(Fault::to_string);
        self.write_old_state(&mut text, code, reason.as_deref());
        text
    }

    /// Returns the response to a request that failed.
    pub fn refuse(&self, refusal: &Refusal) -> String {
        self.respond(refusal.code, &refusal.faults, &Payload::new())
    }

    /// Returns the answer to `status`: an earlier response, in the spelling of the current request.
    pub fn status_of(&self, stored_response: &str) -> String {
        let Ok(stored) = Payload::parse(stored_response) else {
            let message = "The stored response is unreadable; tell the operator";
            return self.refuse(&Refusal::new(ResultCode::COMMAND_FAILED, message));
        };
        let mut text = self.start("status");
        for (key, value) in stored.iter() {
            match native_key(key).as_ref() {
                "payload.version" | "request-state" | "error-code" | "error-text" => {}
                "response.type" => self.write(&mut text, &keys::COMMAND_TYPE, &native_type(value)),
                "msg.type" => self.write(&mut text, &keys::MSG_TYPE, &native_type(value)),
                key => self.write(&mut text, key, value),
            }
        }
        self.write_old_state(
            &mut text,
            ResultCode::of(&stored),
            stored.get(&keys::RESULT_N_MSG.at(1)),
        );
        text
    }

    /// Writes the outcome in the keys of the versions below 2.0, if the request came in one of
    /// them.
    fn write_old_state(&self, text: &mut String, code: ResultCode, reason: Option<&str>) {
        if !self.is_old {
            return;
        }
        if matches!(code, ResultCode::ACCEPTED | ResultCode::COMMAND_UNPROCESSED) {
            write_field(text, &keys::REQUEST_STATE, "pending");
        } else if code.is_success() {
            write_field(text, &keys::REQUEST_STATE, "succeeded");
        } else {
            let explanation: Vec<_> = [code.message()].into_iter().chain(reason).collect();
            write_field(text, &keys::REQUEST_STATE, "failed");
            write_field(text, &keys::ERROR_CODE, &code.to_string());
            write_field(text, &keys::ERROR_TEXT, &explanation.join("; "));
        }
    }

    fn start(&self, response_type: &str) -> String {
        let mut text = String::with_capacity(256);
        self.write(&mut text, &keys::RESPONSE_TYPE, response_type);
        write_field(&mut text, &keys::PAYLOAD_VERSION, VERSION);
        text
    }

    fn write_transaction_id(&self, text: &mut String) {
        if let Some(id) = &self.transaction_id {
            write_field(text, &keys::TRANSACTION_ID, id);
        }
    }

    fn write(&self, text: &mut String, key: &str, value: &str) {
        if !self.is_printed {
            write_field(text, key, value);
        } else if TYPE_KEYS.contains(&key) {
            write_field(text, key, &printed_type(value));
        } else {
            write_field(text, &printed_key(key), value);
        }
    }
}

fn write_fault(text: &mut String, number: usize, fault: &Fault) {
    write_field(
        text,
        &keys::RESULT_N_CODE.at(number),
        &fault.code.to_string(),
    );
    write_field(text, &keys::RESULT_N_MSG.at(number), &fault.message);
    for (index, key) in (1..).zip(&fault.keys) {
        write_field(text, &keys::RESULT_N_KEY_N.at(number).at(index), key);
    }
    for (index, value) in (1..).zip(&fault.values) {
        write_field(text, &keys::RESULT_N_ERROR_N.at(number).at(index), value);
    }
}
