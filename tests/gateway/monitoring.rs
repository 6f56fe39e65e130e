//! Metrics, readiness, logs and completions.

use crate::support::*;

#[test]
fn commands_and_refusals_are_counted_and_logged() {
    let gateway = Gateway::builder().embedded().start();
    let member = gateway.member("M-1", 0);
    member.host("ns1.example.net");
    member
        .send(host_create("ns1.example.net").with("transaction.id", "again"))
        .assert_code(23002);
    member.send(member_inquire()).assert_ok();
    gateway
        .post(member.sign(Request::new("made.up")))
        .assert_status(400);

    let metrics = gateway.http(Http::new("GET", "/metrics", "")).body;

    for expected in [
        r#"commands_total{type="host.create",result="10000"} 1"#,
        r#"commands_total{type="host.create",result="23002"} 1"#,
        r#"commands_total{type="member.inquire",result="10000"} 1"#,
        r#"refusals_total{type="other",result="20000"} 1"#,
        r#"command_seconds_count{type="host.create"} 2"#,
        r#"registry_up{registry="dotShop"} 1"#,
        "queue_depth 0",
        "outbox_failed 0",
    ] {
        assert!(
            metrics.contains(&format!("\neppgate_{expected}\n")),
            "{expected}\n{metrics}"
        );
    }
    let line =
        r#"answered member="M-1" transaction="again" request_type="host.create" result=23002"#;
    assert!(gateway.log().contains(line));
}

#[test]
fn a_dead_registry_shows_in_the_metrics_and_leaves_the_node_ready() {
    // Bound and never listening, so that connections are refused and no other test gets the port.
    let socket = tokio::net::TcpSocket::new_v4().unwrap();
    socket.bind(([127, 0, 0, 1], 0).into()).unwrap();
    let registry = format!(
        "[[registry]]\nid = 'dotDead'\ntlds = ['dead']\n\
         remote = {{ address = '{}', client_id = 'gateway', password = 'example-password' }}",
        socket.local_addr().unwrap()
    );
    let gateway = Gateway::builder()
        .embedded()
        .configuration(&registry)
        .start();
    let get = |path| gateway.http(Http::new("GET", path, ""));

    let down = r#"eppgate_registry_up{registry="dotDead"} 0"#;
    wait_until("the outage", || get("/metrics").body.contains(down));

    assert!(
        get("/metrics")
            .body
            .contains(r#"eppgate_registry_sessions{registry="dotDead"} 0"#)
    );
    wait_until("readiness", || get("/readyz").status == 200);
}

#[test]
fn completions_name_the_options() {
    let script = run(&mut eppgate(&["completions", "bash"]), b"").success();
    assert!(script.contains("--trace-epp"));
}
