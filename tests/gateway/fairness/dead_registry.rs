//! What waits for a dead registry holds up nothing at a live one.

use super::*;
use crate::support::scripted::xml;

const HOST: &str = "ns.example.net";

fn take_down(registry: &Scripted, member: &Member<'_>) {
    registry.set_down(true);
    wait_until("the outage to show", || {
        member.send(domain_check(&["any.shop"])).code() == 24100
    });
}

#[test]
fn a_change_that_names_no_registry_blocks_its_name_only_where_it_goes() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = beside_a_live_registry(&registry);
    let member = gateway.member("M-1", 0);
    let other = gateway.member("M-2", 0);
    take_down(&registry, &member);
    let waiting = [
        host("delete", HOST),
        host("delete", "own.example.net"),
        contact("delete", "kim"),
    ]
    .map(|request| member.submit(request));

    other.send(at_home(host_create(HOST))).assert_ok();
    other.send(at_home(contact_create("kim"))).assert_ok();
    member
        .send(at_home(host_create("own.example.net")))
        .assert_ok();

    registry.set_down(false);
    for id in waiting {
        member.outcome(&id).assert_code(23003);
    }
    member.send(host("inquire", "own.example.net")).assert_ok();
}

#[test]
fn a_change_that_names_no_registry_follows_the_create_before_it() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = beside_a_live_registry(&registry);
    let member = gateway.member("M-1", 0);
    registry.set_down(true);
    gateway.stop();
    let mails =
        [at_home(host_create(HOST)), host("delete", HOST)].map(|request| member.mail([request]));
    for mail in &mails {
        gateway.deliver(mail).success();
    }

    gateway.serve();

    for mail in &mails {
        gateway.responses_to(mail)[0].assert_ok();
    }
    member
        .send(at_home(host("inquire", HOST)))
        .assert_code(23003);
}

#[test]
fn a_check_answers_the_names_of_the_registries_that_answer() {
    let registry = Scripted::start();
    let gateway = beside_a_live_registry(&registry);
    let member = gateway.member("M-1", 20);
    member.send(at_home(contact_create("owner"))).assert_ok();
    member
        .send(domain_create("taken.home", "owner"))
        .assert_ok();
    let assert_unknown = |reason: &str| {
        let answer = member.send(domain_check(&["free.home", "free.shop", "taken.home"]));
        answer.assert_ok().assert_fields(&[
            ("domain.1.available", "true"),
            ("domain.2.available", "false"),
            ("domain.2.unknown", "true"),
            ("domain.3.available", "false"),
        ]);
        answer
            .assert_absent("domain.1.unknown")
            .assert_absent("domain.3.unknown");
        assert!(answer.get("domain.2.reason").contains(reason), "{answer:?}");
    };

    registry.always("<domain:check", xml::say(2400));
    assert_unknown("dotShop refused");
    registry.always(
        "<domain:check",
        scripted::Act::Say(xml::taken("other.shop", "In use")),
    );
    assert_unknown("dotShop did not answer");

    take_down(&registry, &member);
    member.submit(domain_create("free.shop", "owner"));
    assert_unknown("dotShop cannot be reached");
}
