//! Nothing is sold below what the registry quotes, nor above what the member has agreed to.

use crate::support::scripted::xml::GRACE;
use crate::support::scripted::{Act, CLIENT_ID, Scripted, xml};
use crate::support::*;

const FEE: &str = "urn:ietf:params:xml:ns:epp:fee-1.0";
const NAME: &str = "gold.shop";
const CHECK: &str = "<domain:check";
const INFO: &str = "<domain:info";
const CREATE: &str = "<domain:create";

/// A registry with these extensions, and a gateway in front of it that bills in euros.
fn deploy(extensions: &[&str]) -> (Scripted, Gateway) {
    let registry = Scripted::start();
    registry.greet_with(xml::greeting(xml::OBJECTS, extensions));
    let settings = format!("policy.required_contacts = []\n{}", registry.table(""));
    let gateway = Gateway::builder().registry(&settings).stopped();
    let path = gateway.data().join("eppgate.toml");
    let tables = std::fs::read_to_string(&path).unwrap();
    std::fs::write(path, format!("currency = 'eur'\n{tables}")).unwrap();
    gateway.serve();
    (registry, gateway)
}

/// Whatever the registrar sponsors is the secretariat's, so a script need not create it first.
fn buyer(gateway: &Gateway) -> Member<'_> {
    let member = gateway.member_with("M-1", &["--secretariat"]);
    member.credit("1000");
    member
}

/// The answer to a check, with `fees` as the content of the extension.
fn check_answer(is_free: bool, fees: &str) -> Act {
    let name = format!("<cd><name avail='{is_free}'>{NAME}</name></cd>");
    let extension = format!("<extension><chkData xmlns='{FEE}'>{fees}</chkData></extension>");
    Act::Say(xml::response(
        1000,
        &(xml::data(xml::DOMAIN, "chkData", &name) + &extension),
    ))
}

fn quote(currency: &str, commands: &str) -> String {
    format!("<currency>{currency}</currency><cd><objID>{NAME}</objID>{commands}</cd>")
}

fn command(name: &str, years: u8, content: &str) -> String {
    format!("<command name='{name}'><period unit='y'>{years}</period>{content}</command>")
}

fn quote_create(registry: &Scripted, fees: &str) {
    registry.always(
        CHECK,
        check_answer(true, &quote("EUR", &command("create", 1, fees))),
    );
}

fn sponsored(expires: &str, extension: &str) -> Act {
    let content = format!(
        "<name>{NAME}</name><roid>D1-EX</roid><clID>{CLIENT_ID}</clID>\
         <exDate>{expires}T00:00:00Z</exDate>"
    );
    Act::Say(xml::response(
        1000,
        &(xml::data(xml::DOMAIN, "infData", &content) + extension),
    ))
}

fn create() -> Request {
    domain("create", NAME)
        .with("domain.authinfo", AUTHINFO)
        .with("period.value", 1)
}

/// The currency and fees that each such frame agreed to.
fn agreed(registry: &Scripted, pattern: &str) -> Vec<String> {
    let parts = |frame: &String| [xml::texts(frame, "currency"), xml::texts(frame, "fee")].concat();
    registry
        .received(pattern)
        .iter()
        .map(|frame| parts(frame).join(" "))
        .collect()
}

#[test]
fn a_premium_name_is_sold_only_within_price_max_and_at_its_quote() {
    let (registry, gateway) = deploy(&[FEE]);
    let member = buyer(&gateway);
    quote_create(
        &registry,
        "<fee description='Registration'>250</fee><fee>0.18</fee>",
    );

    for request in [create(), create().with("price.max", "250.1799")] {
        member
            .send(request)
            .assert_refused(23006, "price.max")
            .assert_mentions("250.18 EUR");
    }
    assert!(registry.received(CREATE).is_empty());

    member
        .send(create().with("price.max", 300))
        .assert_ok()
        .assert_billed("-250.18", "749.82");
    assert_eq!(agreed(&registry, CREATE), ["EUR 250 0.18"]);
    assert_eq!(agreed(&registry, CHECK), ["EUR"; 3]);
}

