//! `status` repeats a command's response, and `query` lists a member's commands.

use crate::support::*;

#[test]
fn status_repeats_the_stored_response_of_a_success_or_a_failure() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let owner = member.contact();

    for (name, code) in [("paid.shop", 10000), ("unpaid.shop", 21101)] {
        let response = member.send(domain_create(name, &owner));
        let repeated = member.send(status(response.assert_code(code).get("transaction.id")));

        let stored: Vec<_> = response
            .fields()
            .filter(|&(key, _)| key != "response.type")
            .collect();
        repeated.assert_fields(&stored);
        repeated.assert_fields(&[
            ("response.type", "status"),
            ("command.type", "domain.create"),
        ]);
    }
    member.assert_balance("0.00");
}

#[test]
fn status_tells_an_unknown_id_from_one_that_was_used_twice() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    for id in ["first", "second"] {
        member
            .send(contact_create(id).with("transaction.id", "twice"))
            .assert_ok();
    }

    member.send(status("twice")).assert_code(23104);
    member.send(status("never")).assert_code(23103);
    // Had the request above been recorded, this one would find it.
    member
        .send(status("never"))
        .assert_code(23103)
        .assert_absent("command.type");
}

#[test]
fn query_lists_commands_by_state_and_time() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    member
        .send(contact_create("owner").with("transaction.id", "made"))
        .assert_ok();
    member
        .send(contact_create("owner").with("transaction.id", "failed"))
        .assert_code(23002);
    member.send(status("made")).assert_ok();

    let completed = member.send(query("completed"));
    assert_eq!(
        completed.assert_ok().list("command.N.transaction.id"),
        ["failed", "made"]
    );
    completed.assert_fields(&[
        ("command.count.total", "2"),
        ("command.count.reported", "2"),
    ]);
    member
        .send(query("pending"))
        .assert_field("command.count.total", "0");

    let past = "2001-01-01";
    let future = "2999-01-01T00:00:00+02:00";
    for event in ["submission", "completion"] {
        for (bound, date, total) in [
            ("since", past, "2"),
            ("since", future, "0"),
            ("before", past, "0"),
            ("before", future, "2"),
        ] {
            let request = query("completed").with(&format!("command.{event}.{bound}"), date);
            member
                .send(request)
                .assert_field("command.count.total", total);
        }
    }

    // The specification's examples have these fields where they mean nothing.
    member
        .send(query("pending").with("command.completion.since", past))
        .assert_ok();
    for request in [query("pending"), poll("status"), member_inquire()] {
        member
            .send(request.with("registry.id", "dotNone"))
            .assert_ok();
    }
}
