//! Registries that do not show the authinfo that the gateway set.

use jiff::{SignedDuration, Timestamp};

use crate::support::scripted::{Act, Fate, Scripted, xml};
use crate::support::*;

const POLICY: &str = "policy = { transfer_lock_days = 0 }";
const SECRET: &str = "The-first-secret-of-all-1";
const NEW_SECRET: &str = "The-second-secret-of-all-2";

fn show_in_place(registry: &Scripted, shown: &'static str) {
    registry.drop_habits();
    registry.rewrite("<info>", move |answer| {
        ["domain:pw", "contact:pw"]
            .iter()
            .fold(answer.to_owned(), |answer, name| {
                xml::replacing(&answer, name, &format!("<{name}>{shown}</{name}>"))
            })
    });
}

#[test]
fn what_is_shown_in_its_place_is_no_password_and_no_proof_of_a_stranger() {
    let registry = Scripted::before_a_real_registry(POLICY);
    let gateway = Gateway::builder()
        .registry(POLICY)
        .registry(&registry.table(""))
        .start();
    let holder = gateway.member("M-1", 30);
    let other = gateway.member("M-2", 30);
    holder.host("ns.example.net");

    for (index, shown) in ["", "********", "Token-4711-abc"].into_iter().enumerate() {
        show_in_place(&registry, shown);
        let name = &format!("hidden-{index}.shop");
        let owner = &format!("owner-{index}");
        holder.contact();
        registry.once("<contact:create", Act::HangUp(Fate::Committed));
        holder.send(contact_create(owner)).assert_ok();
        registry.once("<domain:create", Act::HangUp(Fate::Committed));
        let create = domain_create(name, owner).with("domain.authinfo", SECRET);
        holder
            .send(create)
            .assert_ok()
            .assert_field("account.change", "-10.00");
        holder
            .send(domain("inquire", name))
            .assert_field("domain.authinfo", SECRET);

        registry.once("<domain:update", Act::HangUp(Fate::Committed));
        let modify =
            domain_modify(name, "nameservers,authinfo").with_name_servers(&["ns.example.net"]);
        holder
            .send(modify.with("domain.authinfo", NEW_SECRET))
            .assert_ok();
        holder
            .send(domain("authinfo.request", name))
            .assert_field("domain.authinfo", NEW_SECRET);

        let request = |secret| domain("transfer.request", name).with("domain.authinfo", secret);
        for wrong in [SECRET, shown]
            .into_iter()
            .filter(|wrong| !wrong.is_empty())
        {
            other.send(request(wrong)).assert_code(22002);
        }
        other.send(request(NEW_SECRET)).assert_ok();
    }
    assert_eq!(registry.received("<domain:create").len(), 3);
    holder.assert_balance("0.00");
}

#[test]
fn an_authinfo_that_the_registry_has_shown_and_then_replaced_is_the_registrys() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 10);
    member.domain("shown.shop");

    registry.send_as_registrar(&format!(
        "<update><update xmlns='{}'><name>shown.shop</name><chg><authInfo><pw>{NEW_SECRET}</pw>\
         </authInfo></chg></update></update>",
        xml::DOMAIN
    ));

    member
        .send(domain("inquire", "shown.shop"))
        .assert_field("domain.authinfo", NEW_SECRET);
}

#[test]
fn dates_that_are_off_the_greetings_make_no_orphan() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 20);
    show_in_place(&registry, "");

    // A host has nothing but its date. A domain's may also be in the wrong zone.
    for (kind, minutes) in [
        ("host", 1),
        ("contact", 1),
        ("domain", 1),
        ("domain", 8 * 60),
    ] {
        let element = format!("{kind}:crDate");
        registry.rewrite(&format!("<{kind}:info"), move |answer| {
            let early = Timestamp::now() - SignedDuration::from_mins(minutes);
            xml::replacing(answer, &element, &format!("<{element}>{early}</{element}>"))
        });
        let name = &format!("early-{minutes}.shop");
        let (create, inquire) = match kind {
            "host" => (
                host_create("ns.example.net"),
                host("inquire", "ns.example.net"),
            ),
            "contact" => (contact_create("owner-1"), contact("inquire", "owner-1")),
            _ => (domain_create(name, "owner-1"), domain("inquire", name)),
        };
        registry.once(&format!("<{kind}:create"), Act::HangUp(Fate::Committed));
        member.send(create).assert_ok();
        member
            .send(inquire)
            .assert_field("sponsor.member.id", "M-1");
    }
    member.assert_balance("0.00");
}

#[test]
fn a_domain_with_another_holder_is_not_the_lost_creates_and_the_secretariat_hears_of_it() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    show_in_place(&registry, "");
    let member = gateway.member("M-1", 10);
    let office = gateway.member_with("S-1", &["--secretariat"]);
    let owner = member.contact();
    let stranger = office.contact();
    registry.once("<domain:create", Act::Stall(Fate::Dropped));

    let create = member.submit(domain_create("taken.shop", &owner));
    registry.await_frames("<domain:create", 1);
    registry.send_as_registrar(&format!(
        "<create><create xmlns='{}'><name>taken.shop</name><registrant>{stranger}</registrant>\
         <authInfo><pw>{SECRET}</pw></authInfo></create></create>",
        xml::DOMAIN
    ));
    registry.hang_up();

    member.outcome(&create).assert_code(23002).assert_free();
    office
        .message("registry.alert")
        .assert_mentions("taken.shop")
        .assert_mentions("M-1");
}

#[test]
fn a_hidden_authinfo_whose_frame_is_never_answered_is_judged_by_the_date_of_the_last_change() {
    race(2, |index| {
        let (fate, code, secret) = [
            (Fate::Dropped, 24101, AUTHINFO),
            (Fate::Committed, 10000, NEW_SECRET),
        ][index];
        let registry = Scripted::before_a_real_registry("");
        let gateway = registry.gateway("");
        let member = gateway.member("M-1", 10);
        show_in_place(&registry, "");
        member.domain("hidden.shop");
        registry.always("<domain:update", Act::HangUp(fate));

        let modify = domain_modify("hidden.shop", "authinfo").with("domain.authinfo", NEW_SECRET);
        member.send(modify).assert_code(code);

        member
            .send(domain("inquire", "hidden.shop"))
            .assert_field("domain.authinfo", secret);
    });
}
