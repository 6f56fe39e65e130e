//! Messages wait in a member's poll queue until it has read them, and a mail says that they do.

use crate::support::*;

/// A member at its low-balance threshold of 100, with a domain to renew.
fn at_the_threshold(gateway: &Gateway) -> Member<'_> {
    let member = gateway.member("M-1", 115);
    member.set(&["--low-balance", "100"]);
    member.domain("thrift.shop");
    member
}

/// Queues one `account.low` message, and tops the account up again.
fn dip_below_the_threshold(member: &Member<'_>) {
    member
        .send(domain_renew("thrift.shop"))
        .assert_billed("-10.00", "95.00");
    member.credit("10");
}

#[test]
fn a_charge_that_crosses_the_low_balance_gives_one_message() {
    let gateway = Gateway::start();
    let member = at_the_threshold(&gateway);
    member
        .send(poll("request"))
        .assert_code(13000)
        .assert_absent("msg.");

    member
        .send(domain_renew("thrift.shop"))
        .assert_billed("-10.00", "95.00");
    member
        .send(domain_renew("thrift.shop"))
        .assert_billed("-10.00", "85.00");

    let message = member.send(poll("request").with("msg.autoack", true));
    message.assert_ok().get("msg.created");
    message.assert_fields(&[
        ("msg.type", "account.low"),
        ("msg.account.newbalance", "95.00"),
    ]);
    member.send(poll("request")).assert_code(13000);
    let [mail] = &gateway.outbox_once_idle(&member)[..] else {
        panic!("expected one mail")
    };
    assert!(
        mail.to.contains(&member.address) && mail.body.contains("95.00"),
        "{}",
        mail.body
    );
}

#[test]
fn a_message_is_offered_until_it_is_acknowledged_and_can_be_fetched_afterwards() {
    let gateway = Gateway::start();
    let member = at_the_threshold(&gateway);
    let assert_queue = |request, [first, unread, last]: [&str; 3]| {
        let ids = [
            ("msg.first.id", first),
            ("msg.unread.id", unread),
            ("msg.last.id", last),
        ];
        member.send(request).assert_ok().assert_fields(&ids);
    };
    let acknowledge = |id| member.send(poll("acknowledge").with("msg.id", id));
    assert_queue(poll("status"), ["0", "0", "0"]);
    dip_below_the_threshold(&member);
    dip_below_the_threshold(&member);

    let queue = member.send(poll("status"));
    let older = queue.get("msg.first.id");
    let newer = queue.get("msg.last.id");
    assert_ne!(older, newer);
    member.send(poll("request")).assert_field("msg.id", older);
    member.send(poll("request")).assert_field("msg.id", older);
    acknowledge(older)
        .assert_ok()
        .assert_field("msg.unread.id", newer);
    member.send(poll("request")).assert_field("msg.id", newer);
    assert_queue(poll("status"), [older, newer, newer]);
    assert_queue(
        poll("status").with("msg.after", "2001-01-01"),
        [older, newer, newer],
    );
    assert_queue(
        poll("status").with("msg.before", "2001-01-01"),
        ["0", "0", "0"],
    );

    acknowledge(newer)
        .assert_ok()
        .assert_field("msg.unread.id", "0");
    acknowledge("999999").assert_code(23003);
    member.send(poll("request")).assert_code(13000);
    member
        .send(poll("request").with("msg.id", older))
        .assert_field("msg.type", "account.low");
}

#[test]
fn a_member_who_asks_for_it_is_mailed_when_its_queue_stops_being_empty() {
    let gateway = Gateway::start();
    let member = at_the_threshold(&gateway);
    let read_message = || {
        member
            .send(poll("request").with("msg.autoack", true))
            .get("msg.id")
            .to_owned()
    };
    member.set(&["--queue-mail", "false"]);
    dip_below_the_threshold(&member);
    read_message();

    member.set(&["--queue-mail", "true"]);
    dip_below_the_threshold(&member);
    dip_below_the_threshold(&member);
    let announced = read_message();
    let _ = read_message();

    let mut notifications = gateway.outbox_once_idle(&member);
    notifications.retain(|mail| mail.body.contains("queue.status"));
    let [mail] = notifications.try_into().expect("one notification");
    assert_eq!(mail.to, member.address);
    mail.payloads()[0].assert_fields(&[
        ("notification.type", "queue.status"),
        ("payload.version", "2.0"),
        ("msg.unread.id", &announced),
    ]);
}
