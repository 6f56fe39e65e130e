//! Who may take or block a name, as outside registrars meet it.

use super::protections::protect;
use super::*;

#[test]
fn a_check_says_what_a_create_would() {
    let settings = "policy.reserved_names = ['root']\npolicy.premium.top.create = '75'";
    let gateway = registry().registry(settings).start();
    let mut alpha = gateway.registrar("alpha");
    alpha.send(xml::contact_create("alpha")).assert_code(1000);
    let form = "<extension><create xmlns='urn:ietf:params:xml:ns:launch-1.0' type='application'>\
                <phase>open</phase></create></extension>";
    for name in ["wanted.shop", "lot.shop", "lot.shop"] {
        alpha
            .send(xml::domain_create(name, "alpha") + form)
            .assert_code(1001);
    }
    gateway
        .run(&["registry", "auction", "open", "lot.shop"])
        .success();

    for (label, reason) in [
        ("root", "Reserved"),
        ("top", "Premium name"),
        ("wanted", "Applied for"),
        ("lot", "Being auctioned"),
    ] {
        let address = format!("x@{label}.shop");
        assert_eq!(
            alpha
                .send(xml::check("emailFwd", &[&address]))
                .get("reason"),
            reason
        );
        alpha
            .send(address_create(&address, "alpha"))
            .assert_code(2306);
        let check = xml::object(
            "defReg",
            "check",
            &format!("<name level='premium'>{label}</name>"),
        );
        assert_eq!(alpha.send(check).get("reason"), reason);
        alpha.send(protect(label)).assert_code(2306);
    }
    assert_eq!(
        alpha
            .send(xml::check("domain", &["lot.shop"]))
            .get("reason"),
        "Being auctioned"
    );
    alpha
        .send(xml::domain_create("lot.shop", "alpha"))
        .assert_code(2302);

    alpha
        .send(xml::domain_create("wanted.shop", "alpha"))
        .assert_code(1000);
    let changes = ["-10.00", "-10.00", "-10.00", "-10.00", "10.00"];
    assert_eq!(ledger(&gateway, "alpha"), changes);
}
