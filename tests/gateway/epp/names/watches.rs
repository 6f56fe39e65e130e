//! What a watch reports, and when.

use super::*;

fn watch(pattern: &str, frequency: &str) -> String {
    let content = format!(
        "<name>{pattern}</name><registrant>alpha</registrant>\
         <rptTo freq='{frequency}'>{frequency}@example.org</rptTo>{}",
        xml::authinfo(AUTHINFO)
    );
    xml::object("nameWatch", "create", &content)
}

#[test]
fn matching_registrations_are_mailed_once_when_the_interval_ends() {
    let (gateway, mut alpha, mut beta) = registrars();
    let member = gateway.member("M-1", 0);
    // The names in each report to this address.
    let reports = |frequency: &str| {
        let mut mails = gateway.outbox_once_idle(&member);
        mails.retain(|mail| mail.to == format!("{frequency}@example.org"));
        let names = |body: &str| {
            let words = body
                .split_whitespace()
                .filter(|word| word.ends_with(".shop"));
            words.collect::<Vec<_>>().join(" ")
        };
        let mut reports: Vec<_> = mails.iter().map(|mail| names(&mail.body)).collect();
        reports.sort();
        reports
    };
    let daily = alpha
        .send(watch("Brand", "daily"))
        .assert_code(1000)
        .get("roid");
    let fortnightly = extension(
        "create",
        "<target>domain</target><reportEvery>2</reportEvery>",
    );
    alpha
        .send(watch("brand", "weekly") + &fortnightly)
        .assert_code(1000);
    beta.send(xml::domain_create("brand.shop", "beta"))
        .assert_code(1000);
    for name in ["brand@lee.shop", "kim@lee.shop"] {
        beta.send(address_create(name, "beta")).assert_code(1000);
    }
    gateway.advance("23h");
    assert!(reports("daily").is_empty());

    gateway.restart();
    gateway.advance("12d");
    assert_eq!(reports("daily"), ["brand.shop brand@lee.shop"]);
    assert!(reports("weekly").is_empty());
    gateway.advance("2d");
    assert_eq!(reports("weekly"), ["brand.shop"]);

    let [mut alpha, mut beta] = ["alpha", "beta"].map(|id| gateway.epp().logged_in(id));
    for (list, name) in [("add", "unseen@brand.shop"), ("rem", "seen@brand.shop")] {
        let hold = format!("<{list}><status s='clientHold'/></{list}>");
        alpha
            .send(by_id("nameWatch", "update", &daily, &hold))
            .assert_code(1000);
        beta.send(address_create(name, "beta")).assert_code(1000);
    }
    let monthly = "<chg><rptTo freq='monthly'>monthly@example.org</rptTo></chg>";
    alpha
        .send(by_id("nameWatch", "update", &daily, monthly))
        .assert_code(1000);
    gateway.advance("2d");
    assert!(reports("monthly").is_empty());
    alpha
        .send(by_id("nameWatch", "delete", &daily, ""))
        .assert_code(1000);
    assert_eq!(reports("monthly"), ["seen@brand.shop"]);
    assert_eq!(reports("daily").len(), 1);
}

#[test]
fn a_watch_is_private_and_is_billed_by_the_year() {
    let (gateway, mut alpha, mut beta) = registrars();
    alpha.send(watch("two.labels", "daily")).assert_code(2306);
    let create = watch("brand", "weekly") + &extension("create", "<reference>order-1</reference>");
    let id = alpha.send(&create).assert_code(1000).get("roid");
    assert_eq!(alpha.send(&create).get("roid"), id);
    let command = |verb, rest: &str| by_id("nameWatch", verb, &id, rest);

    beta.send(command("info", "")).assert_code(2201);
    beta.send(command("delete", "")).assert_code(2201);
    let shown = beta
        .send(command("info", &xml::authinfo(AUTHINFO)))
        .assert_code(1000);
    assert_eq!(shown.attributes("rptTo", "freq"), ["weekly"]);
    assert_eq!(shown.all("target"), ["domain", "email"]);
    alpha
        .send(command("renew", &for_a_year_more(&shown.get("exDate"))))
        .assert_code(1000);
    gateway.advance("732d");

    assert_eq!(
        year(&alpha.next_message().get("exDate")),
        year(&shown.get("exDate")) + 2
    );
    assert_eq!(ledger(&gateway, "alpha"), ["-2.00"; 3]);
}
