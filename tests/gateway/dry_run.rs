//! `transaction.dryrun` checks and prices, and changes nothing.

use crate::support::*;

fn dry(request: Request) -> Request {
    request.with("transaction.dryrun", true)
}

#[test]
fn every_change_is_priced_and_left_undone_on_every_transport() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let id = member.contact();
    member.domain("kept.shop");
    let before = member.send(domain("inquire", "kept.shop"));

    gateway.assert_registry_untouched(|| {
        for transport in Transport::ALL {
            for (request, price) in [
                (
                    domain_create("new.shop", &id).with("period.value", 3),
                    "30.00",
                ),
                (domain_renew("kept.shop"), "10.00"),
                (
                    domain_modify("kept.shop", "addons").with("addon.note", "unsaved"),
                    "0.00",
                ),
                (
                    domain("status.modify", "kept.shop").with("domain.status.add", "lock"),
                    "0.00",
                ),
                (domain("delete", "kept.shop"), "0.00"),
                (contact("delete", &id), "0.00"),
                (host_create("ns.example.net"), "0.00"),
            ] {
                let response = member.send_over(transport, dry(request));
                response.assert_fields(&[("price.value", price), ("price.currency", "USD")]);
                response.assert_ok().assert_free();
            }
        }
    });
    member
        .send(domain("inquire", "kept.shop"))
        .assert_same_object(&before);
    let account = member.send(member_inquire());
    account.assert_fields(&[("account.1.balance", "90.00"), ("account.1.held", "0.00")]);
}

#[test]
fn it_is_refused_where_the_command_would_be() {
    let gateway = Gateway::builder()
        .registry("policy.reserved_names = ['reserved']")
        .epp()
        .start();
    let member = gateway.member("M-1", 15);
    let other = gateway.member("M-2", 100);
    let id = member.contact();
    other.domain("taken.shop");
    member.credit("10");
    member.send(domain_create("own.shop", &id)).assert_ok();
    gateway
        .registrar("outsider")
        .send(xml::contact_create("outside-1"))
        .assert_code(1000);

    for (request, code) in [
        (domain_create("taken.shop", &id), 23002),
        (contact_create("outside-1"), 23002),
        (
            domain_create("dear.shop", &id).with("period.value", 2),
            21101,
        ),
        (domain_create("dear.shop", &id).with("price.max", 9), 23006),
        (domain_create("reserved.shop", &id), 23006),
        (domain_renew("own.shop").with("period.value", 10), 23006),
        (contact("delete", &id), 23005),
        (domain_renew("taken.shop"), 22001),
        (poll("acknowledge").with("msg.id", 7), 23003),
    ] {
        member
            .send(dry(request))
            .assert_code(code)
            .assert_absent("price.");
    }
}

#[test]
fn it_uses_up_neither_a_unique_id_nor_a_message() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    member.set(&["--low-balance", "95"]);
    let create = domain_create("once.shop", &member.contact()).with("transaction.unique", true);

    member
        .send(dry(create.clone()))
        .assert_field("price.value", "10.00");
    member.send(poll("request")).assert_code(13000);
    member.send(create.clone()).assert_billed("-10.00", "90.00");
    member
        .send(status(create.id()))
        .assert_field("account.change", "-10.00");

    member
        .send(dry(poll("acknowledge").with("msg.id", 1)))
        .assert_ok();
    member
        .send(poll("request"))
        .assert_field("msg.type", "account.low");
}
