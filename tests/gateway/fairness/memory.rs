//! What one command can make the server hold or write is bounded.

use std::io::Read;
use std::process::Stdio;

use super::*;

fn zone_inquire() -> Request {
    Request::new("zone.inquire").with("zone.id", "large")
}

fn create_zone(member: &Member<'_>, records: usize) {
    let mut request = Request::new("zone.create")
        .with("zone.id", "large")
        .with("domain.name", format!("{0}.{0}.example", "z".repeat(60)));
    for index in 1..=records {
        request = request.and(
            &format!("rr.{index}"),
            format!("host-{index} CNAME elsewhere"),
        );
    }
    member.send(request).assert_ok();
}

#[test]
fn a_composite_of_large_reads_is_refused_with_the_limit() {
    let gateway = Gateway::without_shortcuts();
    let member = gateway.member("M-1", 0);
    create_zone(&member, 9990);

    let response = member.send(composite(vec![zone_inquire(); 100]));

    assert_eq!(response.code(), 20105);
    assert_eq!(response.get("sub.1.result.code"), "10000");
    assert_eq!(response.get("sub.2.result.code"), "20004");
    assert!(
        response
            .get("sub.2.result.1.msg")
            .contains("4194304 bytes (limits.response_bytes)")
    );
    assert_eq!(response.get("sub.100.result.code"), "20104");
    gateway.assert_memory_is_bounded();
}

#[test]
fn the_limit_refuses_only_reads_and_hides_no_change() {
    let gateway = Gateway::builder()
        .without_shortcuts()
        .configuration("[limits]\nresponse_bytes = 300")
        .start();
    let member = gateway.member("M-1", 20);
    let owner = member.contact();
    create_zone(&member, 1);

    for transport in Transport::ALL {
        member
            .send_over(transport, zone_inquire())
            .assert_code(20004)
            .assert_mentions("300 bytes");
    }
    let create = domain_create("alone.shop", &owner);
    member.send(create.clone()).assert_billed("-10.00", "10.00");
    member
        .send(status(create.id()))
        .assert_billed("-10.00", "10.00");
    let mixed = composite([zone_inquire(), domain_create("within.shop", &owner)]);
    member
        .send(mixed.with("composite.onerror", "continue"))
        .assert_code(20105)
        .assert_fields(&[
            ("sub.1.result.code", "20004"),
            ("sub.2.result.code", "10000"),
            ("sub.2.account.newbalance", "0.00"),
        ]);
}

#[test]
fn a_domain_takes_only_so_many_hosts() {
    let gateway = Gateway::builder()
        .without_shortcuts()
        .epp()
        .registry("policy.max_hosts_per_domain = 2")
        .start();
    let member = gateway.member("M-1", 20);
    member.domain("full.shop");
    member.domain("spare.shop");
    for name in ["a.full.shop", "b.full.shop", "a.spare.shop"] {
        member.host(name);
    }
    let glue = |name| {
        domain_modify("full.shop", "nameservers")
            .with("ns.1.name", name)
            .with("ns.1.address.1.value", "192.0.2.1")
    };
    let rename = |name, new_name| host("modify", name).with("host.newname", new_name);

    for (request, key) in [
        (host_create("c.full.shop"), "host.name"),
        (rename("a.spare.shop", "c.full.shop"), "host.newname"),
        (glue("c.full.shop"), "ns.1.name"),
    ] {
        member
            .send(request)
            .assert_refused(23006, key)
            .assert_mentions("at most 2 hosts");
    }
    member
        .send(host("inquire", "c.full.shop"))
        .assert_code(23003);
    member
        .send(rename("b.full.shop", "c.full.shop"))
        .assert_ok();
    member.send(glue("c.full.shop")).assert_ok();

    let mut registrar = gateway.registrar("alpha");
    registrar
        .send(xml::contact_create("alpha-1"))
        .assert_code(1000);
    registrar
        .send(xml::domain_create("theirs.shop", "alpha-1"))
        .assert_code(1000);
    for (label, code) in [("a", 1000), ("b", 1000), ("c", 2306)] {
        let name = format!("<name>{label}.theirs.shop</name>");
        registrar
            .send(xml::object("host", "create", &name))
            .assert_code(code);
    }
}

/// The write-ahead log is SQLite's, and only an embedded registry has a zone.
#[test]
fn an_export_that_nobody_reads_lets_the_log_start_again() {
    let gateway = Gateway::builder()
        .without_shortcuts()
        .sqlite()
        .embedded()
        .start();
    let member = gateway.member("M-1", 300);
    member.set(&["--convenience", "true"]);
    let owner = member.contact();
    let servers: Vec<_> = (0..13)
        .map(|index| format!("ns{index}.{0}.{0}.example", "n".repeat(58)))
        .collect();
    let servers: Vec<_> = servers.iter().map(String::as_str).collect();
    // The zone is then larger than a pipe.
    for index in 0..30 {
        let name = format!("{}-{index}.shop", "d".repeat(58));
        member
            .send(domain_create(&name, &owner).with_name_servers(&servers))
            .assert_ok();
    }
    let mut export = eppgate(&[
        "export",
        "zone",
        "--name-server",
        "ns.example.net",
        "--data",
    ]);
    let mut export = export
        .arg(gateway.data())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut output = export.stdout.take().unwrap();
    output.read_exact(&mut [0]).unwrap();

    member.contact();
    let store = gateway.sqlite();
    wait_until("the log to start again", || {
        let checkpoint = "PRAGMA wal_checkpoint(TRUNCATE)";
        let is_blocked: bool = store.query_row(checkpoint, [], |row| row.get(0)).unwrap();
        !is_blocked
    });

    assert!(export.try_wait().unwrap().is_none());
    let mut rest = String::new();
    output.read_to_string(&mut rest).unwrap();
    assert_eq!(rest.matches(" NS ns12.").count(), 30);
    assert!(export.wait().unwrap().success());
}
