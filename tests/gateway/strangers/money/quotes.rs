//! Registries that quote nothing for a registered name.

use super::*;

const FEE: &str = "urn:ietf:params:xml:ns:epp:fee-1.0";
const CHECK: &str = "<domain:check";

fn fees(name: &str, is_free: bool, content: &str) -> Act {
    let data = xml::data(
        DOMAIN,
        "chkData",
        &format!("<cd><name avail='{is_free}'>{name}</name></cd>"),
    );
    let extension = format!(
        "<extension><chkData xmlns='{FEE}'><currency>USD</currency><cd avail='{is_free}'>\
         <objID>{name}</objID>{content}</cd></chkData></extension>"
    );
    Act::Say(xml::response(1000, &(data + &extension)))
}

fn priced(name: &str, prices: &[(&str, u32)]) -> Act {
    let command = |(command, fee): &(&str, u32)| {
        format!("<command name='{command}'><period unit='y'>1</period><fee>{fee}</fee></command>")
    };
    fees(name, true, &prices.iter().map(command).collect::<String>())
}

fn unpriced(name: &str) -> Act {
    fees(name, false, "<reason/>")
}

#[test]
fn a_registered_name_without_a_quote_costs_the_list_price() {
    let (registry, gateway) = deploy(&[FEE, GRACE], "");
    let member = gateway.member("M-1", 100);
    registry.once(
        CHECK,
        priced(
            "plain.shop",
            &[("create", 6), ("renew", 6), ("restore", 30)],
        ),
    );
    let mut plain = Shown::new("plain.shop").register(&registry, &member);

    for (answer, balance) in [(unpriced(plain.name), "80.00"), (xml::say(2306), "70.00")] {
        registry.always(CHECK, answer);
        plain = plain.await_renewal(&registry, 1);
        member
            .send(domain_renew(plain.name))
            .assert_billed("-10.00", balance);
    }
    registry.always(CHECK, unpriced(plain.name));
    plain.in_redemption().show_once(&registry);
    plain.extended(1).show(&registry);
    member
        .send(domain("restore", plain.name))
        .assert_ok()
        .assert_billed("-50.00", "20.00");

    let renewals = registry.received("<domain:renew");
    assert!(
        renewals.len() == 2 && !renewals.concat().contains(FEE),
        "{renewals:?}"
    );
}

#[test]
fn a_premium_name_keeps_the_prices_that_were_quoted_with_its_create() {
    let (registry, gateway) = deploy(&[FEE, GRACE], "");
    let member = gateway.member("M-1", 5000);
    let gold = Shown {
        expires: in_days(1),
        ..Shown::new("gold.shop")
    };
    gold.show(&registry);
    let prices = [
        ("create", 900),
        ("renew", 500),
        ("transfer", 500),
        ("restore", 70),
    ];
    registry.once(CHECK, priced(gold.name, &prices));
    registry.always(CHECK, unpriced(gold.name));
    member
        .send(create(gold.name).with("price.max", 900))
        .assert_billed("-900.00", "4100.00");

    let gold = gold.extended(1);
    gold.report(&registry, "autoRenew");
    next_change(&member, gold.name, "autorenew").assert_field("msg.account.change", "-500.00");

    let renew = || domain_renew(gold.name).with("period.value", 2);
    member
        .send(renew())
        .assert_refused(23006, "price.max")
        .assert_mentions("1000.00");
    let gold = gold.await_renewal(&registry, 2);
    member
        .send(renew().with("price.max", 1000))
        .assert_billed("-1000.00", "2600.00");
    assert_eq!(
        xml::texts(&registry.received("<domain:renew")[0], "fee"),
        ["1000.00"]
    );

    gold.show_once(&registry);
    gold.in_redemption().show(&registry);
    member
        .send(domain("delete", gold.name))
        .assert_ok()
        .assert_free();
    gold.in_redemption().show_once(&registry);
    gold.extended(1).show(&registry);
    let restore = domain("restore", gold.name).with("price.max", 570);
    member.send(restore).assert_billed("-570.00", "2030.00");
    member.send(renew()).assert_refused(23006, "price.max");
}

#[test]
fn a_registry_that_quotes_only_the_create_is_asked_for_only_that() {
    let (registry, gateway) = deploy(&[FEE], "quotes = 'create'");
    let member = gateway.member("M-1", 1000);
    let gold = Shown::new("gold.shop");
    gold.show(&registry);
    registry.always("name=\"renew\"", xml::say(2306));
    registry.always(CHECK, priced(gold.name, &[("create", 300)]));
    member
        .send(create(gold.name).with("price.max", 300))
        .assert_billed("-300.00", "700.00");
    let checks = registry.received(CHECK).len();

    gold.await_renewal(&registry, 1);
    member
        .send(domain_renew(gold.name).with("price.max", 500))
        .assert_billed("-300.00", "400.00");
    assert_eq!(registry.received(CHECK).len(), checks);
}

#[test]
fn a_registry_that_is_never_asked_sells_at_the_configured_prices() {
    let premium = "quotes = 'never'\n[registry.policy.premium]\ngold = { renew = '80.00' }";
    let registry = Scripted::start();
    registry.greet_with(xml::greeting(xml::OBJECTS, &[FEE]));
    let settings = registry.table(premium) + "[registry.policy]\nrequired_contacts = []";
    let gateway = Gateway::builder().registry(&settings).start();
    let member = gateway.member("M-1", 100);

    let gold = Shown::new("gold.shop").register(&registry, &member);
    gold.await_renewal(&registry, 1);
    member
        .send(domain_renew(gold.name).with("price.max", 80))
        .assert_billed("-80.00", "10.00");
    assert!(registry.received(CHECK).is_empty());
}

#[test]
fn a_premium_name_keeps_the_price_that_was_quoted_with_its_transfer() {
    let (registry, gateway) = deploy(&[FEE], "");
    let member = gateway.member("M-1", 2000);
    let gold = Shown::new("gold.shop");
    registry.always(
        "<domain:info",
        Shown {
            sponsor: "rival",
            ..gold
        }
        .answer(),
    );
    registry.once(CHECK, priced(gold.name, &[("transfer", 500)]));
    registry.always(CHECK, unpriced(gold.name));
    let pending = format!("<name>{}</name><trStatus>pending</trStatus>", gold.name);
    let pending = xml::response(1001, &xml::data(DOMAIN, "trnData", &pending));
    registry.always("op=\"request\"", Act::Say(pending));
    registry.always("op=\"query\"", xml::say(2101));
    let request = domain("transfer.request", gold.name).with("domain.authinfo", AUTHINFO);
    member
        .send(request.with("price.max", 500))
        .assert_billed("-500.00", "1500.00");

    registry.always("<domain:info", gold.extended(1).answer());

    member
        .send(domain_renew(gold.name))
        .assert_refused(23006, "price.max")
        .assert_mentions("500");
}
