//! A reply or a forward never runs an earlier order again, and never loses a new one.

use crate::support::*;

const DANISH_HEADER: &str =
    "Fra: Drift <drift@members.example>\nSendt: 3. maj 2027 09:31\nTil: Gateway\nEmne: Ordre\n";

/// A reply that holds these requests with nothing to show that they are quoted.
fn reply(member: &Member<'_>, requests: &[&Request]) -> Mail {
    member
        .mail(requests.iter().copied().cloned())
        .header("In-Reply-To", "<earlier@client.example>")
}

#[track_caller]
fn assert_repeats(response: &Response, code: u32) {
    response
        .assert_code(code)
        .assert_mentions("use a new transaction.id");
}

#[test]
fn a_quoted_order_is_not_run_and_the_new_ones_around_it_are() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    member.domain("quoted.shop");
    let renewal = || member.sign(domain_renew("quoted.shop")).to_string();
    let indented =
        format!("On 3/5/2027 9:31, Alex wrote:\n\n{}", renewal()).replace('\n', "\n    ");
    let mail = |body: String| Mail::new(&member.address, body);

    for quotation in [format!("{DANISH_HEADER}\n{}", renewal()), indented.clone()] {
        let verdict = gateway.smtp(&mail(format!("Any news?\n\n{quotation}")));
        verdict.assert_code(550).assert_mentions("in a quotation");
    }
    member.assert_balance("90.00");

    let around = mail(format!("{}\n{indented}\n{}", renewal(), renewal()));
    gateway.smtp(&around).assert_code(250);
    let responses = gateway.responses_to(&around);
    responses[0].assert_billed("-10.00", "80.00");
    responses[1]
        .assert_billed("-10.00", "70.00")
        .assert_mentions("your mail has 1;");
    member.assert_balance("70.00");
}

#[test]
fn a_payload_that_was_sent_before_on_any_transport_gets_its_earlier_result() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    member.domain("guarded.shop");
    let renewals = Transport::ALL.map(|transport| {
        let renewal = domain_renew("guarded.shop");
        member.send_over(transport, renewal.clone()).assert_ok();
        renewal
    });
    let respelled = renewals[0].clone().with("domain.name", "GUARDED.shop.");
    let after_prose = format!("Any news?\n\n{}", member.sign(respelled));
    let forward = member
        .mail([renewals[1].clone()])
        .header("Subject", "[EXT] VS: Ordre");

    for mail in [
        Mail::new(&member.address, after_prose),
        forward,
        reply(&member, &[&renewals[2]]),
    ] {
        assert_repeats(&gateway.correspond(&mail)[1], 10000);
    }
    member.assert_balance("60.00");

    let other_content = renewals[0].clone().with("period.value", 2);
    gateway.correspond(&reply(&member, &[&other_content]))[1].assert_billed("-20.00", "40.00");
    gateway.correspond(&member.mail([renewals[0].clone()]))[1].assert_billed("-10.00", "30.00");
}

#[test]
fn a_payload_that_failed_or_was_refused_does_not_run_once_it_could() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let other = gateway.member("M-2", 0);
    let unpaid = domain_create("unpaid.shop", &member.contact());
    let [posted, mailed] =
        ["posted", "mailed"].map(|id| contact_create(id).with("effective.member.id", "M-2"));
    let faulty = member_inquire().with("colour", "red");
    member.send(unpaid.clone()).assert_code(21101);
    member.send(posted.clone()).assert_code(22001);
    gateway.correspond(&member.mail([mailed.clone(), faulty.clone(), member_inquire()]));
    member.credit("10");
    member.set(&["--secretariat", "true"]);

    let again = reply(&member, &[&unpaid, &posted, &mailed, &faulty]);
    gateway.smtp(&again).assert_code(250);

    let responses = gateway.responses_to(&again);
    assert_eq!(responses.len(), 4);
    for (response, code) in responses.iter().zip([21101, 22001, 22001, 20101]) {
        assert_repeats(response, code);
    }
    member.assert_balance("10.00");
    other.send(contact("inquire", "posted")).assert_code(23003);

    let for_other = contact_create("on-behalf").with("effective.member.id", "m-2");
    member.send(for_other.clone()).assert_ok();
    assert_repeats(
        &gateway.correspond(&reply(&member, &[&for_other]))[1],
        10000,
    );
}

#[test]
fn a_quotation_of_a_pending_order_waits_for_its_result_whatever_its_password() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    member.domain("pending.shop");
    let [spent, fresh] = member.otps();
    let renewal = domain_renew("pending.shop");
    let first = renewal.clone().with("transaction.otp", spent);
    let replies = [
        reply(&member, &[&renewal]),
        reply(&member, &[&renewal.clone().with("transaction.otp", fresh)]),
        reply(&member, &[&first, &member_inquire()]),
    ];
    gateway.stop();
    gateway.deliver(&member.mail([first.clone()])).success();
    for mail in &replies {
        gateway.deliver(mail).success();
    }
    gateway
        .deliver(&reply(&member, &[&first]))
        .assert_failure("it has not run again");

    gateway.serve();

    for mail in &replies {
        assert_repeats(
            gateway.responses_to(mail)[0].assert_billed("-10.00", "80.00"),
            10000,
        );
    }
    member.assert_balance("80.00");
}

#[test]
fn an_order_is_known_after_it_is_pruned() {
    let builder = Gateway::builder().flags(&["--sandbox"]);
    let gateway = builder.configuration("[retention]\ndays = 1").start();
    let member = gateway.member("M-1", 100);
    member.domain("pruned.shop");
    let renewal = domain_renew("pruned.shop");
    let unique = domain_renew("pruned.shop").with("transaction.unique", "true");
    let composite = Request::new("composite").with_all(&[
        ("sub.1.request.type", "domain.renew"),
        ("sub.1.domain.name", "pruned.shop"),
        ("sub.1.period.value", "1"),
    ]);
    let orders = [&renewal, &unique, &composite];
    for order in orders {
        member.send(order.clone()).assert_ok();
    }
    gateway.advance("2d");
    member.send(status(renewal.id())).assert_code(23103);

    let again = reply(&member, &orders);
    gateway.smtp(&again).assert_code(250);

    let responses = gateway.responses_to(&again);
    for response in &responses {
        assert_repeats(response, 10000);
    }
    responses[1].assert_billed("-10.00", "70.00");
    member.assert_balance("60.00");
}

#[test]
fn a_payload_counts_as_sent_before_when_a_mail_program_has_changed_its_blanks() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let create = contact_create("spaced").with("contact.name", "Al  Books");
    member.send(create.clone()).assert_ok();
    member.send(contact("delete", "spaced")).assert_ok();

    let mail = reply(&member, &[&create.with("contact.name", "Al Books")]);
    gateway.smtp(&mail).assert_code(250);

    assert_repeats(&gateway.responses_to(&mail)[0], 10000);
    member.send(contact("inquire", "spaced")).assert_code(23003);
}
