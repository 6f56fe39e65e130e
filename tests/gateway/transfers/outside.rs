//! To and from another registrar, who has an EPP session of its own.

use super::*;

#[test]
fn an_incoming_domain_becomes_the_members_with_its_hosts() {
    let gateway = sandbox(PLAIN);
    let mut holder = outside_holder(&gateway);
    let member = gateway.member("M-1", 100);
    let glue = format!("<name>{HOST}</name><addr>192.0.2.1</addr>");
    holder
        .send(xml::object("host", "create", &glue))
        .assert_code(1000);

    member
        .send(request().with("domain.authinfo", "a-wrong-one"))
        .assert_code(22002)
        .assert_free();
    let requested = member.send(request().with_name_servers(&[HOST]));
    requested.assert_ok().assert_billed("-10.00", "90.00");
    gateway
        .member("M-2", 100)
        .send(request())
        .assert_code(23000);
    holder.send(frame("approve")).assert_code(1000);

    member.message("transfer.end").assert_fields(&[
        ("msg.transfer.role", "gaining"),
        ("msg.transfer.actor", "losing"),
        (
            "msg.domain.expiration.date",
            requested.get("expiration.date"),
        ),
    ]);
    let after = wait_for("the name server", || {
        Some(shown(&member)).filter(|response| response.find("ns.1.name") == Some(HOST))
    });
    member
        .send(host("inquire", HOST))
        .assert_field("sponsor.member.id", "M-1");
    member
        .send(contact("inquire", after.get("contact.1.id")))
        .assert_field("sponsor.member.id", "M-1");
    member.send(domain_modify(NAME, "nameservers")).assert_ok();
    member.send(host("delete", HOST)).assert_ok();
    member
        .send(domain("delete", NAME))
        .assert_billed("10.00", "100.00");
}

#[test]
fn an_incoming_transfer_is_refunded_unless_it_succeeds() {
    let gateway = sandbox(PLAIN);
    let mut holder = outside_holder(&gateway);
    let member = gateway.member("M-1", 100);

    member.send(request()).assert_ok();
    holder.send(frame("reject")).assert_code(1000);
    member
        .message("transfer.end")
        .assert_field("msg.account.newbalance", "100.00");
    transfer(&member).assert_field("transfer.status", "rejected");

    member.send(request()).assert_ok();
    member
        .send(cancellation())
        .assert_ok()
        .assert_billed("10.00", "100.00");
    assert_eq!(
        holder.send(frame("query")).get("trStatus"),
        "clientCancelled"
    );

    member.send(request()).assert_ok();
    gateway.advance("6d");
    shown(&member).assert_field("sponsor.member.id", "M-1");
    member.assert_balance("90.00");
}

#[test]
fn an_outgoing_transfer_follows_the_members_reply() {
    let gateway = sandbox(PLAIN);
    let (member, other) = parties(&gateway);
    let mut registrar = gateway.registrar("alpha");

    registrar.send(frame("request")).assert_code(1001);
    other.send(approval()).assert_code(22001);
    member.send(rejection()).assert_ok();
    assert_eq!(
        registrar.send(frame("query")).get("trStatus"),
        "clientRejected"
    );
    member
        .message("transfer.end")
        .assert_field("msg.transfer.reply.reason", "fraud");

    registrar.send(frame("request")).assert_code(1001);
    member
        .message("transfer.start")
        .assert_field("msg.gaining.client.id", "alpha");
    member.send(approval()).assert_ok();
    shown(&member)
        .assert_field("sponsor.client.id", "alpha")
        .assert_absent("sponsor.member");
    transfer(&member).assert_field("transfer.member.decision", "approve");
    member.assert_balance("90.00");
}
