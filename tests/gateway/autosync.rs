//! Contacts that follow a master at another registry, convenience mode, and the registrant's bar.

use crate::support::*;

fn two_registries() -> Gateway {
    let cam = "[[registry]]\nid = 'dotCam'\ntlds = ['cam']\npolicy.required_contacts = ['registrant', 'tech']";
    Gateway::builder().configuration(cam).start()
}

fn autosync(master: &str) -> Request {
    Request::new("contact.create.autosync")
        .with("registry.id", "dotCam")
        .with("autosync.master.id", master)
}

#[test]
fn a_copy_follows_its_master_until_it_is_changed_itself() {
    let gateway = two_registries();
    let member = gateway.member("M-1", 0);
    member
        .send(contact_create("master").with("contact.title", "Dr"))
        .assert_ok();
    let racers: Vec<_> = (0..4).map(|_| member.submit(autosync("master"))).collect();
    let copy = member
        .send(autosync("master"))
        .assert_ok()
        .assert_free()
        .get("contact.id")
        .to_owned();
    for racer in racers {
        member.outcome(&racer).assert_field("contact.id", &copy);
    }
    let shown = || member.send(contact("inquire", &copy).with("registry.id", "dotCam"));
    shown().assert_fields(&[("contact.name", "Robin Example"), ("contact.title", "Dr")]);

    member
        .send(contact_modify("master").with("contact.name", "Zoë Example"))
        .assert_ok();
    shown()
        .assert_field("contact.name", "Zoë Example")
        .assert_absent("contact.title");

    member
        .send(contact_modify(&copy).with("contact.name", "Own Way"))
        .assert_ok();
    member
        .send(contact_modify("master").with("contact.name", "Third Name"))
        .assert_ok();
    shown().assert_field("contact.name", "Own Way");
    let second = member.send(autosync("master")).get("contact.id").to_owned();
    assert_ne!(second, copy);
    member.send(contact("delete", "master")).assert_ok();
    member
        .send(contact("inquire", &second))
        .assert_field("contact.name", "Third Name");
}

#[test]
fn a_master_must_be_the_members_own_at_another_registry() {
    let gateway = two_registries();
    let owner = gateway.member("M-1", 0);
    let stranger = gateway.member("M-2", 0);
    let master = owner.contact();
    let key = "autosync.master.id";

    gateway.assert_registry_untouched(|| {
        stranger.send(autosync(&master)).assert_refused(22001, key);
        owner.send(autosync("nobody")).assert_refused(23003, key);
        owner
            .send(autosync(&master).with("registry.id", "dotShop"))
            .assert_refused(23006, key);
        let elsewhere = autosync(&master).with("autosync.registry.id", "dotMoon");
        owner
            .send(elsewhere)
            .assert_refused(21100, "autosync.registry.id");
        owner.send(contact("follow", &master)).assert_code(20000);
    });
}

#[test]
fn convenience_mode_mends_the_registry_the_contacts_and_the_roles() {
    let gateway = two_registries();
    let member = gateway.member("M-1", 100);
    let stranger = gateway.member("M-2", 100);
    let master = member.contact();
    let sloppy = |name, role| {
        domain_create(name, &master)
            .with_contact(1, role, &master)
            .with("registry.id", "dotShop")
    };
    member
        .send(sloppy("a.cam", "admin"))
        .assert_refused(20106, "registry.id");
    member.set(&["--convenience", "true"]);
    stranger.set(&["--convenience", "true"]);

    stranger
        .send(sloppy("a.cam", "admin"))
        .assert_refused(22001, "contact.1.id");
    member
        .send(sloppy("a.cam", "tech"))
        .fault(20003, "contact.2.id");
    member
        .send(sloppy("a.cam", "admin"))
        .assert_billed("-10.00", "90.00");
    member
        .send(sloppy("b.cam", "admin"))
        .assert_billed("-10.00", "80.00");

    let copy = member.send(autosync(&master)).get("contact.id").to_owned();
    for name in ["a.cam", "b.cam"] {
        let shown = member.send(domain("inquire", name));
        assert_eq!(
            shown.contacts(),
            [("admin", &*copy), ("registrant", &copy), ("tech", &copy)]
        );
    }
}

#[test]
fn a_new_domain_keeps_its_registrant_for_five_days() {
    let gateway = Gateway::sandbox();
    let member = gateway.member("M-1", 100);
    member.domain("young.shop");
    let buyer = member.contact();
    let sale = || domain_modify("young.shop", "contacts").with_contact(2, "registrant", &buyer);

    gateway.advance("4d");
    gateway.assert_registry_untouched(|| {
        member.send(sale()).assert_refused(23006, "contact.2.id");
    });
    gateway.advance("1d1h");

    member.send(sale()).assert_ok();
    assert_eq!(
        member.send(domain("inquire", "young.shop")).contacts(),
        [("registrant", &*buyer)]
    );
}
