//! An address's data, its statuses and its domain.

use super::*;

#[test]
fn an_address_has_one_spelling_and_keeps_its_history() {
    let gateway = Gateway::sandbox();
    let member = gateway.member("M-1", 100);
    let given = "Robin@Bücher.shop";
    let stored = "robin@xn--bcher-kva.shop";
    let zone = member.contact();
    let request = creation(&member, "email", given).with_contact(2, "zone", &zone);
    let id = member
        .send(request.with("addon.plan", "gold"))
        .assert_ok()
        .get("email.id")
        .to_owned();
    member
        .send(creation(&member, "email", stored))
        .assert_refused(23002, "email.address");
    let first = member.send(about("email", "inquire", &id));
    first.assert_fields(&[
        ("email.address", stored),
        ("email.dest.address", "in@example.org"),
        ("email.authinfo", AUTHINFO),
        ("contact.2.type", "zone"),
        ("addon.plan", "gold"),
    ]);
    member.send(contact("delete", &zone)).assert_code(23005);

    let modify = || with_data(Request::new("email.modify"), "email", given);
    let heir = member.contact();
    member
        .send(modify().with_contact(1, "registrant", &heir))
        .assert_refused(23006, "contact.1.id");
    member
        .send(modify().with("email.dest.address", given))
        .assert_refused(23006, "email.dest.address");
    gateway.advance("6d");
    let longest = address_of_length(250);
    let moved = modify().with("email.dest.address", &longest);
    member
        .send(
            moved
                .with_contact(1, "registrant", &heir)
                .with_contact(2, "tech", &zone),
        )
        .assert_ok()
        .assert_free();
    let now = member.send(email("inquire", given));
    now.assert_field("email.dest.address", &longest)
        .assert_absent("addon");
    now.assert_fields(&[("contact.1.id", &heir), ("contact.2.type", "tech")]);
    member
        .send(email("inquire.historical", given).with("ref.date", first.get("creation.date")))
        .assert_field("email.dest.address", "in@example.org");

    member
        .send(email("status.modify", given).with("email.status.add", "lock"))
        .assert_field("email.status", "member-lock");
    member.send(modify()).assert_refused(23004, "email.address");
    member
        .send(email("delete", given))
        .assert_refused(23004, "email.address");
    member
        .send(email("status.modify", given).with("email.status.remove", "*"))
        .assert_ok();
    member.send(modify()).assert_ok();
    member
        .send(email("inquire", given))
        .assert_field("contact.1.id", &heir);
}

#[test]
fn an_address_lies_under_an_own_or_an_unregistered_domain() {
    let gateway = Gateway::start();
    let holder = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    holder.domain("held.shop");

    other
        .send(creation(&other, "email", "ceo@held.shop"))
        .assert_refused(22001, "email.address");
    other
        .send(creation(&other, "email", "ceo@held.example"))
        .assert_refused(21100, "email.address");
    create(&holder, "email", "ceo@held.shop");

    create(&holder, "email", ADDRESS);
    create(&other, "email", "alex@family.shop");
    other
        .send(domain_check(&["family.shop"]))
        .assert_field("domain.1.available", "false");
    assert_ne!(
        other
            .send(domain_create("family.shop", &other.contact()))
            .code(),
        10000
    );
    other.assert_balance("90.00");
}

#[test]
fn no_member_reaches_anothers_object() {
    let gateway = Gateway::start();
    let holder = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 100);
    for kind in KINDS {
        let name = usual_name(kind);
        let borrowed = creation(&holder, kind, name);
        other.send(borrowed).assert_refused(22001, "contact.1.id");
        let id = create(&holder, kind, name);

        let modify = with_data(about(kind, "modify", &id), kind, name);
        let renew = about(kind, "renew", &id).with("period.value", 1);
        let mut changes = vec![modify, renew, about(kind, "delete", &id)];
        if kind != "watch" {
            changes.push(
                about(kind, "status.modify", &id).with(&format!("{kind}.status.add"), "lock"),
            );
        }
        for change in changes {
            other.send(change).assert_code(22001);
        }
        let inquiry = || about(kind, "inquire", &id);
        let secret = format!("{kind}.authinfo");
        let public = other.send(inquiry());
        public
            .assert_field("sponsor.member.id", "M-1")
            .assert_absent("contact");
        public
            .assert_hides(AUTHINFO)
            .assert_hides("example.org")
            .assert_hides("brand");
        other
            .send(inquiry().with(&secret, "a-wrong-one"))
            .assert_code(22002);
        other
            .send(inquiry().with(&secret, AUTHINFO))
            .assert_mentions("registrant")
            .assert_hides(AUTHINFO);
        let list = || Request::new(&format!("{kind}.list"));
        other.send(list()).assert_field("list.count", "0");
        holder
            .send(list())
            .assert_field(&format!("{kind}.1.id"), &id);
    }
    other
        .send(email("inquire.historical", ADDRESS).with("ref.date", "2999-01-01"))
        .assert_code(23003);
    other.assert_balance("100.00");
}

#[test]
fn only_the_secretariat_serves_a_domain_that_addresses_share() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let other = gateway.member("M-2", 0);
    let secretariat = gateway.member_with("S-1", &["--secretariat"]);
    let zone = |id| about("zone", "create", id).with("domain.name", "shared.shop");
    other.send(zone("early")).assert_ok();

    create(&member, "email", "kim@shared.shop");
    other
        .send(about("zone", "inquire", "early"))
        .assert_field("zone.status", "suspended");
    member
        .send(zone("late"))
        .assert_refused(22001, "domain.name");
    secretariat.send(zone("mail")).assert_ok();
    create(&member, "email", "lee@shared.shop");
    secretariat
        .send(about("zone", "inquire", "mail"))
        .assert_hides("suspended");
}
