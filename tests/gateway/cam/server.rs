//! The embedded core, as a registrar's own client meets it.

use super::*;

fn core(settings: &str) -> Gateway {
    cam(settings).embedded().epp().flags(&["--sandbox"]).start()
}

fn table(tag: &str, unicode: &str) -> String {
    format!("<data xmlns='{IDN}'><table>{tag}</table><uname>{unicode}</uname></data>")
}

fn question(name: &str, command: &str, years: u8) -> String {
    format!(
        "<domain><name>{name}</name><command>{command}</command>\
         <period unit='y'>{years}</period></domain>"
    )
}

fn host(name: &str, addresses: u8) -> String {
    let addresses: String = (0..addresses)
        .map(|number| format!("<addr>192.0.2.{number}</addr>"))
        .collect();
    xml::object("host", "create", &format!("<name>{name}</name>{addresses}"))
}

fn renew(name: &str, day: &str, years: u8) -> String {
    let rest = format!("<curExpDate>{day}</curExpDate><period unit='y'>{years}</period>");
    xml::domain("renew", name, &rest)
}

#[test]
fn it_greets_with_its_own_services_and_seats_five() {
    let gateway = core("");
    gateway.add_registrar("alpha", &[]);
    let greeting = gateway.epp().greeting;
    let objects = ["domain", "host", "contact"].map(xml::uri);
    assert_eq!(
        greeting.all("objURI"),
        [&objects[..], &[BALANCE.into(), LOW_BALANCE.into()]].concat()
    );
    assert_eq!(
        greeting.all("extURI"),
        [&xml::uri("secDNS"), &xml::uri("rgp"), LAUNCH, FEE, IDN]
    );
    let login = xml::login("alpha", EPP_PASSWORD, &[xml::uri("emailFwd")], &[]);
    gateway.epp().send(login).assert_code(2307);

    let _five: Vec<_> = (0..5).map(|_| gateway.epp().logged_in("alpha")).collect();
    gateway
        .epp()
        .log_in("alpha", EPP_PASSWORD)
        .assert_code(2502);
}

#[test]
fn it_holds_objects_to_its_rules() {
    let gateway = core("");
    let mut client = registrar(&gateway, "alpha", &[]);
    let plain = create("plain.shop", "alpha", "");
    for password in [
        "a.b!1",
        "Seventeen.chars!1",
        "One.special1",
        "No.digits!",
        "A-dash.too!1",
        "",
    ] {
        client
            .send(plain.replace(SECRET, password))
            .assert_code(2306);
        client
            .send(xml::contact_create("other").replace(AUTHINFO, password))
            .assert_code(2306);
    }
    client
        .send(plain.replace("<contact type='billing'>alpha</contact>", ""))
        .assert_code(2003);
    client
        .send(plain.replace(SECRET, "$;1abc"))
        .assert_code(1000);
    for (id, code) in [("second", 1000), ("third", 1000), ("fourth", 2306)] {
        client
            .send(xml::contact_create(id).replace(AUTHINFO, SECRET))
            .assert_code(1000);
        let add = format!("<add><contact type='tech'>{id}</contact></add>");
        client
            .send(xml::domain("update", "plain.shop", &add))
            .assert_code(code);
    }
    let signing = |life: &str, algorithm: u8| {
        let record = format!(
            "<dsData><keyTag>7</keyTag><alg>{algorithm}</alg><digestType>2</digestType>\
             <digest>{}</digest></dsData>",
            "AB".repeat(32)
        );
        let data = format!(
            "<create xmlns='{}'>{life}{record}</create>",
            xml::uri("secDNS")
        );
        create("signed.shop", "alpha", &data)
    };
    client.send(signing("", 13)).assert_code(2306);
    client
        .send(signing("<maxSigLife>600</maxSigLife>", 8))
        .assert_code(2102);
    client.send(signing("", 4)).assert_code(1000);

    let long = |last| format!("{0}.{0}.{0}.{1}.net", "a".repeat(63), "b".repeat(last));
    client.send(host(&long(28), 0)).assert_code(2306);
    client.send(host(&long(27), 0)).assert_code(1000);
    for (addresses, code) in [(0, 2003), (14, 2306), (13, 1000)] {
        client
            .send(host("ns.plain.shop", addresses))
            .assert_code(code);
    }
    let delegate = |verb| format!("<{verb}><ns><hostObj>ns.plain.shop</hostObj></ns></{verb}>");
    for name in ["plain.shop", "signed.shop"] {
        client
            .send(xml::domain("update", name, &delegate("add")))
            .assert_code(1000);
    }
    client
        .send(xml::domain("delete", "plain.shop", ""))
        .assert_code(2305);
    client
        .send(xml::domain("update", "signed.shop", &delegate("rem")))
        .assert_code(1000);
    client
        .send(xml::domain("delete", "plain.shop", ""))
        .assert_code(1000);
    client
        .send(xml::object("host", "info", "<name>ns.plain.shop</name>"))
        .assert_code(2303);
}

