//! Statuses that members and the secretariat set, and what they forbid.

use crate::support::scripted::{Act, Fate, Scripted};
use crate::support::*;

const NAME: &str = "vault.shop";

fn change(list: &str, statuses: &str) -> Request {
    domain("status.modify", NAME).with(&format!("domain.status.{list}"), statuses)
}

#[track_caller]
fn assert_barred(member: &Member<'_>, request: Request, status: &str) {
    member
        .send(request)
        .assert_code(23004)
        .assert_mentions(status)
        .assert_free();
}

#[test]
fn each_status_bars_its_commands_until_it_is_removed() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    member.domain(NAME);
    let modify = || domain_modify(NAME, "maintainer").with("domain.maintainer", "someone");

    let locked = member.send(change("add", "LOCK"));
    locked
        .assert_field("domain.status", "member-lock,inactive")
        .assert_free();
    gateway.assert_registry_untouched(|| {
        assert_barred(&member, modify(), "member-lock");
        assert_barred(&member, domain("delete", NAME), "member-lock");
        member
            .send(change("add", "clientLock member-update-prohibited"))
            .assert_ok();
    });
    member
        .send(domain_renew(NAME))
        .assert_billed("-10.00", "80.00");
    member
        .send(change("add", "clientRenewProhibited"))
        .assert_ok();
    assert_barred(&member, domain_renew(NAME), "member-renew-prohibited");

    let changes = gateway.changes_during(|| drop(member.send(change("remove", "*"))));
    assert_eq!(
        (changes.len(), changes[0].content.len()),
        (1, 5),
        "{changes:?}"
    );
    member.send(domain("inquire", NAME)).assert_hides("member-");
    member.send(modify()).assert_ok();
    member
        .send(domain("delete", NAME))
        .assert_billed("20.00", "100.00");
}

#[test]
fn the_secretariats_statuses_are_beyond_a_member() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 0);
    let secretariat = gateway.member_with("S-1", &["--secretariat"]);
    let rule = |request: Request| secretariat.send(request.with("effective.member.id", "M-1"));
    member.domain(NAME);

    other
        .send(change("add", "hold"))
        .assert_refused(22001, "domain.name");
    member
        .send(change("add", "secretariat-lock"))
        .assert_refused(22001, "domain.status.add");
    member
        .send(change("add", "serverHold"))
        .assert_refused(23006, "domain.status.add");
    rule(change("add", "secretariat-hold, hold")).assert_ok();
    member
        .send(change("remove", "secretariat-hold"))
        .assert_refused(22001, "domain.status.remove");
    gateway.assert_registry_untouched(|| {
        member
            .send(change("remove", "*"))
            .assert_field("domain.status", "secretariat-hold,inactive");
    });

    rule(change("add", "under-dispute")).assert_ok();
    assert_barred(&member, change("add", "hold"), "under-dispute");
    assert_barred(&member, domain("delete", NAME), "under-dispute");
    rule(change("remove", "*")).assert_field("domain.status", "inactive");
    member.assert_balance("90.00");
}

#[test]
fn locked_contacts_and_hosts_stay_as_they_are_even_through_a_domain() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let id = member.contact();
    let server = "ns.vault.shop";
    let glue = |request: Request, address| {
        request
            .with("ns.1.name", server)
            .with("ns.1.address.1.value", address)
    };
    member
        .send(glue(domain_create(NAME, &member.contact()), "192.0.2.1"))
        .assert_ok();
    let lock_contact = contact("status.modify", &id).with("contact.status.add", "lock");
    member
        .send(lock_contact)
        .assert_field("contact.status", "member-lock");
    member
        .send(host("status.modify", server).with("host.status.add", "lock"))
        .assert_ok();

    gateway.assert_registry_untouched(|| {
        for request in [
            contact_modify(&id),
            contact("delete", &id),
            host("modify", server).with("host.newname", "dns.vault.shop"),
            host("delete", server),
            glue(domain_modify(NAME, "nameservers"), "192.0.2.2"),
        ] {
            assert_barred(&member, request, "member-lock");
        }
    });
    member
        .send(contact("status.modify", &id).with("contact.status.remove", "lock"))
        .assert_ok();
    member.send(contact("delete", &id)).assert_ok();
}

#[test]
fn a_status_that_bars_a_restore_can_be_removed_from_the_deleted_domain() {
    let gateway = Gateway::builder()
        .registry("policy.add_grace_days = 0")
        .start();
    let member = gateway.member("M-1", 100);
    member.domain(NAME);
    member
        .send(change("add", "member-update-prohibited"))
        .assert_ok();
    member.send(domain("delete", NAME)).assert_ok();

    assert_barred(&member, domain("restore", NAME), "member-update-prohibited");
    assert_barred(&member, change("add", "hold"), "deleted");
    member.send(change("remove", "*")).assert_ok();
    member
        .send(domain("restore", NAME))
        .assert_billed("-50.00", "40.00");
}

#[test]
fn a_status_set_without_the_gateway_is_the_members_and_lost_replies_repeat_nothing() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 100);
    member.domain(NAME);
    registry.send_as_registrar(&format!(
        "<update><update xmlns='{}'><name>{NAME}</name>\
         <add><status s='clientUpdateProhibited'/></add></update></update>",
        scripted::xml::DOMAIN
    ));
    assert_barred(
        &member,
        domain_modify(NAME, "addons"),
        "member-update-prohibited",
    );

    registry.once("<domain:rem>", Act::HangUp(Fate::Committed));
    registry.once("clientHold", Act::HangUp(Fate::Committed));
    let held = member.send(change("add", "hold"));
    held.assert_field(
        "domain.status",
        "member-hold,member-update-prohibited,inactive",
    );
    assert_eq!(registry.received("<domain:update").len(), 2);
    member
        .send(change("remove", "*"))
        .assert_field("domain.status", "inactive");
}

#[test]
fn only_its_member_gets_a_domains_authinfo() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 0);
    member.domain(NAME);
    let request = |name| domain("authinfo.request", name);
    member
        .send(request(NAME))
        .assert_field("domain.authinfo", AUTHINFO)
        .assert_free();
    other
        .send(request(NAME))
        .assert_refused(22001, "domain.name")
        .assert_hides(AUTHINFO);
    member
        .send(request("nothing.shop"))
        .assert_refused(23003, "domain.name");
}
