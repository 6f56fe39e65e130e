//! Registries that take a contact's `<chg>` as the whole contact, or only in part.

use crate::support::scripted::{Scripted, xml};
use crate::support::*;

const FAX: &str = "+44.1170000001";
const VOICE: &str = "+44.1170000002";

/// Erases a number that an update does not name, and refuses one without name, address or e-mail.
fn take_changes_as_whole(registry: &Scripted) {
    registry.habit(|frame, ask| {
        if !frame.contains("<contact:chg") {
            return ask(frame);
        }
        let has = |element: &str| frame.contains(&format!("<contact:{element}"));
        if !["name", "addr", "email"].into_iter().all(has) {
            return xml::result(2003);
        }
        let erasure = if has("fax") { "" } else { "<contact:fax/>" };
        ask(&frame.replace("<contact:email>", &format!("{erasure}<contact:email>")))
    });
}

fn ignore_new_numbers(registry: &Scripted) {
    registry.habit(|frame, ask| ask(&xml::replacing(frame, "contact:voice", "")));
}

#[test]
fn a_modify_sends_the_whole_contact_and_names_what_the_registry_did_not_take() {
    let registry = Scripted::before_a_real_registry("");
    take_changes_as_whole(&registry);
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 0);
    member
        .send(contact_create("owner-1").with("contact.fax", FAX))
        .assert_ok();
    let modify = |voice| {
        contact_modify("owner-1")
            .with("contact.fax", FAX)
            .with("contact.voice.number", voice)
    };
    let shown = || member.send(contact("inquire", "owner-1"));

    member.send(modify(VOICE)).assert_ok();
    shown().assert_fields(&[("contact.voice.number", VOICE), ("contact.fax", FAX)]);

    ignore_new_numbers(&registry);
    super::omit(&registry, "<contact:info", &["contact:upDate"]);
    let partly = member.send(modify("+44.1170000003").with("contact.name", "New Name"));
    partly
        .assert_code(20105)
        .assert_field("result.1.key.1", "contact.voice.number");
    assert_eq!(partly.faults().len(), 1);
    shown().assert_fields(&[
        ("contact.voice.number", VOICE),
        ("contact.name", "New Name"),
    ]);
}

#[test]
fn a_copy_gets_the_whole_contact_and_its_member_hears_what_it_did_not_take() {
    let registry = Scripted::before_a_real_registry("");
    take_changes_as_whole(&registry);
    let home = "[[registry]]\nid = 'dotCam'\ntlds = ['cam']";
    let gateway = Gateway::builder()
        .registry(&registry.table(""))
        .configuration(home)
        .start();
    let member = gateway.member("M-1", 0);
    let at_home = |request: Request| {
        request
            .with("registry.id", "dotCam")
            .with("contact.fax", FAX)
    };
    member.send(at_home(contact_create("master"))).assert_ok();
    let autosync = Request::new("contact.create.autosync").with("autosync.master.id", "master");
    let copy = member
        .send(autosync.with("registry.id", "dotShop"))
        .get("contact.id")
        .to_owned();
    let modify = |voice| at_home(contact_modify("master")).with("contact.voice.number", voice);

    member.send(modify(VOICE)).assert_ok();
    (member.send(contact("inquire", &copy).with("registry.id", "dotShop")))
        .assert_fields(&[("contact.voice.number", VOICE), ("contact.fax", FAX)]);
    member.poll().assert_code(13000);

    ignore_new_numbers(&registry);
    member.send(modify("+44.1170000003")).assert_ok();
    (member
        .next_message()
        .assert_field("msg.change.type", "update-failed"))
    .assert_mentions("contact.voice.number");
}
