//! Addresses move between members, and to and from other registrars.

use super::*;

pub const PLAIN: &str = "policy = { transfer_lock_days = 0, losing_form = false }";
const MAPPING: &str = "http://www.nic.name/epp/emailFwd-1.0";

pub fn request(address: &str) -> Request {
    email("transfer.request", address).with("email.authinfo", AUTHINFO)
}

pub fn reply(decision: &str) -> Request {
    let reply = email("transfer.reply", ADDRESS).with("transfer.reply", decision);
    if decision == "reject" {
        reply.with("transfer.reply.reason", "fraud")
    } else {
        reply
    }
}

/// Another registrar's frame.
pub fn frame(operation: &str, password: &str) -> String {
    format!(
        "<transfer op='{operation}'><transfer xmlns='{MAPPING}'><name>{ADDRESS}</name>\
         <authInfo><pw>{password}</pw></authInfo></transfer></transfer>"
    )
}

/// The authinfo of the address, which `registrar` sponsors.
pub fn secret(registrar: &mut Epp) -> String {
    let info = format!("<info><info xmlns='{MAPPING}'><name>{ADDRESS}</name></info></info>");
    registrar.send(info).get("pw").to_owned()
}

fn sandbox() -> Gateway {
    Gateway::builder()
        .epp()
        .registry(PLAIN)
        .flags(&["--sandbox"])
        .start()
}

#[test]
fn an_address_moves_between_members() {
    let gateway = sandbox();
    let losing = gateway.member("M-1", 100);
    let gaining = gateway.member("M-2", 100);
    create(&losing, "email", ADDRESS);
    let before = losing.send(email("inquire", ADDRESS));

    gaining
        .send(request(ADDRESS).with("email.authinfo", "a-wrong-one"))
        .assert_refused(22002, "email.authinfo");
    gaining
        .send(request(ADDRESS))
        .assert_billed("-10.00", "90.00");
    losing
        .message("transfer.start")
        .assert_field("msg.email.address", ADDRESS);
    losing
        .send(email("inquire", ADDRESS))
        .assert_mentions("pendingTransfer");
    losing.send(email("delete", ADDRESS)).assert_code(23004);
    gaining.send(reply("approve")).assert_code(22001);
    losing.send(reply("reject")).assert_ok();
    gaining
        .message("transfer.end")
        .assert_field("msg.account.newbalance", "100.00");
    gaining.send(request(ADDRESS)).assert_ok();
    gaining
        .send(email("transfer.cancel", ADDRESS))
        .assert_billed("10.00", "100.00");

    gaining.send(request(ADDRESS)).assert_ok();
    gateway.advance("6d");
    let after = gaining.send(email("inquire", ADDRESS));
    assert_eq!(
        after.assert_field("sponsor.member.id", "M-2").expiry_year(),
        before.expiry_year() + 1
    );
    assert_ne!(after.get("email.authinfo"), AUTHINFO);
    gaining
        .send(contact("inquire", after.get("contact.1.id")))
        .assert_field("sponsor.member.id", "M-2");
    losing.send(email("delete", ADDRESS)).assert_code(22001);
    gaining.assert_balance("90.00");

    losing.domain("held.shop");
    create(&losing, "email", "ceo@held.shop");
    gaining
        .send(request("ceo@held.shop"))
        .assert_refused(22001, "email.address");
    let whole = || domain("transfer.request", "held.shop").with("domain.authinfo", AUTHINFO);
    gaining.send(whole()).assert_refused(23005, "domain.name");
    losing.send(email("delete", "ceo@held.shop")).assert_ok();
    gaining.send(whole()).assert_ok();
    create(&losing, "email", "late@held.shop");
    gateway.advance("6d");
    losing
        .send(domain("inquire", "held.shop"))
        .assert_field("sponsor.member.id", "M-1");
    gaining.assert_balance("90.00");
}

#[test]
fn an_address_leaves_for_another_registrar_and_comes_back() {
    let gateway = sandbox();
    let first = gateway.member("M-1", 100);
    let second = gateway.member("M-2", 100);
    let mut registrar = gateway.registrar("alpha");
    create(&first, "email", ADDRESS);

    registrar.send(frame("request", AUTHINFO)).assert_code(1001);
    first
        .message("transfer.start")
        .assert_field("msg.gaining.client.id", "alpha");
    first.send(reply("approve")).assert_ok();
    first
        .send(Request::new("email.list"))
        .assert_field("list.count", "0");

    let secret = secret(&mut registrar);
    second
        .send(request(ADDRESS).with("email.authinfo", &secret))
        .assert_billed("-10.00", "90.00");
    registrar.send(frame("approve", &secret)).assert_code(1000);
    second
        .message("transfer.end")
        .assert_field("msg.transfer.done", "true");
    second
        .send(email("inquire", ADDRESS))
        .assert_field("sponsor.member.id", "M-2");
    second
        .send(email("delete", ADDRESS))
        .assert_billed("10.00", "100.00");
}
