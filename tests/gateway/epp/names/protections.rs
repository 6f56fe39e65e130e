//! What a protection blocks, and for how long.

use super::*;

const CONSENT: &str = "let-them-1";

pub fn protect(pattern: &str) -> String {
    let level = if pattern.contains('.') {
        "standard"
    } else {
        "premium"
    };
    let content = format!(
        "<name level='{level}'>{pattern}</name><registrant>alpha</registrant>\
         <tm>Mark</tm><tmCountry>GB</tmCountry><tmDate>2001-02-03</tmDate>{}",
        xml::authinfo(CONSENT)
    );
    xml::object("defReg", "create", &content)
}

#[test]
fn a_protection_blocks_what_it_matches_unless_its_holder_consents() {
    let (_gateway, mut alpha, mut beta) = registrars();
    let created = alpha.send(protect("Bücher")).assert_code(1000);
    assert_eq!(created.get("name"), "xn--bcher-kva");
    alpha.send(protect("xn--bcher-kva")).assert_code(2302);
    alpha.send(protect("kim.lee")).assert_code(1000);
    alpha
        .send(protect("brand") + &extension("create", "<target>email</target>"))
        .assert_code(1000);
    for (pattern, code) in [("brand.shop", 2306), ("a.b.c", 2306), ("bra*", 2005)] {
        alpha.send(protect(pattern)).assert_code(code);
    }

    let check = beta.send(xml::check(
        "domain",
        &["XN--BCHER-KVA.shop", "brand.shop", "lee.shop"],
    ));
    assert_eq!(check.all("reason"), ["Protected; needs a consent id"]);
    assert_eq!(check.attributes("name", "avail"), ["0", "1", "1"]);
    for create in [
        address_create("kim@lee.shop", "beta"),
        address_create("brand@lee.shop", "beta"),
        address_create("jo@brand.shop", "beta"),
        xml::domain_create("xn--bcher-kva.shop", "beta"),
    ] {
        assert!(
            beta.send(&create)
                .assert_code(2306)
                .get("reason")
                .contains("is protected")
        );
        beta.send(create.clone() + &extension("consent", "a-guess"))
            .assert_code(2306);
        beta.send(create + &extension("consent", CONSENT))
            .assert_code(1000);
    }
    for free in ["kim.lee@park.shop", "kim@park.shop", "brands@lee.shop"] {
        beta.send(address_create(free, "beta")).assert_code(1000);
    }
    let public = beta
        .send(by_id("defReg", "info", &created.get("roid"), ""))
        .assert_code(1000);
    assert_eq!(
        (public.get("tm"), public.all("pw")),
        ("Mark".into(), vec![])
    );
}

#[test]
fn a_protection_is_made_once_changed_renewed_and_lifted() {
    let (gateway, mut alpha, mut beta) = registrars();
    let referenced =
        |pattern| protect(pattern) + &extension("create", "<reference>order-1</reference>");
    let id = alpha
        .send(referenced("brand"))
        .assert_code(1000)
        .get("roid");
    assert_eq!(
        alpha
            .send(referenced("brand"))
            .assert_code(1000)
            .get("roid"),
        id
    );
    alpha.send(referenced("other")).assert_code(2306);
    beta.send(referenced("brand")).assert_code(2302);
    let command = |verb, rest: &str| by_id("defReg", verb, &id, rest);
    let names = "<name level='premium'>brand</name><name level='standard'>jo.brand</name>";
    assert_eq!(
        beta.send(xml::object("defReg", "check", names))
            .attributes("name", "avail"),
        ["0", "1"]
    );

    let change = format!(
        "<add><status s='clientDeleteProhibited'/></add>\
         <chg><tm>New</tm><adminContact>alpha</adminContact>{}</chg>",
        xml::authinfo("another-code")
    );
    beta.send(command("update", &change)).assert_code(2201);
    alpha
        .send(command("update", &change) + &extension("update", "<target>domain</target>"))
        .assert_code(1000);
    alpha.send(command("delete", "")).assert_code(2304);
    let take = xml::domain_create("brand.shop", "beta");
    beta.send(take.clone() + &extension("consent", CONSENT))
        .assert_code(2306);
    beta.send(address_create("brand@lee.shop", "beta"))
        .assert_code(1000);

    gateway.advance("367d");
    let shown = alpha.next_message();
    let fields =
        ["operation", "tm", "tmCountry", "adminContact", "target"].map(|name| shown.get(name));
    assert_eq!(fields, ["autoRenew", "New", "GB", "alpha", "domain"]);
    alpha
        .send(command("renew", &for_a_year_more(&shown.get("exDate"))))
        .assert_code(1000);
    alpha
        .send(command(
            "update",
            "<rem><status s='clientDeleteProhibited'/></rem>",
        ))
        .assert_code(1000);
    alpha.send(command("delete", "")).assert_code(1000);
    beta.send(take).assert_code(1000);
    assert_eq!(
        ledger(&gateway, "alpha"),
        ["-3.00", "-3.00", "-3.00", "3.00", "3.00"]
    );
}
