//! Changes whose outcome a registry makes hard to learn.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::support::scripted::{Act, Fate, QUESTIONS, Scripted, xml};
use crate::support::*;

const NAME: &str = "unsure.shop";

/// After each change, the next `count` infos get `answer` in place of the truth.
fn lag(registry: &Scripted, count: usize, answer: u32) {
    let left = Arc::new(AtomicUsize::new(0));
    registry.habit(move |frame, ask| {
        let take_one = |left: usize| left.checked_sub(1);
        if frame.contains(QUESTIONS)
            && left
                .fetch_update(Ordering::SeqCst, Ordering::SeqCst, take_one)
                .is_ok()
        {
            return xml::result(answer);
        }
        if ["<create>", "<renew>", "<update>", "<delete>"]
            .iter()
            .any(|verb| frame.contains(verb))
        {
            left.store(count, Ordering::SeqCst);
        }
        ask(frame)
    });
}

#[test]
fn a_change_that_shows_late_is_recorded_as_any_other() {
    let policy = "policy = { add_grace_days = 0, renew_grace_days = 0 }";
    let registry = Scripted::before_a_real_registry(policy);
    let gateway = Gateway::builder()
        .registry(policy)
        .registry(&registry.table(""))
        .start();
    let member = gateway.member("M-1", 20);
    lag(&registry, 2, 2303);

    member.host("ns.example.net");
    let created = member.send(domain_create(NAME, &member.contact()));
    let year = created.assert_billed("-10.00", "10.00").expiry_year();
    member
        .send(by_id("domain.inquire", created.get("domain.id")))
        .assert_field("sponsor.member.id", "M-1");
    assert_eq!(
        member.send(domain_renew(NAME)).assert_ok().expiry_year(),
        year + 1
    );
    member.send(domain("delete", NAME)).assert_ok();

    let shown = member.send(domain("inquire", NAME));
    shown
        .assert_field("sponsor.member.id", "M-1")
        .assert_mentions("redemptionPeriod");
}

#[test]
fn a_confirmed_create_is_the_members_whatever_can_be_read_afterwards() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let members = [
        gateway.member("M-1", 10),
        gateway.member("M-2", 10),
        gateway.member("M-3", 10),
    ];
    let owners = members.each_ref().map(Member::contact);
    let answers = [xml::say(2303), xml::say(2306), Act::Say(xml::result(1000))];
    let name = |index: usize| format!("unseen-{index}.shop");
    let pattern = |index: usize| format!("<domain:name hosts=\"all\">{}<", name(index));
    for (index, answer) in answers.into_iter().enumerate() {
        registry.always(&pattern(index), answer);
    }

    race(3, |index| {
        let created = members[index].send(domain_create(&name(index), &owners[index]));
        created
            .assert_billed("-10.00", "0.00")
            .assert_absent("domain.id");
        members[index]
            .send(Request::new("domain.list"))
            .assert_field("domain.1.name", &name(index))
            .assert_absent("domain.1.id");
    });

    members[1]
        .send(domain_create(&name(0), &owners[1]))
        .assert_code(23002);

    for (index, member) in members.iter().enumerate() {
        registry.forget(&pattern(index));
        member
            .send(domain("inquire", &name(index)))
            .assert_field("sponsor.member.id", &member.id);
        members[(index + 1) % 3]
            .send(domain("delete", &name(index)))
            .assert_code(22001);
        member
            .send(domain("delete", &name(index)))
            .assert_billed("10.00", "10.00");
    }
}

#[test]
fn a_frame_that_never_gets_through_fails_and_frees_those_behind_it() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 20);
    member.domain(NAME);
    registry.always("<domain:renew", Act::HangUp(Fate::Dropped));

    let renew = member.submit(domain_renew(NAME));
    let behind = member.submit(domain("delete", NAME));

    member
        .outcome(&renew)
        .assert_code(24101)
        .assert_free()
        .assert_mentions("send it again");
    member.outcome(&behind).assert_billed("10.00", "20.00");
    member
        .send(member_inquire())
        .assert_field("account.1.held", "0.00");
    assert_eq!(registry.received("<domain:renew").len(), 6);
}

#[test]
fn a_command_failed_answer_is_looked_into_and_tried_again() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 30);

    registry.once("<domain:create", xml::say(2400));
    registry.once("<domain:create", xml::say(2400));
    let year = member
        .send(domain_create(NAME, &member.contact()))
        .assert_ok()
        .expiry_year();

    registry.rewrite("<domain:renew", |_| xml::result(2400));
    assert_eq!(
        member.send(domain_renew(NAME)).assert_ok().expiry_year(),
        year + 1
    );
    assert_eq!(registry.received("<domain:renew").len(), 1);

    registry.always("<domain:renew", xml::say(2400));
    member
        .send(domain_renew(NAME))
        .assert_code(24000)
        .assert_free();
    member.assert_balance("10.00");
}

#[test]
fn where_the_question_is_refused_the_frame_is_asked_again() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 10);
    let create = domain_create(NAME, &member.contact());
    registry.once("<domain:create", Act::HangUp(Fate::Dropped));
    registry.once("<domain:info", xml::say(2306));
    registry.once("<domain:info", xml::say(2306));

    member.send(create).assert_billed("-10.00", "0.00");

    let verbs = registry.received(NAME);
    assert!(verbs[2].contains("<domain:create"), "{verbs:?}");
}

#[test]
fn a_refused_update_of_which_a_part_was_kept_is_partial() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 10);
    let servers = ["ns1.example.net", "ns2.example.net"];
    for name in servers {
        member.host(name);
    }
    member
        .send(domain_create(NAME, &member.contact()).with_name_servers(&servers[..1]))
        .assert_ok();
    let modify = || domain_modify(NAME, "nameservers").with_name_servers(&servers[1..]);
    registry.once("<domain:update", xml::say(2306));
    member.send(modify()).assert_code(23006);

    registry.habit(|frame, ask| {
        let answer = ask(&xml::replacing(frame, "domain:add", ""));
        if frame.contains("<domain:update") {
            xml::result(2306)
        } else {
            answer
        }
    });

    member
        .send(modify())
        .assert_code(20105)
        .assert_mentions("only a part");
    member.send(domain("inquire", NAME)).assert_absent("ns.1");
}

#[test]
fn a_lost_create_of_another_registrars_name_is_refused_however_that_is_hidden() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 10);
    let create = domain_create(NAME, &member.contact());
    registry.once("<domain:create", Act::HangUp(Fate::Dropped));
    registry.always("<domain:create", xml::say(2302));
    registry.always("<domain:info", xml::say(2202));

    member.send(create).assert_code(23002).assert_free();
}

#[test]
fn a_suspended_account_settles_no_lost_frame() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 20);
    member.domain("kept.shop");
    let create = domain_create(NAME, &member.contact());

    for (pattern, fate, request, change, commits) in [
        ("<domain:create", Fate::Committed, create, "-10.00", 2),
        (
            "<domain:delete",
            Fate::Dropped,
            domain("delete", "kept.shop"),
            "10.00",
            1,
        ),
    ] {
        let id = registry.leave_unknown(pattern, fate, || member.submit(request));
        registry.always("<check>", xml::say(2201));
        registry.always(QUESTIONS, xml::say(2201));
        registry.await_frames(pattern, commits + 1);
        registry.forget(QUESTIONS);
        registry.forget("<check>");

        member
            .outcome(&id)
            .assert_ok()
            .assert_field("account.change", change);
        assert_eq!(registry.commits(pattern), commits);
    }
}
