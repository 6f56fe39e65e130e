//! The zone, and a registrar's lists.

use super::*;

fn export(gateway: &Gateway, arguments: &str) -> Finished {
    gateway.run(
        &["export"]
            .into_iter()
            .chain(arguments.split(' '))
            .collect::<Vec<_>>(),
    )
}

/// These columns of each row below the heading.
fn columns(gateway: &Gateway, arguments: &str, wanted: &[&str]) -> Vec<String> {
    let text = export(gateway, arguments).success();
    let mut rows = text.lines().map(|line| line.split(',').collect::<Vec<_>>());
    let heading = rows.next().unwrap();
    let place = |name| heading.iter().position(|column| column == name).unwrap();
    rows.map(|row| {
        wanted
            .iter()
            .map(|column| row[place(column)])
            .collect::<Vec<_>>()
            .join(",")
    })
    .collect()
}

#[test]
fn the_zone_has_what_resolves_and_only_the_glue_that_it_needs() {
    let other = "[[registry]]\nid = 'dotTwo'\ntlds = ['two']";
    let gateway = registry()
        .registry("policy.add_grace_days = 0")
        .configuration(other)
        .start();
    let member = gateway.member(MEMBER, 200);
    signed(&member, "signed.shop");
    let key = [
        ("dnssec.ds.1.key.flags", "257"),
        ("dnssec.ds.1.key.protocol", "3"),
        ("dnssec.ds.1.key.alg", "13"),
        ("dnssec.ds.1.key.pubkey.base64", KEY),
    ];
    delegated(&member, "keyed.shop", &key);
    for name in ["held.shop", "barred.shop"] {
        delegated(&member, name, &[]);
    }
    member.domain("inactive.shop");
    member
        .send(host_create("spare.signed.shop").with("host.addr.1.value", "192.0.2.2"))
        .assert_ok();
    for (name, server) in [
        ("deleted.shop", "spare.signed.shop"),
        ("lame.shop", "ns.held.shop"),
    ] {
        member
            .send(domain_create(name, &member.contact()).with_name_servers(&[server]))
            .assert_ok();
    }
    member.send(domain("delete", "deleted.shop")).assert_ok();
    hold(&member, "held.shop");
    gateway
        .run(&["registry", "status", "barred.shop", "--add", "serverHold"])
        .success();

    let options = "--name-server a.nic.shop=192.0.2.53 --name-server b.example.net \
                   --hostmaster dns.team@example.net --serial 7 --ttl 60";
    let zone = export(&gateway, &format!("zone .SHOP {options}")).success();

    let expected = [
        "$ORIGIN shop.",
        "$TTL 60",
        r"shop. IN SOA a.nic.shop. dns\.team.example.net. 7 1800 900 1209600 900",
        "shop. IN NS a.nic.shop.",
        "a.nic.shop. IN A 192.0.2.53",
        "shop. IN NS b.example.net.",
        "keyed.shop. IN NS ns.keyed.shop.",
        DS_OF_KEY,
        "ns.keyed.shop. IN A 192.0.2.1",
        "lame.shop. IN NS ns.held.shop.",
        "signed.shop. IN NS ns.signed.shop.",
        &format!("signed.shop. IN DS 4711 13 2 {DIGEST}"),
        "ns.signed.shop. IN A 192.0.2.1",
        "ns.signed.shop. IN AAAA 2001:db8::1",
        "; end of shop.",
    ];
    assert_eq!(zone.lines().collect::<Vec<_>>(), expected);
    assert!(!export(&gateway, "zone two").success().contains("shop"));
    assert_eq!(columns(&gateway, "domains gateway", &["domain"]).len(), 7);
    for (arguments, cause) in [
        ("zone", "shop, two"),
        ("zone cam", "shop, two"),
        ("zone shop --name-server a.nic.shop", "needs its address"),
        (
            "zone shop --name-server a.example=192.0.2.1",
            "outside the zone",
        ),
        ("zone shop --hostmaster nobody", "hostmaster@example.net"),
    ] {
        export(&gateway, arguments)
            .assert_failure(cause)
            .assert_hides("SOA");
    }
}

#[test]
fn a_registrar_gets_its_own_domains_and_each_month_its_own_entries() {
    let gateway = registry().epp().flags(&["--sandbox"]).start();
    let day = |text: &str| gateway.advance_to(format!("{text}T12:00:00Z").parse().unwrap());
    day("2090-01-31");
    gateway.add_registrar("Alpha", &["--credit", "100"]);
    let mut alpha = gateway.epp().logged_in("Alpha");
    let mut beta = gateway.registrar("beta");
    alpha.send(xml::contact_create("kim")).assert_code(1000);
    beta.send(xml::contact_create("lee")).assert_code(1000);
    alpha
        .send(xml::domain_create("one.shop", "kim"))
        .assert_code(1000);
    day("2090-02-01");
    beta.send(xml::domain_create("other.shop", "lee"))
        .assert_code(1000);
    for name in ["xn--grn-ioa.shop", "gone.shop"] {
        alpha
            .send(xml::domain_create(name, "kim"))
            .assert_code(1000);
    }
    alpha
        .send(xml::domain("delete", "gone.shop", ""))
        .assert_code(1000);
    day("2090-03-31");
    gateway
        .run(&["registrar", "credit", "alpha", "5"])
        .success();

    assert_eq!(
        columns(
            &gateway,
            "domains ALPHA",
            &["domain", "unicode", "statuses", "registrant"]
        ),
        [
            "one.shop,,inactive,kim",
            "xn--grn-ioa.shop,grün.shop,inactive,kim"
        ]
    );
    export(&gateway, "domains alpha").assert_hides(AUTHINFO);
    assert_eq!(
        columns(&gateway, "accountings alpha", &["balance"]),
        ["100.00", "90.00", "80.00", "70.00", "80.00", "85.00"]
    );
    assert_eq!(
        columns(
            &gateway,
            "accountings alpha --month 2090-01",
            &["cause", "object", "change"]
        ),
        ["credit,,100.00", "create,one.shop,-10.00"]
    );
    assert_eq!(
        columns(
            &gateway,
            "statement alpha --format csv",
            &["month", "item", "entries", "amount"]
        ),
        [
            "2090-02,opening balance,0,90.00",
            "2090-02,create,2,-20.00",
            "2090-02,create refund,1,10.00",
            "2090-02,closing balance,3,80.00"
        ]
    );
    for (arguments, cause) in [
        ("domains nobody", "no registrar"),
        ("accountings gateway", "eppgate statement MEMBER"),
        ("statement alpha --month 2090-13", "like 2027-05"),
        ("statement alpha --month 2090-04", "has not begun"),
    ] {
        export(&gateway, arguments).assert_failure(cause);
    }
}
