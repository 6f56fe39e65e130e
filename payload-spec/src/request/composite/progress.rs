//! From the responses so far to the next subrequest, or to the composite's own response.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::BTreeMap;

use super::template::{self, Placeholder};
use crate::spelling::native_key;
use crate::syntax::{RawField, Scanner};
use crate::value::excerpt;
use crate::{Fault, Payload, Refusal, Request, ResultCode};

/// For one subrequest. Without a limit, each could multiply the size of the one before it.
const MAX_PASTED_BYTES: usize = 64 << 10;

/// What a composite does next.
pub enum Next {
    /// Run the subrequest with this number.
    Run(u32, Request),
    /// Give this response.
    Respond(String),
}

type Responses<'a> = BTreeMap<u32, Response<'a>>;

/// It is read in full only if its fields are needed.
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

    fn code(&self) -> ResultCode {
        let found = Scanner::new(&self.text)
            .flatten()
            .find(|field| field.key == "result.code");
        ResultCode::of(
            &found
                .into_iter()
                .map(|field| (field.key, field.value))
                .collect(),
        )
    }
}

impl Request {
    /// Where a composite stands, given the responses to the subrequests that have run.
    pub fn proceed(&self, answered: &[(u32, String)]) -> Next {
        let continues = self.continues();
        let (mut responses, mut failures) = (Responses::new(), Vec::new());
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
            failures.extend(failure(number, &response).filter(|_| !is_stopped));
            responses.insert(number, response);
        }
        let code = match failures.is_empty() {
            true => ResultCode::SUCCESS,
            false => ResultCode::COMMAND_EXECUTED_PARTIALLY,
        };
        Next::Respond(self.reply.respond(code, &failures, &combined(&responses)))
    }

    /// Subrequest `number`, given the responses of its [`Self::sources`]. The error is its
    /// response, if it cannot run.
    pub fn step(&self, number: u32, sources: &[(u32, String)]) -> Result<Self, String> {
        let responses = sources
            .iter()
            .map(|(source, text)| (*source, Response::new(text)));
        self.pasted(number, &responses.collect())
            .map_err(|refusal| self.refuse(number, &refusal))
    }

    /// Whether no more subrequests run once one has had this response.
    pub fn stops_after(&self, response: &str) -> bool {
        !self.continues() && !Response::new(response).code().is_success()
    }

    fn continues(&self) -> bool {
        self.text("composite.onerror") == Some("continue")
    }

    fn pasted(&self, number: u32, responses: &Responses<'_>) -> Result<Self, Refusal> {
        let mut pasted_bytes = 0;
        let mut look_up = |placeholder: &Placeholder<'_>| {
            let value = find(responses, placeholder)?;
            pasted_bytes += value.len();
            (pasted_bytes <= MAX_PASTED_BYTES)
                .then_some(value)
                .ok_or_else(|| {
                    let advice =
                        format!("Paste at most {MAX_PASTED_BYTES} bytes into a subrequest");
                    Fault::new(ResultCode::PARAMETER_VALUE_RANGE_ERROR, advice)
                })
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
    let (number, wanted) = (placeholder.number, native_key(placeholder.key));
    let response = responses.get(&number);
    let mut fields = response
        .into_iter()
        .flat_map(|response| response.fields().iter());
    let found = response.and_then(|response| response.fields().get(&wanted));
    let respelled = || {
        fields
            .find(|(key, _)| native_key(key) == wanted)
            .map(|(_, value)| value)
    };
    found.or_else(respelled).ok_or_else(|| {
        let code = match response.and_then(|response| failure(number, response)) {
            Some(_) => ResultCode::COMMAND_NOT_EXECUTED,
            None => ResultCode::REQUIRED_PARAMETER_MISSING,
        };
        let key = excerpt(placeholder.key);
        Fault::new(
            code,
            format!("Response {number} has no {key}; paste a field that it has"),
        )
    })
}

fn failure(number: u32, response: &Response<'_>) -> Option<Fault> {
    let code = response.code();
    (!code.is_success()).then(|| {
        let advice = format!("Subrequest {number} failed; sub.{number}.result says why");
        Fault::new(code, advice).key(format!("sub.{number}.request.type"))
    })
}

fn combined(responses: &Responses<'_>) -> Payload {
    let mut body = Payload::new();
    for (number, response) in responses {
        for (key, value) in response
            .fields()
            .iter()
            .filter(|(key, _)| *key != "payload.version")
        {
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
