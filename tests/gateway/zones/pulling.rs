//! Zones that come from a master.

use super::master::{Conduct, Master, SECRET};
use super::*;

const WWW: &str = "www.a.shop. A";
const PERMISSION: &str = "private_masters = ['127.0.0.1']";

fn pulled(verb: &str) -> Request {
    zone(verb, "z").with_all(&[
        ("domain.name", "a.shop"),
        (
            "notification",
            "user-deployment,system-deployment,transfer-failure,general-error",
        ),
        ("src.addr.value", "127.0.0.1"),
        ("src.tsig.name", "Key"),
        ("src.tsig.secret", SECRET),
    ])
}

#[test]
fn a_zone_follows_its_master_and_outlasts_it_until_it_expires() {
    let master = Master::start();
    let gateway = sandbox(&format!("master_port = {}\n{PERMISSION}", master.port), "");
    let member = gateway.member("M-1", 0);

    member
        .send(pulled("create").with("src.tsig.secret", "d3Jvbmc="))
        .assert_ok();
    event(&member, "transfer-failure").assert_absent("msg.zone.serial");
    assert_eq!(ask(&gateway, WWW).response_code, ResponseCode::ServFail);
    member
        .send(pulled("modify").with("src.addr.type", "v4"))
        .assert_ok();
    event(&member, "user-deployment").assert_field("msg.zone.serial", "1");
    assert_eq!(answers(&gateway, WWW), ["A 192.0.2.1"]);

    let shown = member.send(zone("inquire", "z"));
    shown
        .assert_field("provider.1.src.1.addr.1.value", "127.0.0.1")
        .assert_hides(SECRET);
    gateway.advance("2h");
    wait_until("a refresh", || {
        let now = member.send(zone("inquire", "z"));
        now.get("refresh.date") != shown.get("refresh.date")
    });

    for conduct in [
        Conduct::Garbling,
        Conduct::LeavingTheEndUnsigned,
        Conduct::BreakingOff,
    ] {
        let served = answers(&gateway, WWW);
        master.state().serial += 1;
        master.state().conduct = conduct;
        gateway.advance("2h");
        event(&member, "transfer-failure");
        assert_eq!(answers(&gateway, WWW), served);

        master.state().conduct = Conduct::Honest;
        gateway.advance("10m");
        let deployed = event(&member, "system-deployment");
        assert_eq!(
            answers(&gateway, WWW),
            [format!("A 192.0.2.{}", deployed.get("msg.zone.serial"))]
        );
    }

    master.state().serial += 1;
    master.state().conduct = Conduct::BreakingOff;
    gateway.advance("2h");
    event(&member, "transfer-failure");
    gateway.advance("1d");
    event(&member, "general-error");
    assert_eq!(ask(&gateway, WWW).response_code, ResponseCode::ServFail);
    assert!(!gateway.log().contains(SECRET));
    let console = member.console();
    console.page("zones").assert_shows("failing");
    console
        .page("command?id=1")
        .assert_shows("src.tsig.secret")
        .assert_hides(SECRET);
}

#[test]
fn a_private_master_needs_the_operators_permission_each_time() {
    let master = Master::start();
    let gateway = sandbox(&format!("master_port = {}\n{PERMISSION}", master.port), "");
    let member = gateway.member("M-1", 0);
    member.send(pulled("create")).assert_ok();
    event(&member, "user-deployment");

    let file = gateway.data().join("eppgate.toml");
    std::fs::write(
        &file,
        std::fs::read_to_string(&file)
            .unwrap()
            .replace(PERMISSION, ""),
    )
    .unwrap();
    gateway.restart();

    for address in ["127.0.0.1", "::ffff:127.0.0.1"] {
        let modify = pulled("modify").with("src.addr.value", address);
        member.send(modify).assert_refused(23006, "src.addr.value");
    }
    gateway.advance("2h");
    event(&member, "transfer-failure").assert_mentions("private_masters");
    assert_eq!(master.state().connections, 1);
}
