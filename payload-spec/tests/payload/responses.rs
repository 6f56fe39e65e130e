//! Writing acknowledges, responses and refusals.

use eppgate_payload_spec::{Payload, Refusal, Reply, ResultCode};

use crate::{accept, payload, reject};

#[test]
fn an_acknowledge_has_three_fields() {
    assert_eq!(
        accept(&payload("member.inquire", "")).reply().acknowledge(),
        "response.type: acknowledge\npayload.version: 2.0\ntransaction.id: t-1\n"
    );
}

#[test]
fn a_refusal_has_a_subresult_for_each_fault() {
    let rejected = reject(&payload("poll.request", "MSG.ID: 0\nmsg.autoack: no"));
    assert_eq!(
        rejected.reply.refuse(&rejected.refusal),
        "response.type: poll.request\npayload.version: 2.0\nresult.code: 20101\n\
         result.msg: Payload specification violation\ntransaction.id: t-1\n\
         result.1.code: 20004\nresult.1.msg: Expected a whole number from 1\n\
         result.1.key.1: MSG.ID\nresult.1.error.1: 0\n\
         result.2.code: 20005\nresult.2.msg: Expected true or false\n\
         result.2.key.1: msg.autoack\nresult.2.error.1: no\n"
    );
}

#[test]
fn a_response_has_its_requests_type_but_never_passes_for_an_acknowledge() {
    assert_eq!(
        reject(&payload("domain.fly", "")).reply.response_type(),
        "domain.fly"
    );
    assert_eq!(
        reject(&payload("Acknowledge", "")).reply.response_type(),
        "error"
    );
    let refusal = Refusal::new(ResultCode::COMMAND_SYNTAX_ERROR, "Send text");
    assert!(
        Reply::default()
            .refuse(&refusal)
            .starts_with("response.type: error\npayload.version")
    );
}

#[test]
fn no_value_becomes_a_field() {
    let id = "e\u{301}\nresult.code: 10000";
    let request = accept(&payload("status", "").replace("t-1", &format!("\"{id}\"")));
    let refusal = Refusal::new(ResultCode::COMMAND_FAILED, id)
        .key("a")
        .value(id);
    let response = Payload::parse(&request.reply().refuse(&refusal)).unwrap();
    assert_eq!(
        response
            .iter()
            .filter(|(key, _)| *key == "result.code")
            .count(),
        1
    );
    assert_eq!(response.get("transaction.id"), Some(id));
    assert_eq!(request.transaction_id(), id);
}

#[test]
fn status_repeats_a_response_in_the_askers_spelling() {
    let native =
        "contact.inquire\nresult.code: 23003\ncontact.organization: A\nnexus.category: C11\n";
    let printed = "contactquire\nresult.code: 23003\ncontactanization: A\n.nexusegory: C11\n";
    for (member_key, expected) in [("member.id", native), ("CCLLCmber.id", printed)] {
        let asker = accept(&payload("status", "").replace("member.id", member_key));
        for stored in [native, printed] {
            assert_eq!(
                asker
                    .reply()
                    .status_of(&format!("payload.version: 2.0\nresponse.type: {stored}")),
                format!("response.type: status\npayload.version: 2.0\ncommand.type: {expected}")
            );
        }
    }
}
