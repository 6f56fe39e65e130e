//! DS records and keys go from a payload to the registry and come back unchanged.

use crate::support::*;

const NAME: &str = "signed.shop";
/// The bytes 0 to 31.
const DIGEST_HEX: &str = "000102030405060708090A0B0C0D0E0F101112131415161718191A1B1C1D1E1F";
const DIGEST_BASE64: &str = "AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8=";
const KEY_HEX: &str = "FBFF00FE0102";
const KEY_BASE64: &str = "+/8A/gEC";

const DS: Fields<'_> = &[
    ("dnssec.ds.1.ds.keytag", "4711"),
    ("dnssec.ds.1.ds.alg", "13"),
    ("dnssec.ds.1.ds.digesttype", "2"),
    ("dnssec.ds.1.ds.digest.hex", DIGEST_HEX),
];

const KEY: Fields<'_> = &[
    ("dnssec.ds.1.key.flags", "257"),
    ("dnssec.ds.1.key.protocol", "3"),
    ("dnssec.ds.1.key.alg", "13"),
    ("dnssec.ds.1.key.pubkey.base64", KEY_BASE64),
];

const LIFE: &str = "dnssec.ds.1.ds.maxsiglife";

fn create(member: &Member<'_>) -> Request {
    domain_create(NAME, &member.contact())
}

fn modify() -> Request {
    domain_modify(NAME, "dnssec")
}

fn inquire(member: &Member<'_>) -> Response {
    member.send(domain("inquire", NAME)).assert_ok().clone()
}

#[test]
fn either_notation_goes_in_and_both_come_back() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let request = (create(&member).with_all(DS).with_all(KEY))
        .without("dnssec.ds.1.ds.digest.hex")
        .with("dnssec.ds.1.ds.digest.base64", DIGEST_BASE64)
        .without("dnssec.ds.1.key.pubkey.base64")
        .with("dnssec.ds.1.key.pubkey.hex", "fbff 00fe 0102");

    member.send(request).assert_ok();

    inquire(&member)
        .assert_fields(DS)
        .assert_fields(KEY)
        .assert_fields(&[
            ("dnssec.ds.1.ds.digest.base64", DIGEST_BASE64),
            ("dnssec.ds.1.key.pubkey.hex", KEY_HEX),
        ]);
    gateway.assert_registry_untouched(|| {
        member
            .send(
                modify()
                    .with_all(DS)
                    .with_all(KEY)
                    .with("dnssec.urgent", true),
            )
            .assert_ok();
    });
}

#[test]
fn a_domain_changes_between_ds_data_and_key_data_and_neither() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);

    member.send(create(&member).with_all(KEY)).assert_ok();
    inquire(&member)
        .assert_fields(KEY)
        .assert_absent("dnssec.ds.1.ds");

    member.send(modify().with_all(DS)).assert_ok();
    inquire(&member)
        .assert_fields(DS)
        .assert_absent("dnssec.ds.1.key")
        .assert_absent("dnssec.ds.2");

    member.send(modify().with_all(DS).with_all(KEY)).assert_ok();
    inquire(&member)
        .assert_fields(DS)
        .assert_fields(KEY)
        .assert_absent("dnssec.ds.2");

    member.send(modify().with_all(KEY)).assert_ok();
    inquire(&member)
        .assert_fields(KEY)
        .assert_absent("dnssec.ds.1.ds");

    member.send(modify()).assert_ok();
    inquire(&member).assert_absent("dnssec");
}

#[test]
fn an_urgent_rollover_sends_only_the_new_record() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    member.send(create(&member).with_all(DS)).assert_ok();
    let request = modify().with_all(DS).with_all(&[
        ("dnssec.ds.7.ds.keytag", "0"),
        ("dnssec.ds.7.ds.alg", "8"),
        ("dnssec.ds.7.ds.digesttype", "2"),
        ("dnssec.ds.7.ds.digest.base64", DIGEST_BASE64),
        ("dnssec.urgent", "true"),
    ]);

    let changes = gateway.changes_during(|| drop(member.send(request).assert_ok().clone()));

    let added = "extension/update[urgent=true]/add/dsData";
    let expected = [
        format!("{added}/alg=8"),
        format!("{added}/digest={DIGEST_HEX}"),
        format!("{added}/digestType=2"),
        format!("{added}/keyTag=0"),
        format!("name={NAME}"),
    ];
    assert_eq!(
        changes
            .iter()
            .map(|change| &change.content)
            .collect::<Vec<_>>(),
        [&expected]
    );
    assert_eq!(
        inquire(&member).list("dnssec.ds.N.ds.keytag"),
        ["0", "4711"]
    );
}

#[test]
fn the_signature_life_is_set_changed_and_ends_with_the_records() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);

    member
        .send(create(&member).with_all(KEY).with(LIFE, 86400))
        .assert_ok();
    inquire(&member).assert_field(LIFE, "86400");

    member
        .send(modify().with_all(KEY).with(LIFE, 604800))
        .assert_ok();
    inquire(&member)
        .assert_fields(KEY)
        .assert_field(LIFE, "604800");

    member.send(modify().with_all(DS)).assert_ok();
    inquire(&member)
        .assert_fields(DS)
        .assert_field(LIFE, "604800");

    member.send(modify()).assert_ok();
    member.send(modify().with_all(DS)).assert_ok();
    inquire(&member).assert_fields(DS).assert_absent(LIFE);
}

#[test]
fn bad_data_is_refused_by_its_field_and_costs_nothing() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let ds = create(&member).with_all(DS);
    let key = create(&member).with_all(KEY);
    let second_key = KEY.iter().fold(ds.clone(), |request, (key, value)| {
        request.with(&key.replace(".1.", ".2."), value)
    });

    for (request, code, key) in [
        (
            ds.clone().with("dnssec.ds.1.ds.digesttype", 1),
            20106,
            "dnssec.ds.1.ds.digest.hex",
        ),
        (
            ds.clone().with("dnssec.ds.1.ds.digest.hex", "ABC"),
            20005,
            "dnssec.ds.1.ds.digest.hex",
        ),
        (
            ds.clone().without("dnssec.ds.1.ds.alg").with_all(KEY),
            20003,
            "dnssec.ds.1.ds.alg",
        ),
        (
            ds.clone().with("dnssec.ds.1.ds.alg", 99),
            23006,
            "dnssec.ds.1.ds.alg",
        ),
        (
            ds.with("dnssec.ds.1.ds.digesttype", 99),
            23006,
            "dnssec.ds.1.ds.digesttype",
        ),
        (
            key.clone().without("dnssec.ds.1.key.alg"),
            20003,
            "dnssec.ds.1.key.alg",
        ),
        (
            key.clone().with("dnssec.ds.1.key.flags", 1),
            23006,
            "dnssec.ds.1.key.flags",
        ),
        (
            key.with("dnssec.ds.1.key.pubkey.hex", "00"),
            20106,
            "dnssec.ds.1.key.pubkey.hex",
        ),
        (second_key, 23006, "dnssec.ds.2.ds.keytag"),
        (
            create(&member).with(LIFE, 60),
            20003,
            "dnssec.ds.1.ds.keytag",
        ),
    ] {
        let response = member.send(request);
        assert_eq!(
            response
                .assert_free()
                .faults()
                .into_iter()
                .find(|fault| fault.keys.contains(&key))
                .map(|fault| fault.code),
            Some(code),
            "{key}{response:?}"
        );
    }

    member.assert_balance("100.00");
    member.send(domain("inquire", NAME)).assert_code(23003);
}
