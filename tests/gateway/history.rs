//! Objects as they were.

use crate::support::*;

fn at(request: Request, date: impl ToString) -> Request {
    request.with("ref.date", date)
}

#[test]
fn the_dates_of_a_response_lead_from_version_to_version_of_a_deleted_contact() {
    let gateway = Gateway::sandbox();
    let member = gateway.member("M-1", 0);
    let id = member.contact();
    let created = member
        .send(contact("inquire", &id))
        .get("creation.date")
        .to_owned();
    gateway.advance("1d");
    member
        .send(contact_modify(&id).with("contact.email", "new@example.org"))
        .assert_ok();
    gateway.advance("1d");
    member.send(contact("delete", &id)).assert_ok();
    let past = |date: &str| member.send(at(contact("inquire.historical", &id), date));

    let first = past(&created);
    first.assert_fields(&[
        ("contact.email", "robin@example.org"),
        ("valid.from", &created),
    ]);
    let second = past(first.get("valid.to"));
    second
        .assert_field("contact.email", "new@example.org")
        .assert_free();
    second.assert_field("valid.from", first.get("valid.to"));
    past(second.get("valid.to")).assert_refused(23003, "ref.date");
    past("2001-01-01").assert_refused(23003, "ref.date");
    member
        .send(contact("inquire.historical", &id))
        .fault(20003, "ref.date");
}

#[test]
fn a_renamed_host_is_found_by_its_id_and_by_the_name_that_it_had() {
    let gateway = Gateway::sandbox();
    let member = gateway.member("M-1", 0);
    let id = member.host("old.example.net");
    let before = gateway.advance("1h");
    gateway.advance("1h");
    let rename = host("modify", "old.example.net").with("host.newname", "new.example.net");
    member.send(rename).assert_ok();
    let after = gateway.advance("1h");
    let named = |date| member.send(at(host("inquire.historical", "old.example.net"), date));
    let identified = |date| member.send(at(by_id("host.inquire.historical", &id), date));

    named(before).assert_field("host.id", &id);
    named(after).assert_code(23003);
    identified(before).assert_field("host.name", "old.example.net");
    identified(after)
        .assert_field("host.name", "new.example.net")
        .assert_absent("valid.to");
    let both = |name| {
        at(
            host("inquire.historical", name).with("host.id", &id),
            before,
        )
    };
    for name in ["old.example.net", "new.example.net"] {
        member
            .send(both(name))
            .assert_field("host.name", "old.example.net");
    }
    member
        .send(both("other.example.net"))
        .assert_refused(20106, "host.name");
}

#[test]
fn a_member_sees_only_the_time_when_a_name_was_its_own() {
    let gateway = Gateway::sandbox();
    let first = gateway.member("M-1", 100);
    let second = gateway.member("M-2", 100);
    let server = first.host("ns.example.net");
    let create = domain_create("passed.shop", &first.contact());
    first
        .send(create.with_name_servers(&["ns.example.net"]))
        .assert_ok();
    let early = gateway.advance("1h");
    gateway.advance("1h");
    first.send(domain("delete", "passed.shop")).assert_ok();
    second.domain("passed.shop");
    let late = gateway.advance("1h");
    let past = |date| at(domain("inquire.historical", "passed.shop"), date);

    let frames = gateway.frame_files().len();
    first
        .send(past(early))
        .assert_fields(&[("sponsor.member.id", "M-1"), ("ns.1.id", &server)]);
    second
        .send(past(late))
        .assert_field("sponsor.member.id", "M-2")
        .assert_absent("ns.");
    first
        .send(past(late))
        .assert_code(23003)
        .assert_absent("domain.");
    second
        .send(past(early))
        .assert_code(23003)
        .assert_absent("domain.");
    let asks = |file| {
        std::fs::read_to_string(file)
            .unwrap()
            .contains("<domain:info")
    };
    assert!(!gateway.frame_files().into_iter().skip(frames).any(asks));
}
