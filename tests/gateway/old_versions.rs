//! Clients of the versions below 2.0 work with their own keys.

use crate::support::*;

const PERSON: &str = "fname: Robin\nlname: Example  \naddress-1: 6 Example Lane\ncity: Metz\n\
    postal-code: 57000\ncountry: fr\nphone: +33 (0)3 00 00 00 06\nemail: robin@example.com\n";

fn old(member: &Member<'_>, request_type: &str, id: &str, body: &str) -> String {
    format!(
        "payload-version: 1.1\nrequest-type: {request_type}\nregistrar-id: {}\n\
         transaction-id: {id}\ntransaction.atp: {}\n{body}",
        member.id, member.atp
    )
}

#[test]
fn an_old_client_registers_changes_and_renews_a_domain() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let send = |kind: &str, body: &str| gateway.post(old(&member, kind, kind, body)).response();
    let owner = send("create contact", PERSON)
        .assert_ok()
        .get("contact.id")
        .to_owned();
    let server = send("create host", "domain-name: ns.example.net\n")
        .get("host.id")
        .to_owned();
    let name = "sld: old\ntld: shop\n";

    let order = format!("{name}owner-contact-handle: {owner}\ntransaction.unique: true\n");
    for _repeat in 0..2 {
        let created = send("create domain", &order);
        created
            .assert_billed("-10.00", "90.00")
            .assert_field("request-state", "succeeded");
    }
    let secrets = || {
        let person = send("inquire contact", &format!("handle: {owner}\n"));
        person.assert_field("contact.name", "Robin Example");
        person.assert_field("contact.voice.number", "+33.300000006");
        let domain = send("inquire domain", name);
        [
            person.get("contact.authinfo"),
            domain.get("domain.authinfo"),
        ]
        .map(str::to_owned)
    };
    let before = secrets();
    send("modify domain", &format!("{name}ns1-handle: {server}\n")).assert_ok();
    let person = format!("handle: {owner}\n{PERSON}contact.fax.number: +33.300000007\n");
    send("modify contact", &person).assert_ok();
    member
        .send(contact("inquire", &owner))
        .assert_field("contact.fax", "+33.300000007");
    send("create zone", &format!("{name}handle: z-1\n")).assert_field("zone.id", "z-1");
    send(
        "modify host",
        &format!("handle: {server}\ndomain-name: ns.example.net\n"),
    )
    .assert_ok();
    assert_eq!(secrets(), before);
    let shown = send("inquire domain", name);
    assert_eq!(
        shown
            .assert_field("ns.1.name", "ns.example.net")
            .contacts()
            .len(),
        1
    );
    send("renew domain", &format!("{name}period: 2\n")).assert_billed("-20.00", "70.00");
    send("inquire registrar", "").assert_ok();
    let span = "request-state: completed\nsubmitted-since: 20200101 10:00:00\n";
    send("query", span)
        .assert_ok()
        .assert_mentions("renew domain");
    let status = gateway
        .post(old(&member, "status", "renew domain", ""))
        .response();
    status.assert_field("request-state", "succeeded");
}

#[test]
fn an_old_client_transfers_a_domain_with_its_own_contact_and_name_server() {
    let policy = "policy = { transfer_lock_days = 0, losing_form = false }";
    let gateway = Gateway::builder().registry(policy).start();
    let losing = gateway.member("M-1", 100);
    let gaining = gateway.member("M-2", 100);
    losing.domain("old.shop");
    let send = |kind: &str, body: &str| gateway.post(old(&gaining, kind, kind, body)).response();
    let owner = gaining.contact();
    let server = gaining.host("ns.example.net");
    let order = format!(
        "sld: old\ntld: shop\nperiod: 2\nowner-contact-handle: {owner}\nns1-handle: {server}\n"
    );
    let transfer = |secret| {
        send(
            "transfer domain",
            &format!("{order}domain.authinfo: {secret}\n"),
        )
    };

    transfer("wrong").assert_fields(&[("request-state", "failed"), ("error-code", "22002")]);
    transfer(AUTHINFO)
        .assert_billed("-20.00", "80.00")
        .assert_field("request-state", "succeeded");
    losing
        .send(domain("transfer.reply", "old.shop").with("transfer.reply", "approve"))
        .assert_ok();

    let shown = || send("inquire domain", "sld: old\ntld: shop\n");
    wait_for("the name server", || {
        Some(shown()).filter(|response| response.find("ns.1.id") == Some(&server))
    })
    .assert_fields(&[("sponsor.member.id", "M-2"), ("contact.1.id", &owner)]);
}

#[test]
fn faults_come_under_the_old_keys() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let person = PERSON.replace("+33 (0)3", "03").replace("city: Metz\n", "");

    let refused = gateway
        .post(old(&member, "create contact", "t-1", &person))
        .refusal(400);

    refused.assert_faults(&[(20005, "phone"), (20003, "city")]);
    refused.assert_fields(&[("request-state", "failed"), ("error-code", "20101")]);
}

#[test]
fn a_mail_is_acknowledged_as_pending_and_answered_under_the_old_keys() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let payload = old(&member, "renew domain", "t-1", "\nsld: absent\ntld: shop\n");

    let replies = gateway.correspond(&Mail::new(&member.address, format!("Hello,\n\n{payload}")));

    replies[0].assert_field("request-state", "pending");
    replies[1]
        .assert_refused(23003, "sld")
        .assert_field("error-code", "23003");
    assert!(replies[1].get("error-text").contains("absent.shop"));
    member.assert_balance("100.00");
}

#[test]
fn in_version_2_an_old_key_is_refused_with_the_new_one() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);

    let renewal = member.send(domain_renew("old.shop").with("period", 1));
    assert!(
        renewal
            .fault(20102, "period")
            .message
            .contains("period.value")
    );
    let untyped = member_inquire()
        .without("request.type")
        .with("request-type", "status");
    member
        .send(untyped)
        .assert_faults(&[(20102, "request-type")])
        .assert_absent("request-state");
}
