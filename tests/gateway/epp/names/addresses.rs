//! Addresses, their domains, and the map for a mail server.

use super::*;

#[test]
fn an_address_is_renewed_transferred_and_billed_like_a_domain() {
    let (gateway, mut alpha, mut beta) = registrars();
    let name = "kim@family.shop";
    let expiry = alpha
        .send(address_create("Kim@Family.shop", "alpha"))
        .assert_code(1000)
        .get("exDate");
    beta.send(address_create(name, "beta")).assert_code(2302);
    beta.send(address("delete", name, "")).assert_code(2201);
    assert!(
        beta.send(address("info", name, ""))
            .assert_code(1000)
            .all("fwdTo")
            .is_empty()
    );
    alpha
        .send(xml::object("contact", "delete", "<id>alpha</id>"))
        .assert_code(2305);
    let request = |password| address("transfer op='request'", name, &xml::authinfo(password));
    beta.send(request(AUTHINFO)).assert_code(2106);

    gateway.advance("420d");
    let message = alpha.next_message();
    assert_eq!(
        [message.get("operation"), message.get("name")],
        ["autoRenew", name]
    );
    let renew = address("renew", name, &for_a_year_more(&message.get("exDate")));
    alpha.send(&renew).assert_code(1000);
    alpha.send(&renew).assert_code(2306);
    beta.send(request("a-wrong-code")).assert_code(2202);
    beta.send(request(AUTHINFO)).assert_code(1001);
    assert_eq!(alpha.next_message().get("trStatus"), "pending");
    gateway.advance("6d");

    assert_eq!(beta.next_message().get("trStatus"), "serverApproved");
    let shown = beta.send(address("info", name, ""));
    assert_eq!(
        [shown.get("clID"), shown.get("fwdTo")],
        ["beta", "kim@example.org"]
    );
    assert_eq!(year(&shown.get("exDate")), year(&expiry) + 3);
    beta.send(address("delete", name, "")).assert_code(1000);
    alpha
        .send(xml::object("contact", "delete", "<id>alpha</id>"))
        .assert_code(1000);
    assert_eq!(ledger(&gateway, "alpha"), ["-1.00"; 3]);
    assert_eq!(ledger(&gateway, "beta"), ["-1.00", "1.00"]);
}

#[test]
fn a_domain_is_its_addresses_registrars_or_else_shared() {
    let (gateway, mut alpha, mut beta) = registrars();
    alpha
        .send(xml::domain_create("own.shop", "alpha"))
        .assert_code(1000);
    alpha
        .send(address_create("a@own.shop", "alpha"))
        .assert_code(1000);
    alpha
        .send(address_create("a@shared.shop", "alpha"))
        .assert_code(1000);
    beta.send(address_create("b@shared.shop", "beta"))
        .assert_code(1000);
    for (name, code) in [
        ("b@own.shop", 2201),
        ("b@other.example", 2306),
        ("b@deep.shared.shop", 2306),
        ("a+b@shared.shop", 2005),
    ] {
        beta.send(address_create(name, "beta")).assert_code(code);
    }
    let check = beta.send(xml::check(
        "emailFwd",
        &["b@own.shop", "A@shared.shop", "c@shared.shop"],
    ));
    assert_eq!(
        check.all("reason"),
        ["Domain of another registrar", "In use"]
    );
    assert_eq!(
        beta.send(xml::check("domain", &["shared.shop"]))
            .get("reason"),
        "Shared by e-mail addresses"
    );
    gateway.advance("61d");

    let take_domain = xml::domain_transfer("request", "own.shop", Some(AUTHINFO));
    alpha
        .send(xml::domain("delete", "own.shop", ""))
        .assert_code(2305);
    beta.send(&take_domain).assert_code(2305);
    beta.send(address(
        "transfer op='request'",
        "a@own.shop",
        &xml::authinfo(AUTHINFO),
    ))
    .assert_code(2305);
    alpha
        .send(address("delete", "a@own.shop", ""))
        .assert_code(1000);
    beta.send(&take_domain).assert_code(1001);
    alpha
        .send(address_create("a@own.shop", "alpha"))
        .assert_code(2304);

    alpha
        .send(address("delete", "a@shared.shop", ""))
        .assert_code(1000);
    beta.send(xml::domain_create("shared.shop", "beta"))
        .assert_code(2305);
    beta.send(address("delete", "b@shared.shop", ""))
        .assert_code(1000);
    beta.send(xml::domain_create("shared.shop", "beta"))
        .assert_code(1000);
}

#[test]
fn the_alias_map_has_each_forwarding_that_is_not_on_hold() {
    let (gateway, mut alpha, _) = registrars();
    for name in [
        "moved@one.shop",
        "held@one.shop",
        "kept@two.shop",
        "seized@xn--bcher-kva.shop",
    ] {
        alpha.send(address_create(name, "alpha")).assert_code(1000);
    }
    let forward = |to| {
        address(
            "update",
            "moved@one.shop",
            &format!("<chg><fwdTo>{to}</fwdTo></chg>"),
        )
    };
    for (destination, code) in [
        ("a@example.org, b@example.org", 2005),
        ("a@example.org&#10;kept@two.shop b@example.org", 2005),
        ("a@localhost", 2005),
        ("Moved@one.shop", 2306),
        ("jo+tag@bücher.example", 1000),
    ] {
        alpha.send(forward(destination)).assert_code(code);
    }
    alpha.send_broken(forward("nobody")).assert_code(2005);
    alpha
        .send(address(
            "update",
            "held@one.shop",
            "<add><status s='clientHold'/></add>",
        ))
        .assert_code(1000);
    gateway
        .run(&[
            "registry",
            "status",
            "seized@bücher.shop",
            "--add",
            "serverHold",
        ])
        .success();

    let map = "kept@two.shop kim@example.org\nmoved@one.shop jo+tag@xn--bcher-kva.example\n";
    assert_eq!(gateway.run(&["export", "aliases"]).success(), map);
    assert_eq!(
        gateway.run(&["export", "aliases", "--domains"]).success(),
        "one.shop OK\ntwo.shop OK\n"
    );
    assert_eq!(
        alpha.next_message().attributes("status", "s"),
        ["serverHold"]
    );
}
