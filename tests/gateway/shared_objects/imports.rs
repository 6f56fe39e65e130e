//! An import gives each member contacts of its own.

use super::rename;
use crate::support::scripted::{Act, Fate, Scripted, xml};
use crate::support::*;

/// Registers `names` behind the gateway's back, with one contact in two roles. Gives its id.
fn portfolio(registry: &Scripted, names: &[&str]) -> String {
    let former = registry.gateway("");
    let clerk = former.member("clerk", 100);
    let shared = clerk.contact();
    clerk.host("ns.example.net");
    for name in names {
        let create = domain_create(name, &shared).with_contact(2, "tech", &shared);
        clerk
            .send(create.with_name_servers(&["ns.example.net"]))
            .assert_ok();
    }
    shared
}

fn import(gateway: &Gateway, flags: &[&str], list: &str) -> Finished {
    gateway.run_with_input(&[&["import", "-"], flags].concat(), list)
}

/// The one contact that the domain has in both its roles.
#[track_caller]
fn contact_of(member: &Member<'_>, name: &str) -> String {
    let shown = member.send(domain("inquire", name));
    let [(_, registrant), (_, tech)] = shown.contacts()[..] else {
        panic!("{shown:?}")
    };
    assert_eq!(registrant, tech);
    registrant.to_owned()
}

fn moving_to_bath(id: &str) -> Request {
    contact_modify(id).with("contact.address.city", "Bath")
}

#[test]
fn each_member_gets_its_own_contact_once_and_the_operator_is_told_first() {
    let registry = Scripted::before_a_real_registry("");
    let shared = portfolio(&registry, &["a.shop", "b.shop", "c.shop", "later.shop"]);
    registry.send_as_registrar(&format!(
        "<update><update xmlns='{}'><name>c.shop</name><add>\
         <status s='clientUpdateProhibited'/></add></update></update>",
        xml::DOMAIN
    ));
    let gateway = registry.gateway("");
    let [first, second, third] = ["M-1", "M-2", "M-3"].map(|id| gateway.member(id, 0));
    let list = "a.shop M-1\nb.shop M-2\nc.shop M-2";
    let notice = format!("line 2: b.shop: its contact {shared} stays M-1's: M-2 gets a copy");

    let preview = import(&gateway, &["--dry-run"], list).success();
    assert!(
        preview.contains(&notice) && preview.contains("would update: 2"),
        "{preview}"
    );
    assert_eq!(registry.commits("<contact:create"), 1);
    first.send(contact_modify(&shared)).assert_code(22001);

    // The copy's reply is lost, and the registry refuses to update the domains.
    registry.once("<contact:create", Act::HangUp(Fate::Committed));
    registry.always("<domain:registrant", xml::say(2306));
    import(&gateway, &[], list)
        .assert_failure(&notice)
        .assert_failure("failed: 2");
    first.send(moving_to_bath(&shared)).assert_code(23005);
    gateway
        .run(&["audit"])
        .assert_failure(&format!("b.shop at dotShop has M-1's contact {shared}"));

    registry.forget("<domain:registrant");
    registry.once("<domain:registrant", Act::HangUp(Fate::Committed));
    import(&gateway, &[], list).success();
    import(&gateway, &[], "later.shop M-3").success();

    assert_eq!(registry.commits("<contact:create"), 3);
    assert_eq!(contact_of(&first, "a.shop"), shared);
    assert_eq!(contact_of(&second, "b.shop"), contact_of(&second, "c.shop"));
    let locked = registry.send_as_registrar(&format!(
        "<info><info xmlns='{}'><name>c.shop</name></info></info>",
        xml::DOMAIN
    ));
    assert!(locked.contains("clientUpdateProhibited"), "{locked}");
    first.send(moving_to_bath(&shared)).assert_ok();
    for (member, name) in [(&second, "b.shop"), (&third, "later.shop")] {
        let own = contact_of(member, name);
        member
            .send(contact("inquire", &own))
            .assert_mentions("Bristol")
            .assert_hides(AUTHINFO);
        first.send(moving_to_bath(&own)).assert_code(22001);
        member.send(moving_to_bath(&own)).assert_ok();
    }
    let updates = registry.received("<update>").len();
    import(&gateway, &[], list).success();
    assert_eq!(registry.received("<update>").len(), updates);
}

#[test]
fn what_a_domain_outside_the_list_uses_is_out_of_a_members_reach() {
    let registry = Scripted::before_a_real_registry("");
    let shared = portfolio(&registry, &["a.shop", "b.shop", "unlisted.shop"]);
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 0);
    let office = gateway.member_with("office", &["--secretariat"]);
    office.credit("10");

    import(&gateway, &["--copy-contacts"], "a.shop M-1").success();
    member.send(moving_to_bath(&shared)).assert_code(22001);

    // The gateway knows of this use, so it needs no option.
    office
        .send(domain_create("office.shop", &shared))
        .assert_ok();
    import(&gateway, &[], "b.shop M-1").success();
    member.send(moving_to_bath(&shared)).assert_code(22001);
    assert_eq!(contact_of(&member, "a.shop"), contact_of(&member, "b.shop"));
    member
        .send(moving_to_bath(&contact_of(&member, "b.shop")))
        .assert_ok();
    assert_eq!(contact_of(&office, "unlisted.shop"), shared);

    for name in ["a.shop", "b.shop"] {
        member.send(domain_modify(name, "nameservers")).assert_ok();
    }
    member
        .send(rename("ns.example.net", "ns.elsewhere.example"))
        .assert_code(23005);
}
