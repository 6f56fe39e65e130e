//! The server's own pass.

use super::*;

#[test]
fn the_server_compares_at_its_pace_goes_on_after_a_restart_and_shows_what_differs() {
    let (registry, gateway) = silent_registry("[reconciliation]\nobjects_per_minute = 1");
    let member = gateway.member("M-1", 100);
    let holder = member.contact();
    let names = ["first.shop", "second.shop", "third.shop"];
    for name in names {
        member.send(domain_create(name, &holder)).assert_ok();
    }
    hold(&registry, "first.shop");
    hold(&registry, "third.shop");
    let before = names.map(|name| registry.received(name).len());
    let asked = || [0, 1, 2].map(|index| registry.received(names[index]).len() - before[index]);
    let await_metric = |line: &str| wait_for(line, || metrics(&gateway).find(line));

    // After its wait it makes up for a minute: the contact, and the first domain.
    gateway.advance("2h");
    await_metric("eppgate_registry_differences{registry=\"dotShop\"} 1");
    gateway.stop();
    assert_eq!(asked(), [1, 0, 0]);

    gateway.advance("10m");
    gateway.serve();
    gateway.advance("10m");
    await_metric("eppgate_registry_compared_seconds{registry=\"dotShop\"}");
    await_metric("eppgate_registry_differences{registry=\"dotShop\"} 2");
    assert_eq!(asked(), [1, 1, 1]);
    assert_eq!(news(&member), [""; 0]);

    let operator = gateway.member_with("S-1", &["--secretariat"]).console();
    let page = operator.page("differences");
    page.assert_shows("domain third.shop")
        .assert_shows("clientHold")
        .assert_hides("second.shop");
    member.console().get("differences").assert_status(403);

    reconcile(&gateway, &["--repair"], 0);
    operator.page("differences").assert_hides("third.shop");
    await_metric("eppgate_registry_differences{registry=\"dotShop\"} 0");
}
