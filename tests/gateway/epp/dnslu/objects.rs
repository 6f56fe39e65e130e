//! Holders, contacts and hosts.

use super::*;

#[test]
fn contacts_have_types_and_flags_and_belong_to_one_registrar() {
    let gateway = sandbox("");
    let mut alpha = equipped(&gateway, "alpha");
    let mut beta = equipped(&gateway, "beta");
    assert_eq!(alpha.greeting.all("extURI"), [DNSLU]);
    let holder = contact_create("second", "holder_pers");
    for (right, wrong, code) in [
        ("<email>", "<voice>+352.1234</voice><email>", 2306),
        ("</name>", "</name><org>Firm</org>", 2306),
        ("<pc>9510</pc>", "", 2003),
        ("<pc>", "<sp>North</sp><pc>", 2306),
        ("Wiltz", "Łódź", 2306),
        (
            "</type>",
            "</type><disclose><email flag='1'/></disclose>",
            2306,
        ),
        ("holder_pers", "holder", 2005),
    ] {
        alpha.send(holder.replace(right, wrong)).assert_code(code);
    }
    alpha.send(xml::contact_create("untyped")).assert_code(2003);
    alpha
        .send(holder.replace(&xml::authinfo("unused"), ""))
        .assert_code(1000);
    let shown = alpha.send(contact("info", "second", "")).assert_code(1000);
    assert_eq!(shown.get("type"), "holder_pers");
    assert!(shown.all("pw").is_empty() && !shown.get("email").contains("second"));
    beta.send(contact("info", "second", "")).assert_code(2303);
    beta.send(contact("delete", "second", "")).assert_code(2303);
    let check = beta.send(xml::check("contact", &["second", "admin"]));
    assert_eq!(check.attributes("id", "avail"), ["1", "0"]);

    let flags = |changes: &str| {
        contact("update", "admin", "")
            + &ext(&format!("<update><contact>{changes}</contact></update>"))
    };
    let add = "<add><disclose><name flag='1'/><email flag='0'/></disclose></add>";
    let remove = "<rem><disclose><name flag='1'/></disclose></rem>";
    alpha
        .send(flags(&format!("{add}{remove}")))
        .assert_code(2306);
    alpha.send(flags(add)).assert_code(1000);
    alpha
        .send(contact(
            "update",
            "admin",
            "<chg><voice>+352.55</voice></chg>",
        ))
        .assert_code(1000);
    assert_eq!(
        alpha
            .send(contact("info", "admin", ""))
            .attributes("name", "flag"),
        ["1"]
    );
    alpha.send(flags(remove)).assert_code(1000);
    let shown = alpha.send(contact("info", "admin", ""));
    assert_eq!(
        (shown.attributes("name", "flag").len(), shown.get("voice")),
        (0, "+352.55".into())
    );
    assert_eq!(shown.attributes("email", "flag"), ["0"]);
    assert!(
        beta.send(contact("info", "admin", ""))
            .all("voice")
            .is_empty()
    );
}

#[test]
fn hosts_need_no_domain_and_what_no_domain_uses_is_removed() {
    let gateway = sandbox("unused_days = 10");
    let mut alpha = equipped(&gateway, "alpha");
    let mut beta = gateway.registrar("beta");
    let four = "<addr>192.0.2.1</addr>";
    let six = "<addr ip='v6'>2001:db8::1</addr>";
    alpha
        .send(host("create", "ns.other.example", four))
        .assert_code(2306);
    alpha
        .send(host(
            "create",
            "ns.moien.shop",
            &format!("{four}<addr>192.0.2.2</addr>"),
        ))
        .assert_code(2306);
    alpha
        .send(host("create", "ns.moien.shop", &format!("{four}{six}")))
        .assert_code(1000);
    beta.send(host("create", "ns.moien.shop", ""))
        .assert_code(1000);
    let rename = |name| {
        host(
            "update",
            "ns.moien.shop",
            &format!("<chg><name>{name}</name></chg>"),
        )
    };
    beta.send(rename("ns.moien.example")).assert_code(2306);
    beta.send(rename("dns.moien.shop")).assert_code(1000);
    register(&gateway, &mut alpha, "moien.shop");
    assert_eq!(
        info(&mut alpha, "moien.shop").all("host"),
        ["ns.moien.shop"]
    );
    assert_eq!(
        info(&mut beta, "moien.shop").all("host"),
        ["dns.moien.shop"]
    );
    alpha
        .send(host("delete", TWO_SERVERS[0], ""))
        .assert_code(2305);
    alpha
        .send(contact_create("spare", "holder_pers"))
        .assert_code(1000);
    gateway
        .run(&[
            "registry",
            "status",
            "beta/dns.moien.shop",
            "--add",
            "serverDeleteProhibited",
        ])
        .success();
    notice(&mut beta, 0, "dns.moien.shop");

    gateway.advance("5d");
    let swap = "<add><contact type='tech'>admin</contact></add><rem><contact type='tech'>tech</contact></rem>";
    alpha
        .send(xml::domain("update", "moien.shop", swap))
        .assert_code(1000);
    gateway.advance("9d");
    notice(&mut alpha, 17, "ns.moien.shop");
    notice(&mut alpha, 18, "spare");
    alpha.send(xml::POLL).assert_code(1300);
    gateway.advance("1d");
    notice(&mut alpha, 19, "tech");
    beta.send(host("info", "dns.moien.shop", ""))
        .assert_code(1000);
}
