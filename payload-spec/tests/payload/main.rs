//! The payload format from the outside, filed by rule.
#![cfg(test)]

mod catalogue;
mod keys;
mod mending;
mod properties;
mod reference;
mod requests;
mod responses;
mod rules;
mod spellings;
mod syntax;
mod values;

use eppgate_payload_spec::{ReadOptions, Refusal, Rejected, Request, ResultCode};

const CONTACT: &str = "contact.name: Alex Example\ncontact.address.street.1: 1 Example Street\n\
    contact.address.city: Luxembourg\ncontact.address.postalcode: 1234\n\
    contact.address.countrycode: lu\ncontact.voice.number: +352.20000001\n\
    contact.email: alex@example.com\ncontact.authinfo: contact-secret\n";

const DOMAIN: &str = "domain.name: example.shop\nperiod.value: 1\n";

/// Returns a whole request of this type, with these lines after its envelope.
fn payload(request_type: &str, body: &str) -> String {
    format!(
        "request.type: {request_type}\npayload.version: 2.0\nmember.id: M-1\n\
         transaction.id: t-1\ntransaction.atp: member-secret\n{body}"
    )
}

fn accept(text: &str) -> Request {
    Request::read(text, &ReadOptions::default()).unwrap().0
}

fn reject(text: &str) -> Rejected {
    *Request::read(text, &ReadOptions::default()).unwrap_err()
}

/// Returns each fault as its code and keys: `20106 ns.1.name ns.1.name.i15d`.
fn summary(refusal: &Refusal) -> Vec<String> {
    refusal
        .faults
        .iter()
        .map(|fault| format!("{} {}", fault.code, fault.keys.join(" ")))
        .collect()
}

/// Returns the summary of the faults in a request's fields, which is empty if the request is valid.
fn faults(request_type: &str, body: &str) -> Vec<String> {
    let Err(rejected) = Request::read(&payload(request_type, body), &ReadOptions::default()) else {
        return Vec::new();
    };
    assert_eq!(
        rejected.refusal.code,
        ResultCode::PAYLOAD_SPECIFICATION_VIOLATION
    );
    summary(&rejected.refusal)
}
