//! Writing acknowledges and responses.

use std::borrow::Cow;

use crate::refusal::abridge;
use crate::spelling::{native_key, native_type, printed_key, printed_type};
use crate::syntax::write_field;
use crate::{Fault, Payload, Refusal, ResultCode, VERSION};

/// The keys whose values are types, and so have a printed spelling too.
const TYPE_KEYS: [&str; 3] = ["response.type", "command.type", "msg.type"];

pub(crate) const ACKNOWLEDGE: &str = "acknowledge";

/// What it takes to answer a request. The default answers one of which nothing could be read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Reply {
    pub(crate) request_type: Option<Cow<'static, str>>,
    pub(crate) transaction_id: Option<String>,
    pub(crate) member: Option<String>,
    pub(crate) is_printed: bool,
    pub(crate) is_old: bool,
}

impl Reply {
    /// The request's type in native spelling, or `error` if it had none.
    pub fn response_type(&self) -> &str {
        self.request_type.as_deref().unwrap_or("error")
    }

    /// The sender's id for the request.
    pub fn transaction_id(&self) -> Option<&str> {
        self.transaction_id.as_deref()
    }

    /// The member that the request claims to come from.
    pub fn member(&self) -> Option<&str> {
        self.member.as_deref()
    }

    /// Says that the request is stored and will run.
    pub fn acknowledge(&self) -> String {
        let mut text = self.start(ACKNOWLEDGE);
        self.write_transaction_id(&mut text);
        self.write_old_state(&mut text, ResultCode::ACCEPTED, None);
        text
    }

    /// The response. `body` has native keys; the keys in `faults` are written as they are.
    /// Faults beyond the first 100 are only counted, in `result.omitted`.
    pub fn respond(&self, code: ResultCode, faults: &[Fault], body: &Payload) -> String {
        let mut text = self.start(self.response_type());
        write_result(&mut text, "result", code, code.message());
        self.write_transaction_id(&mut text);
        body.iter()
            .for_each(|(key, value)| self.write(&mut text, key, value));
        let (shown, omitted) = abridge(faults);
        (1..)
            .zip(shown)
            .for_each(|(number, fault)| write_fault(&mut text, number, fault));
        if omitted > 0 {
            write_field(&mut text, "result.omitted", &omitted.to_string());
        }
        self.write_old_state(
            &mut text,
            code,
            faults.first().map(Fault::to_string).as_deref(),
        );
        text
    }

    /// The response to a request that failed.
    pub fn refuse(&self, refusal: &Refusal) -> String {
        self.respond(refusal.code, &refusal.faults, &Payload::new())
    }

    /// The answer to `status`: an earlier response, in the spelling of the one who asks now.
    pub fn status_of(&self, stored_response: &str) -> String {
        let Ok(stored) = Payload::parse(stored_response) else {
            let message = "The stored response is unreadable; tell the operator";
            return self.refuse(&Refusal::new(ResultCode::COMMAND_FAILED, message));
        };
        let mut text = self.start("status");
        for (key, value) in stored.iter() {
            match native_key(key).as_ref() {
                "payload.version" | "request-state" | "error-code" | "error-text" => {}
                "response.type" => self.write(&mut text, "command.type", &native_type(value)),
                "msg.type" => self.write(&mut text, "msg.type", &native_type(value)),
                key => self.write(&mut text, key, value),
            }
        }
        self.write_old_state(
            &mut text,
            ResultCode::of(&stored),
            stored.get("result.1.msg"),
        );
        text
    }

    /// The outcome in the keys of the versions below 2.0.
    fn write_old_state(&self, text: &mut String, code: ResultCode, reason: Option<&str>) {
        if !self.is_old {
            return;
        }
        let is_pending = matches!(code, ResultCode::ACCEPTED | ResultCode::COMMAND_UNPROCESSED);
        if is_pending || code.is_success() {
            return write_field(
                text,
                "request-state",
                if is_pending { "pending" } else { "succeeded" },
            );
        }
        let explanation: Vec<_> = [code.message()].into_iter().chain(reason).collect();
        write_field(text, "request-state", "failed");
        write_field(text, "error-code", &code.to_string());
        write_field(text, "error-text", &explanation.join("; "));
    }

    fn start(&self, response_type: &str) -> String {
        let mut text = String::with_capacity(256);
        self.write(&mut text, "response.type", response_type);
        write_field(&mut text, "payload.version", VERSION);
        text
    }

    fn write_transaction_id(&self, text: &mut String) {
        if let Some(id) = &self.transaction_id {
            write_field(text, "transaction.id", id);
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

fn write_result(text: &mut String, prefix: &str, code: ResultCode, message: &str) {
    write_field(text, &format!("{prefix}.code"), &code.to_string());
    write_field(text, &format!("{prefix}.msg"), message);
}

fn write_fault(text: &mut String, number: usize, fault: &Fault) {
    let prefix = format!("result.{number}");
    write_result(text, &prefix, fault.code, &fault.message);
    for (name, items) in [("key", &fault.keys), ("error", &fault.values)] {
        for (index, item) in (1..).zip(items) {
            write_field(text, &format!("{prefix}.{name}.{index}"), item);
        }
    }
}
