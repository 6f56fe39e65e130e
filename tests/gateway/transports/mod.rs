//! Every transport acknowledges a request, runs it and answers it, each in its own framing.

mod crowds;
mod memory;

use crate::support::*;

fn a_domain_lives_its_life_over(transport: Transport) {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 100);
    let send = |request| member.send_over(transport, request);

    send(contact_create("owner-1")).assert_ok().assert_free();
    send(host_create("ns1.example.net"))
        .assert_ok()
        .assert_free();
    send(domain_check(&["life.shop"])).assert_field("domain.1.available", "true");

    let created = send(domain_create("life.shop", "owner-1").with("period.value", 2));
    created
        .assert_billed("-20.00", "80.00")
        .assert_field("response.type", "domain.create");
    send(domain_modify("life.shop", "nameservers").with_name_servers(&["ns1.example.net"]))
        .assert_ok();
    send(domain_renew("life.shop")).assert_billed("-10.00", "70.00");

    let shown = send(domain("inquire", "life.shop"));
    shown.assert_fields(&[
        ("ns.1.name", "ns1.example.net"),
        ("contact.1.id", "owner-1"),
    ]);
    assert_eq!(shown.expiry_year(), created.expiry_year() + 1);
    send(domain_create("life.shop", "owner-1"))
        .assert_code(23002)
        .assert_free();
    member.assert_balance("70.00");

    send(domain("delete", "life.shop")).assert_ok();
}

#[test]
fn a_domain_lives_its_life_over_http() {
    a_domain_lives_its_life_over(Transport::Http);
}

#[test]
fn a_domain_lives_its_life_over_tcp() {
    a_domain_lives_its_life_over(Transport::Tcp);
}

#[test]
fn a_domain_lives_its_life_over_mail() {
    a_domain_lives_its_life_over(Transport::Mail);
}

#[test]
fn http_takes_the_body_literally_and_answers_in_plain_text() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let request = member.sign(member_inquire().with("transaction.id", "a=20b+c%20d&e"));

    let reply = gateway
        .http(Http::post(request).header("Content-Type", "application/x-www-form-urlencoded"));

    assert!(
        reply
            .assert_status(200)
            .header("Content-Type")
            .unwrap()
            .starts_with("text/plain")
    );
    assert!(
        reply
            .body
            .starts_with("response.type: acknowledge\npayload.version: 2.0\n")
    );
    assert!(
        reply
            .body
            .contains("\n\nresponse.type: member.inquire\npayload.version: 2.0\n")
    );
    reply.response().assert_ok().assert_fields(&[
        ("transaction.id", "a=20b+c%20d&e"),
        ("result.msg", "Command completed successfully"),
    ]);
}

#[test]
fn http_can_acknowledge_alone_and_leave_the_response_to_status() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);

    let id = member.submit(domain_create("later.shop", &member.contact()));

    member.outcome(&id).assert_billed("-10.00", "0.00");
}

#[test]
fn http_reports_its_health_and_serves_no_other_paths_or_methods() {
    let gateway = Gateway::start();
    let get = |path| gateway.http(Http::new("GET", path, ""));

    get("/healthz").assert_status(200);
    get("/nothing-here").assert_status(404);
    get("/payload").assert_status(405);
}

#[test]
fn http_reports_metrics_to_loopback() {
    let gateway = Gateway::start();

    let reply = gateway.http(Http::new("GET", "/metrics", ""));

    assert!(
        reply.assert_status(200).body.contains("# TYPE"),
        "{}",
        reply.body
    );
}

#[test]
fn a_tcp_payload_ends_at_a_dot_outside_quotes_or_when_the_sender_closes() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let create = member.sign(host_create("ns1.example.net").with("addon.note", "\"a\n.\nb\""));
    let inquire = member.sign(host("inquire", "ns1.example.net"));

    let mut connection = gateway.tcp();
    let mut payloads = connection.send([&create]).payloads();
    payloads.next().unwrap().assert_acknowledges(&create);
    payloads.next().unwrap().assert_ok();
    drop(payloads);
    let responses = connection.write(inquire.to_string()).responses();

    assert_eq!(responses.len(), 1);
    responses[0].assert_field("addon.note", "a\n.\nb");
}

#[test]
fn a_refusal_on_tcp_keeps_its_place_and_the_connection() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let requests = [
        contact_create("first"),
        Request::new("no.such"),
        contact("inquire", "first"),
    ];

    let payloads = gateway
        .tcp()
        .send(requests.map(|request| member.sign(request)))
        .finish();

    let (acknowledges, responses): (Vec<_>, Vec<_>) =
        payloads.into_iter().partition(Response::is_acknowledge);
    assert_eq!(acknowledges.len(), 2);
    assert_eq!(
        responses.iter().map(Response::code).collect::<Vec<_>>(),
        [10000, 20000, 10000]
    );
}
