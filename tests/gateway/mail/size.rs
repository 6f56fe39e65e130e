//! Neither a mail's faults nor its responses make a reply many times its size.

use crate::support::*;

#[test]
fn only_the_first_100_faults_are_listed_and_the_rest_are_counted() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let faulty = (0..350).fold(member_inquire(), |request, key| {
        request.and(&format!("k{key}"), 1)
    });
    let mail = member.mail([faulty.clone(), member_inquire()]);
    gateway.smtp(&mail).assert_code(250);

    for response in [&member.send(faulty), &gateway.responses_to(&mail)[0]] {
        response
            .assert_code(20101)
            .assert_field("result.omitted", "250");
        assert_eq!(response.faults().len(), 100);
    }
}

#[test]
fn a_response_that_the_reply_has_no_room_for_is_left_to_status() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let note = "x".repeat(900_000);
    member
        .send(contact_create("large").with("addon.note", &note))
        .assert_ok();
    let inquiries = (0..7).map(|_| contact("inquire", "large"));
    let mail = member.mail(inquiries.chain([member_inquire()]));
    gateway.smtp(&mail).assert_code(250);

    let responses = gateway.responses_to(&mail);

    let is_whole = |response: &Response| response.find("addon.note").is_some();
    assert_eq!(
        responses
            .iter()
            .filter(|response| is_whole(response))
            .count(),
        5
    );
    responses[6]
        .assert_code(10000)
        .assert_mentions("request.type: status");
    assert!(is_whole(
        &member.send(status(responses[6].get("transaction.id")))
    ));
    responses[7].assert_ok().assert_absent("result.1");
}