#[test]
fn a_quote_below_the_list_price_is_agreed_to_and_the_list_price_is_charged() {
    let (registry, gateway) = deploy(&[FEE]);
    let member = buyer(&gateway);

    for (fees, balance) in [
        ("<fee>7.50</fee>", "990.00"),
        ("<fee>30</fee><credit>-20</credit>", "980.00"),
        ("", "970.00"),
    ] {
        quote_create(&registry, fees);
        member.send(create()).assert_billed("-10.00", balance);
    }

    assert_eq!(agreed(&registry, CREATE), ["EUR 7.50", "EUR 30", "EUR 0"]);
}

#[test]
fn a_quote_is_rounded_up_and_needs_funds() {
    let (registry, gateway) = deploy(&[FEE]);
    let member = buyer(&gateway);

    quote_create(&registry, "<fee>1000.00001</fee>");
    member
        .send(create().with("price.max", 2000))
        .assert_code(21101)
        .assert_mentions("1000.0001");

    assert!(registry.received(CREATE).is_empty());
    member.assert_balance("1000.00");
}

#[test]
fn an_unusable_quote_is_refused_with_the_reason() {
    let (registry, gateway) = deploy(&[FEE]);
    let member = buyer(&gateway);
    let unavailable = |content: &str| quote("EUR", content).replace("<cd>", "<cd avail='0'>");
    let priced = |years, fee| command("create", years, &format!("<fee>{fee}</fee>"));

    for (fees, reason) in [
        (
            quote("USD", &priced(1, "5")),
            "quotes in USD, but the gateway bills in EUR",
        ),
        (
            unavailable("<reason>Sold by auction</reason>"),
            "Sold by auction",
        ),
        (
            unavailable(&command("create", 1, "<reason>Two years only</reason>")),
            "Two years only",
        ),
        (quote("EUR", &priced(2, "5")), "24 months"),
        (quote("EUR", &priced(1, "5000000000")), "too large"),
        (
            quote("EUR", &command("renew", 1, "<fee>5</fee>")),
            "gave no reason",
        ),
        (
            quote("EUR", &priced(1, "5")).replace(NAME, "other.shop"),
            "gave no reason",
        ),
    ] {
        registry.always(CHECK, check_answer(true, &fees));
        let response = member.send(create().with("price.max", 500));
        response
            .assert_refused(23006, "domain.name")
            .assert_mentions(reason);
    }
    registry.always(CHECK, check_answer(false, &quote("EUR", &priced(1, "900"))));
    member.send(create()).assert_refused(23002, "domain.name");

    assert!(registry.received(CREATE).is_empty());
}

#[test]
fn a_renewal_is_quoted_for_its_whole_period() {
    let (registry, gateway) = deploy(&[FEE]);
    let member = buyer(&gateway);
    registry.always(INFO, sponsored("2090-03-01", ""));
    registry.always(
        CHECK,
        check_answer(false, &quote("EUR", &command("renew", 3, "<fee>90</fee>"))),
    );
    let renew = || domain_renew(NAME).with("period.value", 3);

    member
        .send(renew())
        .assert_refused(23006, "price.max")
        .assert_mentions("90.00 EUR");
    member
        .send(renew().with("price.max", "90"))
        .assert_billed("-90.00", "910.00");

    assert_eq!(xml::texts(&registry.received(CHECK)[0], "period"), ["3"]);
    assert_eq!(agreed(&registry, "<domain:renew"), ["EUR 90"]);
}

