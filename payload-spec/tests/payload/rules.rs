//! The rules between the fields of a request.

use crate::{CONTACT, DOMAIN, accept, faults, payload};

fn create_faults(extra: &str) -> Vec<String> {
    faults("domain.create", &format!("{DOMAIN}{extra}"))
}

fn modify_faults(extra: &str) -> Vec<String> {
    faults(
        "domain.modify",
        &format!("domain.name: example.shop\n{extra}"),
    )
}

fn contact_faults(extra: &str) -> Vec<String> {
    faults("contact.create", &format!("{CONTACT}{extra}"))
}

#[test]
fn all_faults_come_at_once() {
    let body = "Domain.Nmae: a.shop\nperiod.value: 100\nperiod.unit: y \nuin: 1\nUIN: 2";
    assert_eq!(
        faults("domain.create", body),
        [
            "20102 Domain.Nmae",
            "20004 period.value",
            "20103 period.unit",
            "20106 uin UIN",
            "20003 domain.name"
        ]
    );
}

#[test]
fn a_key_may_be_repeated_with_the_same_value() {
    assert!(create_faults("DOMAIN.NAME: Example.shop.\ncore.member.id: m-1").is_empty());
    assert_eq!(
        create_faults("core.member.id: M-2"),
        ["20106 member.id core.member.id"]
    );
    assert_eq!(
        create_faults("transaction.atp: other"),
        ["20106 transaction.atp transaction.atp"]
    );
}

#[test]
fn an_object_is_named_by_name_or_id() {
    assert!(faults("host.delete", "host.id: H-1").is_empty());
    assert_eq!(faults("host.delete", "host.name:"), ["20003 host.name"]);
    assert_eq!(faults("domain.inquire", ""), ["20003 domain.name"]);
    assert_eq!(faults("domain.check", ""), ["20003 domain.1.name"]);
}

#[test]
fn a_name_agrees_with_its_unicode_twin() {
    let twins = |name| format!("ns.4.name: xn--bcher-kva.example\nns.4.name.i15d: {name}");
    assert!(create_faults(&twins("Bücher.example")).is_empty());
    assert_eq!(
        create_faults(&twins("bucher.example")),
        ["20106 ns.4.name ns.4.name.i15d"]
    );
    assert_eq!(
        create_faults("ns.4.id: H-1\nns.4.name.i15d: a.example"),
        ["20003 ns.4.name"]
    );
}

#[test]
fn an_address_fits_its_type() {
    let server = |lines| create_faults(&format!("ns.1.name: ns.example.shop\n{lines}"));
    assert!(server("ns.1.address.2.value: 2001:db8::1").is_empty());
    assert_eq!(
        server("ns.1.address.2.value: 2001:db8::1\nns.1.address.2.type: v4"),
        ["20106 ns.1.address.2.value ns.1.address.2.type"]
    );
    assert_eq!(
        server("ns.1.address.3.type: v6"),
        ["20003 ns.1.address.3.value"]
    );
    let host = "host.name: ns.example.shop\nhost.addr.1.value: 192.0.2.1\nhost.addr.1.type: ipv6";
    assert_eq!(
        faults("host.create", host),
        ["20106 host.addr.1.value host.addr.1.type"]
    );
}

#[test]
fn each_indexed_block_is_whole() {
    assert_eq!(
        create_faults("contact.1.id: a\ncontact.12.type: tech\nns.7.address.1.value: 192.0.2.1"),
        [
            "20003 contact.12.id",
            "20003 contact.1.type",
            "20003 ns.7.name"
        ]
    );
}

#[test]
fn the_unicode_address_is_whole_or_absent() {
    let missing = [
        "address.street.1",
        "address.city",
        "address.postalcode",
        "address.countrycode",
    ];
    let expected = missing.map(|key| format!("20003 contact.i15d.{key}"));
    assert_eq!(contact_faults("contact.i15d.name: Алекс"), expected);
}

