//! Commands run in order on one connection, in one mail, and on one object.

use crate::support::*;

/// Ten renewals against funds for five. They share no object, so only their order decides.
fn renewals_beyond_the_funds(member: &Member<'_>) -> Vec<Request> {
    let names = (0..10).map(|index| format!("line-{index}.shop"));
    let names = names.inspect(|name| _ = member.domain(name));
    names.map(|name| member.sign(domain_renew(&name))).collect()
}

#[track_caller]
fn assert_ran_in_order(requests: &[Request], responses: &[Response]) {
    let answered: Vec<_> = responses
        .iter()
        .map(|response| response.get("transaction.id"))
        .collect();
    assert_eq!(
        answered,
        requests.iter().map(Request::id).collect::<Vec<_>>()
    );
    let balances: Vec<_> = responses
        .iter()
        .map(|response| response.find("account.newbalance"))
        .collect();
    let paid = ["40.00", "30.00", "20.00", "10.00", "0.00"].map(Some);
    assert_eq!(balances, [paid, [None; 5]].concat());
}

#[test]
fn commands_on_one_connection_run_in_order() {
    let gateway = Gateway::start();
    let requests = renewals_beyond_the_funds(&gateway.member("M-1", 150));

    assert_ran_in_order(&requests, &gateway.tcp().send(&requests).responses());
}

#[test]
fn commands_in_one_mail_run_in_order() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 150);
    let requests = renewals_beyond_the_funds(&member);
    let mail = member.mail(requests.clone());

    gateway.smtp(&mail).assert_code(250);

    assert_ran_in_order(&requests, &gateway.responses_to(&mail));
}

/// Has `last` acknowledged at the end of a mail, where it must wait for many other commands.
fn queue_behind_a_backlog(gateway: &Gateway, member: &Member<'_>, last: Request) {
    let id = last.id().to_owned();
    let backlog = (0..40).map(|index| host_create(&format!("ns{index}.{id}.example")));
    gateway
        .smtp(&member.mail(backlog.chain([last])))
        .assert_code(250);
}

#[test]
fn commands_on_one_object_run_in_order_whether_they_give_its_name_or_its_id() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let id = member.domain("turns.shop");
    let maintained = |request: Request, by| {
        request
            .with("update", "maintainer")
            .with("domain.maintainer", by)
    };

    queue_behind_a_backlog(
        &gateway,
        &member,
        maintained(domain("modify", "turns.shop"), "first"),
    );
    member.submit(maintained(by_id("domain.modify", &id), "second"));
    member
        .send(domain("inquire", "turns.shop"))
        .assert_field("domain.maintainer", "second");

    queue_behind_a_backlog(
        &gateway,
        &member,
        maintained(by_id("domain.modify", &id), "third"),
    );
    member
        .send(domain("inquire", "turns.shop"))
        .assert_field("domain.maintainer", "third");
}

#[test]
fn a_command_waits_for_earlier_changes_to_the_objects_that_it_refers_to() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);

    queue_behind_a_backlog(&gateway, &member, contact_create("late-owner"));
    member
        .send(domain_create("patient.shop", "late-owner"))
        .assert_ok();

    queue_behind_a_backlog(&gateway, &member, host_create("late.example.net"));
    let delegate = domain_modify("patient.shop", "nameservers");
    member
        .send(delegate.with_name_servers(&["late.example.net"]))
        .assert_ok();
}
