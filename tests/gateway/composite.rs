//! A composite runs each of its subrequests once, in order, with earlier responses pasted in.

use crate::support::scripted::{Act, Fate, Scripted};
use crate::support::*;

const NAME: &str = "whole.shop";

fn renew_pasted(source: u32) -> Request {
    by_id("domain.renew", &format!("${{{source}.domain.id}}")).with("period.value", 1)
}

fn registration() -> Vec<Request> {
    let contact = contact_create("unused").without("contact.id");
    vec![
        contact,
        domain_create(NAME, "${1.contact.id}"),
        renew_pasted(2),
    ]
}

#[test]
fn subrequests_use_earlier_responses_and_are_billed_once() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let request = composite(registration()).with("transaction.unique", true);

    for transport in Transport::ALL {
        member
            .send_over(transport, request.clone())
            .assert_ok()
            .assert_fields(&[
                ("sub.2.response.type", "domain.create"),
                ("sub.2.account.newbalance", "90.00"),
                ("sub.3.account.newbalance", "80.00"),
            ]);
    }
    member.assert_balance("80.00");
}

#[test]
fn a_failure_stops_the_rest_unless_asked_to_continue_and_undoes_nothing() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 25);
    let owner = member.contact();
    let request = |name| {
        let dear = domain_create("dear.shop", &owner).with("period.value", 5);
        composite([
            domain_create(name, &owner),
            dear,
            renew_pasted(2),
            member_inquire(),
        ])
    };

    member
        .send(request("one.shop"))
        .assert_code(20105)
        .assert_fields(&[
            ("sub.1.result.code", "10000"),
            ("sub.2.result.code", "21101"),
            ("sub.2.result.1.key.1", "sub.2.period.value"),
            ("sub.3.result.code", "20104"),
            ("sub.4.result.code", "20104"),
        ]);
    let continued = member.send(request("two.shop").with("composite.onerror", "continue"));
    continued
        .assert_code(20105)
        .assert_field("sub.3.result.code", "20104");
    continued.assert_field("sub.4.result.code", "10000");
    member.assert_balance("5.00");
}

#[test]
fn faults_without_placeholders_are_refused_before_anything_runs() {
    let gateway = Gateway::builder()
        .configuration("[limits]\nsubrequests = 3")
        .start();
    let member = gateway.member("M-1", 100);

    for (key, value, code) in [
        ("sub.3.period.value", "0", 20004),
        ("sub.3.period.valu", "1", 20102),
        ("sub.3.domain.id", "${3.domain.id}", 20106),
        ("sub.3.domain.id", "${domain.id", 20005),
        ("sub.3.request.type", "composite", 20106),
        ("sub.3.request.type", "${1.response.type}", 20000),
        ("sub.3.transaction.atp", "a-secret", 20106),
        ("sub.3.core.member.id", "M-2", 20106),
        ("sub.3.effective.member.id", "M-2", 20106),
        ("sub.03.domain.id", "x", 20102),
        ("sub.4.request.type", "member.inquire", 20004),
    ] {
        let response = member.send(composite(registration()).with(key, value));
        response
            .assert_faults(&[(code, key)])
            .assert_hides("a-secret");
    }
    let trial = composite(registration()).with("transaction.dryrun", true);
    member
        .send(trial)
        .assert_faults(&[(20106, "transaction.dryrun")]);
    member
        .send(composite([]))
        .assert_faults(&[(20003, "sub.1.request.type")]);
    member.assert_balance("100.00");
}

#[test]
fn a_pasted_value_stays_one_value() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let note = "\"x\naddon.smuggled: ${1.contact.id}\"";
    member
        .send(contact_create("source").with("addon.note", note))
        .assert_ok();
    let copy = contact_create("copy").with("addon.note", "$5 $${a} ${1.addon.note}");

    let steps = [
        contact("inquire", "source"),
        copy,
        contact("inquire", "copy"),
    ];
    member
        .send(composite(steps))
        .assert_ok()
        .assert_field(
            "sub.3.addon.note",
            "$5 ${a} x\naddon.smuggled: ${1.contact.id}",
        )
        .assert_absent("sub.3.addon.smuggled");
}