#[test]
fn some_fields_need_others() {
    assert_eq!(
        contact_faults("contact.fax.extension: 1"),
        ["20003 contact.fax"]
    );
    assert_eq!(
        contact_faults("ced.entity.type: Other"),
        ["20003 ced.entity.type.other"]
    );
    assert!(contact_faults("ced.entity.type: society").is_empty());
    let two_sponsors = "ens.sponsor.1: a@example.com\nens.sponsor.2: b@example.com";
    assert_eq!(create_faults(two_sponsors), ["20003 ens.sponsor.3"]);
}

#[test]
fn indexes_count_from_one_and_streets_to_three() {
    for key in [
        "ns.0.name",
        "ns.01.name",
        "ns.#.name",
        "ns.4294967296.name",
        "ns..name",
    ] {
        assert_eq!(
            create_faults(&format!("{key}: a.example")),
            [format!("20102 {key}")]
        );
    }
    assert_eq!(
        contact_faults("contact.address.street.4: x"),
        ["20102 contact.address.street.4"]
    );
}

fn signer(digest_lines: &str) -> String {
    format!(
        "dnssec.ds.1.ds.keytag: 1\ndnssec.ds.1.ds.alg: 13\ndnssec.ds.1.ds.digesttype: 1\n{digest_lines}"
    )
}

#[test]
fn a_digest_fits_its_type_and_its_other_form() {
    let hex = format!("dnssec.ds.1.ds.digest.hex: {}\n", "00 ".repeat(19) + "ff");
    let base64 = |last| format!("dnssec.ds.1.ds.digest.base64: {}{last}=\n", "A".repeat(25));
    let both = accept(&payload(
        "domain.create",
        &format!("{DOMAIN}{}", signer(&(hex.clone() + &base64("P8")))),
    ));
    let digest = [vec![0; 19], vec![255]].concat();
    for key in ["digest", "digest.hex", "digest.base64"] {
        assert_eq!(
            both.bytes(&format!("dnssec.ds.1.ds.{key}")).as_ref(),
            Some(&digest)
        );
    }
    assert_eq!(
        create_faults(&signer(&(hex + &base64("AA")))),
        ["20106 dnssec.ds.1.ds.digest.hex dnssec.ds.1.ds.digest.base64"]
    );
    assert_eq!(
        create_faults(&signer("dnssec.ds.1.ds.digest.base64: AAAA")),
        ["20106 dnssec.ds.1.ds.digest.base64 dnssec.ds.1.ds.digesttype"]
    );
    assert_eq!(
        create_faults(&signer("dnssec.ds.1.ds.digest.hex: abc")),
        ["20005 dnssec.ds.1.ds.digest.hex"]
    );
}

#[test]
fn a_signer_and_its_key_are_whole() {
    let missing = ["ds.digest.hex", "key.protocol", "key.alg", "key.pubkey.hex"];
    let expected = missing.map(|key| format!("20003 dnssec.ds.1.{key}"));
    assert_eq!(
        create_faults(&signer("dnssec.ds.1.key.flags: 257")),
        expected
    );
}

#[test]
fn update_names_the_groups_to_replace() {
    let request = accept(&payload(
        "domain.modify",
        "domain.id: D-1\nupdate: NameServers,  addons dnssec",
    ));
    assert_eq!(request.list("update"), ["addons", "dnssec", "nameservers"]);
    assert!(request.updates("nameservers") && !request.updates("contacts"));
    assert!(accept(&payload("domain.create", DOMAIN)).updates("contacts"));
    for groups in ["name", "addons addons", ","] {
        assert_eq!(
            modify_faults(&format!("update: {groups}\naddon.a: 1")),
            ["20005 update"]
        );
    }
}

#[test]
fn a_field_outside_the_updated_groups_is_a_conflict() {
    assert_eq!(
        modify_faults("update: contacts\nns.1.name: a.example\n.trademark.name: Example"),
        ["20106 ns.1.name", "20106 .trademark.name"]
    );
}

#[test]
fn a_group_that_is_replaced_needs_its_required_fields() {
    assert_eq!(modify_faults(""), ["20003 domain.authinfo"]);
    assert_eq!(modify_faults("update: authinfo"), ["20003 domain.authinfo"]);
    assert!(modify_faults("update: nameservers").is_empty());
}
