//! From the responses so far to the next subrequest, or to the composite's own response.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::BTreeMap;

use super::template::{self, Placeholder};
use crate::spelling::native_key;
use crate::syntax::{RawField, Scanner};
use crate::value::excerpt;
use crate::{Fault, Payload, Refusal, Request, ResultCode, keys};

/// The limit for one subrequest. Without it, each subrequest could multiply the size of the one
/// before it.
const MAX_PASTED_BYTES: usize = 64 << 10;

/// What a composite does next.
pub enum Next {
    /// Run the subrequest with this number.
    Run(u32, Request),
    /// Give this response.
    Respond(String),
}

type Responses<'a> = BTreeMap<u32, Response<'a>>;

/// The response to a subrequest. It is read in full only if its fields are needed.
struct Response<'a> {
    text: Cow<'a, str>,
    fields: OnceCell<Payload>,
}

impl<'a> Response<'a> {
    fn new(text: impl Into<Cow<'a, str>>) -> Self {
        Self {
            text: text.into(),
            fields: OnceCell::new(),
        }
    }

    fn fields(&self) -> &Payload {
        self.fields
            .get_or_init(|| Payload::parse(&self.text).unwrap_or_default())
    }

    /// Returns the value of a key, whichever spelling the key and the response are in.
    fn value(&self, key: &str) -> Option<&str> {
        let wanted = native_key(key);
        let fields = self.fields();
        fields.get(&wanted).or_else(|| {
            let (_, value) = fields.iter().find(|(own, _)| native_key(own) == wanted)?;
            Some(value)
        })
    }

    fn code(&self) -> ResultCode {
        let found = Scanner::new(&self.text)
            .flatten()
            .find(|field| field.key == keys::RESULT_CODE.as_str());
        ResultCode::from_value(found.as_ref().map(|field| field.value.as_ref()))
    }
}

impl Request {
    /// Says what a composite does next, given the responses to the subrequests that have run.
    pub fn proceed(&self, answered: &[(u32, String)]) -> Next {
        let continues = self.continues();
        let mut responses = Responses::new();
        let mut failures = Vec::new();
        for number in self.indexes("sub") {
            let is_stopped = !continues && !failures.is_empty();
            let text = match answered.iter().find(|(known, _)| *known == number) {
                Some((_, response)) => Cow::from(response),
                None if is_stopped => {
                    let advice = "An earlier subrequest failed; correct it and send the rest again";
                    let refusal = Refusal::new(ResultCode::COMMAND_NOT_EXECUTED, advice);
                    self.refuse(number, &refusal).into()
                }
                None => match self.pasted(number, &responses) {
                    Ok(request) => return Next::Run(number, request),
                    Err(refusal) => self.refuse(number, &refusal).into(),
                },
            };
            let response = Response::new(text);
            if !is_stopped {
                failures.extend(failure(number, &response));
            }
            responses.insert(number, response);
        }
        let code = if failures.is_empty() {
            ResultCode::SUCCESS
        } else {
            ResultCode::COMMAND_EXECUTED_PARTIALLY
        };
        Next::Respond(self.reply.respond(code, &failures, &combined(&responses)))
    }

    /// Builds subrequest `number` from the responses of its [`Self::sources`]. If the subrequest
    /// cannot run, the error is its response.
    pub fn step(&self, number: u32, sources: &[(u32, String)]) -> Result<Self, String> {
        let responses = sources
            .iter()
            .map(|(source, text)| (*source, Response::new(text)));
        self.pasted(number, &responses.collect())
            .map_err(|refusal| self.refuse(number, &refusal))
    }

    /// Returns true if no more subrequests run once a subrequest has had this response.
    pub fn stops_after(&self, response: &str) -> bool {
        !self.continues() && !Response::new(response).code().is_success()
    }

    fn continues(&self) -> bool {
        self.get(keys::COMPOSITE_ONERROR) == Some("continue")
    }

    fn pasted(&self, number: u32, responses: &Responses<'_>) -> Result<Self, Refusal> {
        let mut pasted_bytes = 0;
        let mut look_up = |placeholder: &Placeholder<'_>| {
            let value = find(responses, placeholder)?;
            pasted_bytes += value.len();
            if pasted_bytes > MAX_PASTED_BYTES {
                let advice = format!("Paste at most {MAX_PASTED_BYTES} bytes into a subrequest");
                return Err(Fault::new(ResultCode::PARAMETER_VALUE_RANGE_ERROR, advice));
            }
            Ok(value)
        };
        let built = self.subrequest(number, usize::MAX, |pieces| {
            template::fill(pieces, &mut look_up)
        });
        built.map_err(|refusal| {
            let code = ResultCode::COMMAND_NOT_EXECUTED;
            let lacks_source = refusal.faults.iter().any(|fault| fault.code == code);
            if lacks_source {
                Refusal { code, ..refusal }
            } else {
                refusal
            }
        })
    }

    fn refuse(&self, number: u32, refusal: &Refusal) -> String {
        let own = self.fields_of(number).into_iter();
        let fields = own.chain([("transaction.id", self.transaction_id())]);
        let fields: Vec<_> = fields
            .map(|(key, value)| RawField::exact(key, value))
            .collect();
        self.reply_to(&fields).refuse(refusal)
    }
}

fn find<'a>(responses: &'a Responses<'_>, placeholder: &Placeholder<'_>) -> Result<&'a str, Fault> {
    let number = placeholder.number;
    let response = responses.get(&number);
    if let Some(value) = response.and_then(|response| response.value(placeholder.key)) {
        return Ok(value);
    }
    let has_failed = response.is_some_and(|response| !response.code().is_success());
    let code = if has_failed {
        ResultCode::COMMAND_NOT_EXECUTED
    } else {
        ResultCode::REQUIRED_PARAMETER_MISSING
    };
    let key = excerpt(placeholder.key);
    let advice = format!("Response {number} has no {key}; paste a field that it has");
    Err(Fault::new(code, advice))
}

fn failure(number: u32, response: &Response<'_>) -> Option<Fault> {
    let code = response.code();
    (!code.is_success()).then(|| {
        let advice = format!("Subrequest {number} failed; sub.{number}.result says why");
        Fault::new(code, advice).key(format!("sub.{number}.request.type"))
    })
}

/// Puts the fields of each response below `sub.N.`, and likewise the keys that its faults name.
fn combined(responses: &Responses<'_>) -> Payload {
    let mut body = Payload::new();
    for (number, response) in responses {
        for (key, value) in response.fields().iter() {
            if key == keys::PAYLOAD_VERSION.as_str() {
                continue;
            }
            let names_field = key.starts_with("result.") && key.contains(".key.");
            let prefix = format!("sub.{number}.");
            let value = if names_field {
                [&prefix, value].concat()
            } else {
                value.to_owned()
            };
            body.push(prefix + key, value);
        }
    }
    body
}
