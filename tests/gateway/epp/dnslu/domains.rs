//! A domain's life, from its pending creation to the end of its quarantine.

use super::*;

#[test]
fn a_creation_is_checked_at_once_and_charged_when_it_is_carried_out() {
    let gateway = sandbox("village_names = ['wiltz', 'esch'], idn = true");
    let mut alpha = equipped(&gateway, "alpha");
    let mut beta = gateway.registrar("beta");
    let order = create("moien.shop", TWO_SERVERS);
    for (right, wrong, code) in [
        ("moien", "mo", 2306),
        ("moien", "xn--caf-dma", 2003),
        ("<ns>", "<period unit='y'>1</period><ns>", 2306),
        ("<hostObj>a.servers.example</hostObj>", "", 2004),
        (">holder<", ">admin<", 2306),
        (">tech<", ">holder<", 2306),
        ("<contact type='tech'>tech</contact>", "", 2003),
    ] {
        alpha.send(order.replace(right, wrong)).assert_code(code);
    }
    beta.send(&order).assert_code(2303);
    let accepted = alpha.send(&order).assert_code(1001);
    assert!(accepted.all("exDate").is_empty());
    assert_eq!(statuses(&mut alpha, "moien.shop"), "pendingCreate");
    alpha
        .send(xml::domain("delete", "moien.shop", ""))
        .assert_code(2304);
    alpha
        .send(reserve("xn--caf-dma.shop").replace("<status", "<idn>café.shop</idn><status"))
        .assert_code(1001);
    alpha.send(reserve("wiltz.shop")).assert_code(1001);
    let check = beta.send(xml::check(
        "domain",
        &["moien.shop", "wiltz.shop", "esch.shop"],
    ));
    assert_eq!(check.attributes("name", "avail").concat(), "001");
    assert_eq!(
        check.all("reason"),
        ["In use", "Village name, in use", "Village name"]
    );
    alpha.send(reserve("esch.shop")).assert_code(1001);
    assert_balance(&gateway, "alpha", "100.00");

    gateway.restart();
    gateway.advance("1m");
    let mut alpha = gateway.epp().logged_in("alpha");
    gateway
        .run(&["registry", "answer", "moien.shop", "approve"])
        .assert_failure("nothing waits");
    gateway
        .run(&[
            "registry",
            "answer",
            "esch.shop",
            "reject",
            "--reason",
            "No town",
        ])
        .success();
    gateway
        .run(&["registry", "answer", "wiltz.shop", "approve"])
        .success();
    gateway.advance("1m");
    let created = notice(&mut alpha, 13, "moien.shop");
    assert_eq!(
        (created.get("clTRID"), created.get("svTRID")),
        (accepted.get("clTRID"), accepted.get("svTRID"))
    );
    assert_eq!(
        created.get("exDate"),
        info(&mut alpha, "moien.shop").get("exDate")
    );
    notice(&mut alpha, 14, "xn--caf-dma.shop");
    assert_eq!(notice(&mut alpha, 15, "esch.shop").get("reason"), "No town");
    notice(&mut alpha, 14, "wiltz.shop");
    assert_eq!(info(&mut alpha, "xn--caf-dma.shop").get("idn"), "café.shop");
    assert_eq!(
        statuses(&mut alpha, "wiltz.shop"),
        "inactive serverTradeProhibited"
    );
    alpha
        .send(xml::domain("info", "esch.shop", ""))
        .assert_code(2303);
    assert!(
        info(&mut gateway.epp().logged_in("beta"), "moien.shop")
            .all("registrant")
            .is_empty()
    );
    assert_balance(&gateway, "alpha", "70.00");
}

#[test]
fn a_domain_renews_itself_until_it_is_deleted_and_can_be_restored_for_a_month() {
    let gateway = sandbox("unused_days = 5000");
    let mut alpha = equipped(&gateway, "alpha");
    let mut beta = gateway.registrar("beta");
    register(&gateway, &mut alpha, "moien.shop");
    let delete = |content: &str| {
        xml::domain("delete", "moien.shop", "")
            + &ext(&format!("<delete><domain>{content}</domain></delete>"))
    };
    let delete_in = |days: i64| {
        let date = gateway.advance("0s") + jiff::SignedDuration::from_hours(24 * days);
        delete(&format!("<op>setDate</op><delDate>{date}</delDate>"))
    };
    let restore = "<restore><domain><name>moien.shop</name></domain></restore>";
    alpha.send(delete("<op>cancel</op>")).assert_code(2304);
    alpha.send(delete_in(-1)).assert_code(2004);
    beta.send(delete_in(3)).assert_code(2201);
    alpha.send(delete_in(3)).assert_code(1000);
    assert_eq!(info(&mut alpha, "moien.shop").all("delDate").len(), 1);
    alpha.send(delete("<op>cancel</op>")).assert_code(1000);
    own_command(&mut alpha, restore).assert_code(2304);
    gateway.advance("1y");
    notice(&mut alpha, 22, "moien.shop");

    alpha.send(delete_in(3)).assert_code(1000);
    gateway.advance("3d");
    notice(&mut alpha, 16, "moien.shop");
    assert_eq!(statuses(&mut beta, "moien.shop"), "pendingDelete");
    own_command(&mut beta, restore).assert_code(2201);
    own_command(&mut alpha, restore).assert_code(1000);
    assert_eq!(info(&mut alpha, "moien.shop").all("hostObj"), TWO_SERVERS);
    assert_balance(&gateway, "alpha", "30.00");

    let add = |status| {
        xml::domain(
            "update",
            "moien.shop",
            &format!("<add><status s='{status}'/></add>"),
        )
    };
    alpha.send(add("clientUpdateProhibited")).assert_code(2306);
    alpha.send(add("clientRenewProhibited")).assert_code(1000);
    gateway.advance("1y");
    notice(&mut alpha, 16, "moien.shop");
    own_command(&mut alpha, restore).assert_code(2104);
    gateway.advance("30d");
    notice(&mut alpha, 23, "moien.shop");
    alpha
        .send(contact("delete", "holder", ""))
        .assert_code(1000);
    assert_balance(&gateway, "alpha", "30.00");
}
