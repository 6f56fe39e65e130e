//! The rules that show only between registrars or over time. The others are tested in the core.

use super::*;

fn grace(reply: &EppReply) -> Vec<String> {
    reply.attributes("rgpStatus", "s")
}

#[test]
fn a_renewal_adds_exactly_its_period_and_starts_a_grace_period() {
    let gateway = registry().flags(&["--sandbox"]).start();
    let mut alpha = gateway.registrar("alpha");
    let expiry = register(&mut alpha, "renewed.shop").get("exDate");
    assert_eq!(grace(&info(&mut alpha, "renewed.shop")), ["addPeriod"]);
    gateway.advance("6d");
    let period = format!(
        "<curExpDate>{}</curExpDate><period unit='y'>2</period>",
        &expiry[..10]
    );
    let renew = xml::domain("renew", "renewed.shop", &period);

    alpha.send(&renew).assert_code(1000);

    alpha.send(&renew).assert_code(2306);
    let shown = info(&mut alpha, "renewed.shop");
    let year: u32 = expiry[..4].parse().unwrap();
    assert_eq!(shown.get("exDate"), format!("{}{}", year + 2, &expiry[4..]));
    assert_eq!(grace(&shown), ["renewPeriod"]);
}

#[test]
fn a_transfer_moves_the_domain_and_its_hosts_and_replaces_the_code() {
    let gateway = registry().flags(&["--sandbox"]).start();
    let mut alpha = gateway.registrar("alpha");
    let mut beta = gateway.registrar("beta");
    register(&mut alpha, "moved.shop");
    let host = |verb| xml::object("host", verb, "<name>ns.moved.shop</name>");
    alpha.send(host("create")).assert_code(1000);
    gateway.advance("61d");
    let request = |password| xml::domain_transfer("request", "moved.shop", Some(password));

    beta.send(request("a-wrong-code")).assert_code(2202);
    beta.send(request(AUTHINFO)).assert_code(1001);
    assert_eq!(alpha.send(xml::POLL).get("trStatus"), "pending");
    let statuses = info(&mut alpha, "moved.shop").attributes("status", "s");
    assert!(statuses.contains(&"pendingTransfer".into()));
    alpha
        .send(xml::domain_transfer("approve", "moved.shop", None))
        .assert_code(1000);

    let shown = info(&mut beta, "moved.shop");
    assert_eq!(
        [shown.get("clID"), beta.send(host("info")).get("clID")],
        ["beta"; 2]
    );
    assert_eq!(grace(&shown), ["transferPeriod"]);
    assert_ne!(shown.get("pw"), AUTHINFO);
}

#[test]
fn a_registrar_cannot_reach_a_members_objects_nor_a_member_its() {
    let gateway = Gateway::builder().epp().start();
    let member = gateway.member("M-1", 20);
    let mut alpha = gateway.registrar("alpha");
    member.domain("members.shop");
    register(&mut alpha, "outside.shop");

    alpha
        .send(xml::domain("delete", "members.shop", ""))
        .assert_code(2201);
    member
        .send(domain("delete", "outside.shop"))
        .assert_code(22001);

    let shown = info(&mut alpha, "members.shop");
    assert_eq!(
        (shown.get("clID"), shown.all("pw")),
        (gateway.client_id().into(), vec![])
    );
    member
        .send(domain_create("outside.shop", &member.contact()))
        .assert_code(23002);
    member.assert_balance("10.00");
}
