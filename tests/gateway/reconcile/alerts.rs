//! Alerts in the console, the metrics and on the command line.

use super::*;

#[test]
fn an_alert_is_shown_until_it_is_closed_and_kept_until_it_is_old() {
    let (registry, gateway) = silent_registry("");
    let member = gateway.member("M-1", 100);
    let operator = gateway.member_with("S-1", &["--secretariat"]);
    for name in ["first.shop", "second.shop"] {
        member.domain(name);
        let held = domain("status.modify", name).with("domain.status.add", "secretariat-hold");
        operator
            .send(held.with("effective.member.id", "M-1"))
            .assert_ok();
        by_hand(
            &registry,
            "update",
            name,
            "<rem><status s='clientHold'/></rem>",
        );
    }
    reconcile(&gateway, &["--repair"], 1);
    let alerts = |flags: &[&str]| gateway.run(&[&["alerts"], flags].concat()).success();
    let console = operator.console();

    assert!(metrics(&gateway).contains("\neppgate_alerts_open 2\n"));
    console
        .page("alerts")
        .assert_shows("domain first.shop")
        .assert_shows("secretariat-hold");
    member.console().get("alerts").assert_status(403);

    console
        .submit("alerts", &[("deed", "close"), ("alert", "1")])
        .assert_status(303);
    console
        .page("alerts")
        .assert_hides("first.shop")
        .assert_shows("second.shop");
    console.page("alerts?closed=1").assert_shows("first.shop");
    let open = alerts(&["--format", "json"]);
    assert!(open.contains("\"object\": \"domain second.shop\"") && !open.contains("first.shop"));
    gateway
        .run(&["alerts", "close", "1"])
        .assert_failure("no alert 1 is open");
    assert_eq!(alerts(&["close", "--all"]), "alerts closed: 1\n");
    assert!(metrics(&gateway).contains("\neppgate_alerts_open 0\n"));

    gateway.advance("89d");
    assert!(alerts(&["--all"]).contains("first.shop"));
    gateway.advance("2d");
    assert_eq!(alerts(&["--all", "--format", "json"]), "[]\n");
}