#[test]
fn an_automatic_renewal_is_billed_at_its_quote_however_it_is_noticed() {
    let (registry, gateway) = deploy(&[FEE, GRACE]);
    let member = buyer(&gateway);
    quote_create(&registry, "<fee>250</fee>");
    registry.always(INFO, sponsored("2090-03-01", ""));
    member
        .send(create().with("price.max", 250))
        .assert_billed("-250.00", "750.00");
    let renewed_until = |day: &str, answer: Act| {
        let grace = format!("<infData xmlns='{GRACE}'><rgpStatus s='autoRenewPeriod'/></infData>");
        registry.always(CHECK, answer);
        registry.always(
            INFO,
            sponsored(day, &format!("<extension>{grace}</extension>")),
        );
    };
    let at = |fee: &str| {
        check_answer(
            false,
            &quote("EUR", &command("renew", 1, &format!("<fee>{fee}</fee>"))),
        )
    };

    renewed_until("2091-03-01", at("80"));
    let shown = format!(
        "<name>{NAME}</name><roid>D1-EX</roid><clID>{CLIENT_ID}</clID>\
         <exDate>2091-03-01T00:00:00Z</exDate>"
    );
    let change = "<extension><changeData xmlns='urn:ietf:params:xml:ns:changePoll-1.0'>\
                  <operation>autoRenew</operation><date>2090-03-01T00:00:00Z</date>\
                  <svTRID>srv-9</svTRID><who>Batch</who></changeData></extension>";
    registry.queue("7", &(xml::data(xml::DOMAIN, "infData", &shown) + change));
    let next = || Some(member.send(poll("request"))).filter(|message| message.code() != 13000);
    wait_for("a message", next).assert_field("msg.account.change", "-80.00");

    // A command finds the next years, though it is itself refused. A low quote, or none, leaves
    // the list price.
    for (day, answer, balance) in [
        ("2092-03-01", at("95.5"), "574.50"),
        ("2093-03-01", at("4"), "564.50"),
        ("2094-03-01", xml::say(2306), "554.50"),
    ] {
        renewed_until(day, answer);
        let stale = domain_renew(NAME).with("expiration.date", "2090-03-01");
        member.send(stale).assert_refused(23006, "expiration.date");
        member.assert_balance(balance);
    }
}

#[test]
fn a_restore_is_quoted_with_the_year_that_it_adds() {
    let (registry, gateway) = deploy(&[FEE, GRACE]);
    let member = buyer(&gateway);
    let redemption = format!(
        "<extension><infData xmlns='{GRACE}'><rgpStatus s='redemptionPeriod'/></infData></extension>"
    );
    let restore = "<command name='restore'><fee>70</fee></command>";
    let commands = restore.to_owned() + &command("renew", 1, "<fee>25</fee>");
    registry.always(CHECK, check_answer(false, &quote("EUR", &commands)));
    registry.always(INFO, sponsored("2091-03-01", ""));

    registry.once(INFO, sponsored("2090-03-01", &redemption));
    let refusal = member.send(domain("restore", NAME).with("price.max", 70));
    refusal
        .assert_refused(23006, "price.max")
        .assert_mentions("95.00 EUR");
    registry.once(INFO, sponsored("2090-03-01", &redemption));
    member
        .send(domain("restore", NAME).with("price.max", 95))
        .assert_billed("-95.00", "905.00");

    assert_eq!(agreed(&registry, "<domain:update"), ["EUR 70"]);
}

#[test]
fn without_the_extension_no_frame_asks_and_price_max_still_holds() {
    let (registry, gateway) = deploy(&[GRACE]);
    let member = buyer(&gateway);

    member
        .send(create().with("price.max", "9.99"))
        .assert_refused(23006, "price.max");
    member
        .send(create().with("price.max", "10,00"))
        .fault(20005, "price.max");
    member
        .send(create().with("price.max", 10))
        .assert_billed("-10.00", "990.00");

    assert_eq!(registry.received(CREATE).len(), 1);
    assert!(registry.received(CHECK).is_empty() && registry.received(FEE).is_empty());
}

#[test]
fn the_embedded_registry_neither_offers_nor_takes_fees() {
    let registry = Scripted::before_a_real_registry("");
    let gateway = registry.gateway("");
    gateway.member("M-1", 100).domain(NAME);
    assert!(
        registry.received(FEE).is_empty(),
        "its greeting offers fees"
    );

    let answer = registry.send_as_registrar(&format!(
        "<check><check xmlns='{}'><name>{NAME}</name></check></check>\
         <extension><check xmlns='{FEE}'><command name='renew'/></check></extension>",
        xml::DOMAIN
    ));

    assert!(answer.contains("code=\"2103\""), "{answer}");
}