#[test]
fn another_members_object_is_out_of_reach_and_a_missing_field_is_named() {
    let gateway = Gateway::start();
    let owner = gateway.member("M-1", 10);
    let other = gateway.member("M-2", 100);
    owner.domain(NAME);

    let steps = [
        domain_check(&[NAME]),
        domain_renew("${1.domain.1.name}"),
        renew_pasted(1),
    ];
    other
        .send(composite(steps).with("composite.onerror", "continue"))
        .assert_fields(&[
            ("sub.2.result.code", "22001"),
            ("sub.3.result.1.code", "20003"),
            ("sub.3.result.1.key.1", "sub.3.domain.id"),
        ]);
    other.assert_balance("100.00");
}

#[test]
fn sigkill_inside_or_between_subrequests_repeats_none_and_keeps_the_order() {
    for fate in [Fate::Committed, Fate::Dropped] {
        let registry = Scripted::before_a_real_registry("");
        let gateway = registry.gateway("");
        let member = gateway.member("M-1", 100);
        // The check is a read, so no journal is open while it stalls.
        let frames = ["<domain:create", "pause.shop", "<domain:renew"];
        for frame in &frames {
            registry.once(frame, Act::Stall(fate));
        }
        let mut steps = registration();
        steps.insert(2, domain_check(&["pause.shop"]));

        let id = member.submit(composite(steps));
        let later = member.submit(domain_renew(NAME));
        for frame in frames {
            registry.await_frames(frame, 1);
            gateway.kill();
            gateway.serve();
        }

        member
            .outcome(&id)
            .assert_ok()
            .assert_field("sub.4.account.newbalance", "80.00");
        member.outcome(&later).assert_billed("-10.00", "70.00");
        let commits = ["<contact:create", "<domain:create", "<domain:renew"];
        assert_eq!(commits.map(|frame| registry.commits(frame)), [1, 1, 2]);
    }
}

#[test]
fn objects_known_only_after_pasting_keep_the_order_of_intake() {
    let gateway = Gateway::builder().stopped();
    let member = gateway.member("M-1", 100);
    let pasting = composite([domain_check(&[NAME]), domain_renew("${1.domain.1.name}")]);
    let orders = [
        contact_create("owner"),
        domain_create(NAME, "owner"),
        pasting,
        domain_renew(NAME),
    ];
    for order in &orders {
        gateway.deliver(&member.mail([order.clone()])).success();
    }

    gateway.serve();

    member
        .outcome(orders[2].id())
        .assert_field("sub.2.account.newbalance", "80.00");
    member
        .outcome(orders[3].id())
        .assert_billed("-10.00", "70.00");
}

#[test]
fn members_who_want_the_same_names_in_opposite_orders_both_finish() {
    let gateway = Gateway::start();
    let members = [gateway.member("M-1", 100), gateway.member("M-2", 100)];
    let owners = members.each_ref().map(Member::contact);

    let won = race(2, |index| {
        let numbers = (0..6).map(|number| if index == 0 { number } else { 5 - number });
        let steps =
            numbers.map(|number| domain_create(&format!("name-{number}.shop"), &owners[index]));
        let response = members[index].send(composite(steps).with("composite.onerror", "continue"));
        response
            .list("sub.N.result.code")
            .iter()
            .filter(|code| **code == "10000")
            .count()
    });

    assert_eq!(won.iter().sum::<usize>(), 6);
    for (member, count) in members.iter().zip(won) {
        member.assert_balance(&format!("{}.00", 100 - 10 * count));
    }
}

#[test]
fn a_composite_that_schema_version_6_left_half_done_goes_on() {
    let gateway = Gateway::builder().embedded().sqlite().start();
    let member = gateway.member("M-1", 100);
    member.domain(NAME);
    gateway.stop();
    let request = composite([
        domain_renew(NAME),
        domain_renew("${1.domain.name}"),
        renew_pasted(2),
    ]);
    gateway.deliver(&member.mail([request.clone()])).success();
    let progress = format!(
        r#"{{"current":2,"subjects":[],"responses":[[1,"result.code: 10000\ndomain.name: {NAME}\n"]]}}"#
    );
    let store = rusqlite::Connection::open(gateway.data().join("store.db")).unwrap();
    let sql = "UPDATE queue SET place = json_set(place, '$.progress', json(?1))";
    assert_eq!(store.execute(sql, [progress]).unwrap(), 1);
    drop(store);

    gateway.serve();

    let response = member.outcome(request.id());
    response
        .assert_ok()
        .assert_field("sub.1.domain.name", NAME)
        .assert_absent("sub.1.account");
    member.assert_balance("70.00");
}