#[test]
fn an_internationalized_name_needs_a_table_that_has_its_letters() {
    let gateway = core("");
    let mut client = registrar(&gateway, "alpha", &[]);
    client.send(create(GREEN, "alpha", "")).assert_code(2003);
    for (name, tag, unicode, code) in [
        (GREEN, "ELVISH", "grüne.shop", 2306),
        (GREEN, "RU", "grüne.shop", 2306),
        (GREEN, "GER", "grune.shop", 2005),
        ("xn--strae-oqa.shop", "GER", "straße.shop", 2306),
        ("xn--l-0ga.shop", "GER", "öl.shop", 2306),
        ("ascii.shop", "GER", "ascii.shop", 2306),
        (GREEN, "ger", "grüne.shop", 1000),
    ] {
        client
            .send(create(name, "alpha", &table(tag, unicode)))
            .assert_code(code);
    }
    let shown = client.send(xml::domain("info", GREEN, ""));
    assert_eq!(
        [shown.get("table"), shown.get("uname")],
        ["GER", "grüne.shop"]
    );
}

#[test]
fn a_premium_name_costs_its_quote_all_its_life() {
    let gateway = core("policy.low_balance = '200'");
    let mut alpha = registrar(&gateway, "alpha", &["--credit", "500"]);
    let mut beta = registrar(&gateway, "beta", &[]);
    let questions = [
        ("gold.shop", "create", 1),
        ("gold.shop", "renew", 5),
        ("tin.shop", "restore", 1),
    ];
    let questions = questions
        .map(|(name, command, years)| question(name, command, years))
        .concat();
    let asking = extension(&format!("<check xmlns='{FEE}'>{questions}</check>"));
    let quoted = alpha
        .send(xml::check("domain", &["gold.shop"]) + &asking)
        .assert_code(1000);
    assert_eq!(quoted.attributes("name", "avail"), ["1"]);
    assert_eq!(quoted.all("fee"), ["240.00", "150.00", "40.00"]);
    assert_eq!(quoted.all("class"), ["premium", "premium", "standard"]);
    assert_eq!(quoted.all("period"), ["1", "5", "1"]);

    let buy = |agreed: &str| create("gold.shop", "alpha", agreed);
    alpha.send(buy("")).assert_code(2003);
    alpha
        .send(buy(&agreement("create", "239.99")))
        .assert_code(2004);
    alpha
        .send(buy(&agreement("create", "240").replace("USD", "EUR")))
        .assert_code(2004);
    let expiry = alpha
        .send(buy(&agreement("create", "240.0000")))
        .assert_code(1000)
        .get("exDate");
    let renewal = |years, fee| {
        renew("gold.shop", &expiry[..10], years) + &extension(&agreement("renew", fee))
    };
    alpha.send(renewal(2, "60")).assert_code(2306);
    alpha.send(renewal(1, "30")).assert_code(1000);
    let asking = extension(&format!(
        "<info xmlns='{FEE}'><command>transfer</command></info>"
    ));
    assert_eq!(
        alpha
            .send(xml::domain("info", "gold.shop", "") + &asking)
            .get("fee"),
        "25.00"
    );
    alpha.send(xml::POLL).assert_code(1300);

    gateway.advance("61d");
    alpha
        .send(xml::domain("delete", "gold.shop", ""))
        .assert_code(1001);
    let request = format!(
        "<update xmlns='{}'><restore op='request'/></update>",
        xml::uri("rgp")
    );
    let restore = |fee: &str| {
        xml::domain("update", "gold.shop", "<chg/>") + &extension(&(request.clone() + fee))
    };
    alpha.send(restore("")).assert_code(2003);
    alpha
        .send(restore(&agreement("update", "90")))
        .assert_code(1000);
    assert_eq!(
        alpha
            .send(xml::domain("info", "gold.shop", ""))
            .attributes("status", "s"),
        ["inactive"]
    );

    let account = alpha
        .send(format!("<info><info xmlns='{BALANCE}'/></info>"))
        .assert_code(1000);
    let figures =
        ["creditLimit", "balance", "availableCredit", "fixed"].map(|name| account.get(name));
    assert_eq!(figures, ["0.00", "110.00", "110.00", "200.00"]);
    let warning = alpha.send(xml::POLL).assert_code(1301);
    assert_eq!(warning.attributes("msgQ", "count"), ["1"]);
    assert_eq!(
        [warning.get("registrarName"), warning.get("availableCredit")],
        ["alpha", "140.00"]
    );
    alpha
        .send(xml::acknowledge(&warning.attributes("msgQ", "id")[0]))
        .assert_code(1000);

    let transfer = xml::domain_transfer("request", "gold.shop", Some(SECRET));
    beta.send(&transfer).assert_code(2003);
    beta.send(transfer + &extension(&agreement("transfer", "25")))
        .assert_code(1001);
    alpha
        .send(xml::domain_transfer("approve", "gold.shop", None))
        .assert_code(1000);
    assert_eq!(
        beta.send(xml::POLL).all("msg")[1],
        "DOMAIN_TRANSFER_SUCCESSFUL; TRANSFER alpha to beta"
    );
    assert_eq!(alpha.send(xml::POLL).attributes("msgQ", "count"), ["2"]);
    let new_password = beta.send(xml::domain("info", "gold.shop", "")).get("pw");
    beta.send(create("again.shop", "beta", "").replace(SECRET, &new_password))
        .assert_code(1000);
}

#[test]
fn without_premium_handling_a_premium_name_is_never_available() {
    let gateway = core("policy.sell_premium = false");
    let mut client = registrar(&gateway, "alpha", &[]);
    assert!(!client.greeting.all("extURI").contains(&FEE.into()));
    let checked = client.send(xml::check("domain", &["gold.shop", "tin.shop"]));
    assert_eq!(checked.attributes("name", "avail"), ["0", "1"]);
    client
        .send(create("gold.shop", "alpha", ""))
        .assert_code(2306);
}
