//! The mails to a domain's contacts, and the page behind their link.

use super::*;

const REGISTRANT: &str = "robin@example.org";
const UNLOCKED: &str = "policy.transfer_lock_days = 0";

/// The text of the one mail to `address`, and the path of its link.
fn form(gateway: &Gateway, member: &Member<'_>, address: &str) -> (String, String) {
    let mut mails = gateway.outbox_once_idle(member);
    mails.retain(|mail| mail.to.contains(address));
    assert_eq!(mails.len(), 1);
    let text = mails.remove(0).body;
    let site = format!("http://{}", gateway.address("http"));
    let path = text
        .lines()
        .find_map(|line| line.strip_prefix(&site))
        .unwrap()
        .to_owned();
    (text, path)
}

fn press(gateway: &Gateway, path: &str, decision: &str, status: u16) {
    gateway
        .http(Http::new("POST", path, format!("decision={decision}")))
        .assert_status(status);
}

#[test]
fn a_members_approval_waits_for_the_registrant() {
    let gateway = sandbox(UNLOCKED);
    let (losing, gaining) = parties(&gateway);
    let wishes = [
        ("transfer.foa.languages", "de-CH, xx"),
        ("transfer.foa.maintainer", "<b>R&D"),
    ];
    gaining.send(request().with_all(&wishes)).assert_ok();
    losing.send(approval()).assert_code(10100);
    let (text, path) = form(&gateway, &losing, REGISTRANT);
    assert!(text.contains("übernehmen") && text.contains("take over") && !text.contains("gestion"));

    let page = gateway.http(Http::new("GET", &format!("{path}?decision=approve"), ""));
    assert!(page.assert_status(200).body.contains("&lt;b&gt;R&amp;D"));
    press(&gateway, &path, "perhaps", 400);
    press(&gateway, &format!("{path}0"), "approve", 404);
    transfer(&losing).assert_field("transfer.registrant.decision", "undecided");

    press(&gateway, &path, "approve", 200);
    press(&gateway, &path, "reject", 200);
    losing
        .message("transfer.contact.reply")
        .assert_field("msg.transfer.decision", "approve");
    gaining
        .message("transfer.end")
        .assert_field("msg.transfer.done", "true");
    transfer(&losing).assert_field("transfer.registrant.decision", "approve");
}

#[test]
fn the_admin_contact_can_stop_an_outgoing_transfer() {
    let gateway = sandbox(UNLOCKED);
    let member = gateway.member("M-1", 100);
    member
        .send(contact_create("admin-1").with("contact.email", "admin@example.org"))
        .assert_ok();
    let create = domain_create(NAME, &member.contact()).with_contact(2, "admin", "admin-1");
    member.send(create).assert_ok();
    let mut registrar = gateway.registrar("alpha");
    registrar.send(frame("request")).assert_code(1001);
    member.message("transfer.start");

    press(
        &gateway,
        &form(&gateway, &member, "admin@example.org").1,
        "reject",
        200,
    );

    member
        .message("transfer.end")
        .assert_field("msg.transfer.reply.reason", "admindenied");
    assert_eq!(
        registrar.send(frame("query")).get("trStatus"),
        "clientRejected"
    );
    press(
        &gateway,
        &form(&gateway, &member, REGISTRANT).1,
        "approve",
        410,
    );
}

#[test]
fn an_approval_is_sent_when_the_registrants_time_is_up() {
    let gateway = sandbox(UNLOCKED);
    let (member, _) = parties(&gateway);
    gateway
        .registrar("alpha")
        .send(frame("request"))
        .assert_code(1001);
    member.send(approval()).assert_code(10100);

    gateway.advance("6d");

    member.message("transfer.end").assert_fields(&[
        ("msg.transfer.done", "true"),
        ("msg.transfer.actor", "losing"),
    ]);
    press(
        &gateway,
        &form(&gateway, &member, REGISTRANT).1,
        "reject",
        410,
    );
}

#[test]
fn a_gaining_form_comes_before_the_request_and_silence_ends_it() {
    let gateway = sandbox("policy = { transfer_lock_days = 0, gaining_form = true }");
    let (losing, gaining) = parties(&gateway);
    gaining.send(request()).assert_billed("-10.00", "90.00");
    transfer(&gaining)
        .assert_ok()
        .assert_absent("transfer.initiation.date");
    losing.send(approval()).assert_code(23001);

    gateway.advance("6d");

    gaining
        .message("transfer.end")
        .assert_fields(&[
            ("msg.transfer.done", "false"),
            ("msg.account.change", "10.00"),
        ])
        .assert_mentions("no contact answered");
}

#[test]
fn an_approved_gaining_form_sends_the_request_to_the_registry() {
    let gateway = sandbox("policy = { transfer_lock_days = 0, gaining_form = true }");
    let mut holder = outside_holder(&gateway);
    let member = gateway.member("M-1", 100);
    member.send(request()).assert_billed("-10.00", "90.00");
    holder.send(frame("query")).assert_code(2301);
    let address = transfer(&member)
        .get("transfer.registrant.email")
        .to_owned();

    press(
        &gateway,
        &form(&gateway, &member, &address).1,
        "approve",
        200,
    );

    member
        .message("transfer.start")
        .assert_field("msg.transfer.role", "gaining");
    assert_eq!(holder.send(frame("query")).get("trStatus"), "pending");
    member.assert_balance("90.00");
}
