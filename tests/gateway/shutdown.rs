//! SIGTERM lets running commands end, and turns new ones away.

use crate::support::*;

#[test]
fn a_running_command_is_answered_while_new_ones_are_refused_on_every_transport() {
    // Only a registry in another process can be held still, which keeps the command running.
    let gateway = Gateway::builder().second_server().start();
    let member = gateway.member("M-1", 100);
    let create = member.sign(domain_create("last.shop", &member.contact()));
    gateway.registry().signal("STOP");
    let mut connection = gateway.tcp();
    connection.send([&create]).await_acknowledges(1);

    gateway.signal("TERM");

    wait_until("the refusals", || {
        member.send(member_inquire()).code() == 25100
    });
    let late = member.sign(contact_create("too-late"));
    gateway.post(&late).refusal(503).assert_code(25100);
    let over_tcp = gateway.tcp().send([&late]).finish();
    assert_eq!(
        over_tcp.iter().map(Response::code).collect::<Vec<_>>(),
        [25100]
    );
    gateway
        .smtp(&member.mail([late.clone()]))
        .assert_code(451)
        .assert_mentions("25100");

    gateway.registry().signal("CONT");
    connection
        .payloads()
        .next()
        .unwrap()
        .assert_billed("-10.00", "90.00");
    gateway.await_end();
    gateway.serve();
    member.send(status(late.id())).assert_code(23103);
    member.assert_balance("90.00");
}
