//! A gateway in front of a second eppgate, in every test run.

use super::*;

#[test]
fn a_domain_lives_its_whole_life_at_a_remote_registry() {
    let gateway = Gateway::builder()
        .second_server()
        .flags(&["--sandbox"])
        .start();
    let member = gateway.member("M-1", 100);
    let mut witness = gateway.registrar("witness");
    let create = domain_create("far.shop", &member.contact())
        .with("ns.1.name", "ns.far.shop")
        .with("ns.1.address.1.value", "192.0.2.53");

    let year = member
        .send(create)
        .assert_billed("-10.00", "90.00")
        .expiry_year();
    gateway.restart();
    member
        .send(domain_renew("far.shop"))
        .assert_billed("-10.00", "80.00");
    let shown = info(&mut witness, "far.shop");
    assert_eq!(
        [shown.get("clID"), shown.get("hostObj")],
        [gateway.client_id(), "ns.far.shop"]
    );

    gateway.advance("2y50d");
    member.assert_balance("70.00");
    assert_eq!(
        member.send(domain("inquire", "far.shop")).expiry_year(),
        year + 2
    );

    member
        .send(domain_modify("far.shop", "nameservers"))
        .assert_ok();
    member.send(host("delete", "ns.far.shop")).assert_ok();
    member
        .send(domain("delete", "far.shop"))
        .assert_ok()
        .assert_free();
    member
        .send(domain("restore", "far.shop"))
        .assert_billed("-50.00", "20.00");

    gateway.advance("10d");
    member.send(domain("delete", "far.shop")).assert_ok();
    gateway.advance("36d");
    witness
        .send(xml::domain("info", "far.shop", ""))
        .assert_code(2303);
    member.assert_balance("20.00");
    let owed = gateway
        .run(&["registrar", "list", "--format", "csv"])
        .success();
    assert!(
        owed.contains(&format!("{},-80.00", gateway.client_id())),
        "{owed}"
    );
}
