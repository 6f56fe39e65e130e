//! The gateway, in front of a script that plays the registry.

use serde_json::{Value, json};

use super::*;
use crate::support::scripted::xml::{self as script, CONTACT, DOMAIN, GRACE, HOST};
use crate::support::scripted::{Act, Scripted};

fn deploy() -> (Scripted, Gateway) {
    let registry = Scripted::start();
    let objects = [DOMAIN, HOST, CONTACT, BALANCE, LOW_BALANCE];
    registry.greet_with(script::greeting(&objects, &[GRACE, FEE, IDN]));
    account(&registry, "812.40");
    let settings = format!(
        "profile = 'cam'\npolicy.required_contacts = []\n{}",
        registry.table("")
    );
    (registry, Gateway::builder().registry(&settings).start())
}

fn account(registry: &Scripted, available: &str) {
    let content = format!(
        "<creditLimit>300.00</creditLimit><balance>512.40</balance><currency>EUR</currency>\
         <availableCredit>{available}</availableCredit>\
         <creditThreshold><percent>25</percent></creditThreshold>"
    );
    registry.always("<balance:info", script::info(BALANCE, &content));
}

fn quote(registry: &Scripted, fees: &[(&str, &str)]) {
    let each = fees.iter().map(|(command, fee)| {
        format!(
            "<cd><name>{GREEN}</name><currency>USD</currency><command>{command}</command>\
             <period unit='y'>1</period>{fee}<class>premium</class></cd>"
        )
    });
    let fees = extension(&format!(
        "<chkData xmlns='{FEE}'>{}</chkData>",
        each.collect::<String>()
    ));
    let free = script::data(
        DOMAIN,
        "chkData",
        &format!("<cd><name avail='1'>{GREEN}</name></cd>"),
    );
    registry.always(
        "<domain:check",
        Act::Say(script::response(1000, &(free + &fees))),
    );
}

#[test]
fn a_create_carries_the_table_and_the_quoted_fee() {
    let (registry, gateway) = deploy();
    let member = secretariat(&gateway);
    let request = || {
        let fields = [
            ("domain.authinfo", SECRET),
            ("domain.name.language", "de-AT"),
        ];
        domain("create", "grüne.shop")
            .with("period.value", 1)
            .with_all(&fields)
    };
    quote(&registry, &[("create", "")]);
    member
        .send(request().with("price.max", 999))
        .assert_code(23006)
        .assert_free();
    quote(
        &registry,
        &[(
            "create",
            "<fee refundable='1' description='First year'>181.5000</fee>",
        )],
    );
    member.send(request()).assert_refused(23006, "price.max");
    member
        .send(request().with("price.max", 200))
        .assert_ok()
        .assert_billed("-181.50", "818.50");

    let name = format!("check/domain/name={GREEN}");
    let currency = "check/domain/currency=USD";
    let year = "check/domain/period=1";
    let asked = [
        &[&name, currency, "check/domain/command=create", year][..],
        &[&name, currency, "check/domain/command=renew", year],
        &[&name, currency, "check/domain/command=transfer", year],
        &[&name, currency, "check/domain/command=restore"],
    ]
    .concat();
    assert_eq!(sent(&registry, "<domain:check", FEE), asked);
    assert_eq!(registry.received("<domain:create").len(), 1);
    assert_eq!(
        sent(&registry, "<domain:create", FEE),
        ["create/currency=USD", "create/fee=181.5000"]
    );
    assert_eq!(
        sent(&registry, "<domain:create", IDN),
        ["data/table=GER", "data/uname=grüne.shop"]
    );
}

#[test]
fn a_restore_is_one_request_with_its_fee() {
    let (registry, gateway) = deploy();
    let member = secretariat(&gateway);
    let shown = |status: &str, year: u32| {
        format!(
            "<name>{GREEN}</name><roid>88_DOMAIN-EX</roid><status s='{status}'/><clID>acme</clID>\
             <exDate>{year}-04-02T09:10:11.0Z</exDate>"
        )
    };
    let redemption = extension(&format!(
        "<infData xmlns='{GRACE}'><rgpStatus s='redemptionPeriod'>endDate=2089-05-02T09:10:11.0Z\
         </rgpStatus></infData>"
    ));
    let deleted = script::data(DOMAIN, "infData", &shown("pendingDelete", 2090)) + &redemption;
    registry.once("<domain:info", Act::Say(script::response(1000, &deleted)));
    registry.always("<domain:info", script::info(DOMAIN, &shown("ok", 2091)));
    quote(
        &registry,
        &[
            ("restore", "<fee>70.0000</fee>"),
            ("renew", "<fee>3.0000</fee>"),
        ],
    );

    member
        .send(domain("restore", GREEN).with("price.max", 80))
        .assert_billed("-80.00", "920.00");
    let [update] = &registry.received("<domain:update")[..] else {
        panic!("not one update")
    };
    assert!(update.contains("op=\"request\""));
    assert_eq!(
        sent(&registry, "<domain:update", FEE),
        ["update/currency=USD", "update/fee=70.0000"]
    );
}

#[test]
fn the_operator_sees_the_account_and_its_warning() {
    let (registry, gateway) = deploy();
    let figures = || {
        let json = gateway
            .run(&["registry", "balance", "--format", "json"])
            .success();
        serde_json::from_str::<Value>(&json).unwrap()[0].clone()
    };
    let pick =
        |row: Value| ["currency", "available", "threshold", "low"].map(|key| row[key].clone());
    // On a shared store only the server asks, as it starts.
    let is_shared = gateway.database().is_some();
    if is_shared {
        wait_until("the account", || figures().is_object());
    }
    assert_eq!(
        pick(figures()),
        [json!("EUR"), json!("812.40"), json!("75.00"), json!(false)]
    );
    let console = secretariat(&gateway).console();
    console
        .page("registries")
        .assert_shows("512.40")
        .assert_hides(">low<");

    registry.always("<balance:info", script::say(2400));
    let warning = "<registrarName>acme</registrarName><creditLimit>300.0000</creditLimit>\
                   <creditThreshold type='FIXED'>60.0000</creditThreshold>\
                   <availableCredit>-12.3456</availableCredit><currency>EUR</currency>";
    registry.queue("41", &script::data(LOW_BALANCE, "pollData", warning));
    wait_until("the warning", || figures()["warned"].is_string());
    assert_eq!(
        pick(figures()),
        [json!("EUR"), json!("-12.3456"), json!("60.00"), json!(true)]
    );
    console
        .page("registries")
        .assert_shows("−12.3456")
        .assert_shows(">low<");
    assert!(
        gateway
            .run(&["inbox"])
            .success()
            .contains("understood every message")
    );

    account(&registry, "900.00");
    if is_shared {
        gateway.restart();
        wait_until("the new figures", || figures()["available"] == "900.00");
    }
    let recovered = figures();
    assert!(
        recovered["low"] == false && recovered["warned"].is_string(),
        "{recovered}"
    );
}

#[test]
fn more_than_five_sessions_are_refused_at_the_start() {
    let table = Scripted::start().table("sessions = 6");
    let gateway = cam(&table).stopped();
    gateway
        .run(&["registry", "balance"])
        .assert_failure("allows 5 sessions");
    // The audit at the end needs a configuration that can be used.
    std::fs::remove_file(gateway.data().join("eppgate.toml")).unwrap();
}
