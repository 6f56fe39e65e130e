//! `POST /payload` in JSON.

use serde_json::{Value, json};

use crate::support::*;

const HOST: &str = r#""request.type": "host.create", "host.name": "ns1.example.net""#;

fn post(member: &Member, fields: &str) -> Http {
    let body = format!(r#" {{"payload.version": 2.0, "transaction.id": "t-1", {fields}}}"#);
    Http::post(body)
        .basic(&member.id, &member.atp)
        .header("Content-Type", "application/json")
}

#[track_caller]
pub fn answer(gateway: &Gateway, request: Http, status: u16) -> Value {
    let reply = gateway.http(request);
    assert_eq!(
        reply.assert_status(status).header("content-type"),
        Some("application/json")
    );
    serde_json::from_str(&reply.body).unwrap()
}

#[test]
fn values_arrive_as_written_and_none_becomes_a_field() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let note = json!(" a\"\naddon.forged: ü ");
    let fields = format!(
        r#"{HOST}, {HOST}, "addon.note": {note}, "addon.sum": 9007199254740993.10,
           "transaction.unique": true, "no.such.key": null"#
    );

    assert_eq!(
        answer(&gateway, post(&member, &fields), 200)["result.code"],
        "10000"
    );

    let shown = answer(
        &gateway,
        post(&member, &HOST.replace("create", "inquire")),
        200,
    );
    assert_eq!(
        (&shown["addon.note"], shown.get("addon.forged")),
        (&note, None)
    );
    assert_eq!(shown["addon.sum"], "9007199254740993.10");
}

#[test]
fn a_sender_that_does_not_wait_gets_the_acknowledge() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let request = post(&member, HOST).header("Prefer", "respond-async");

    assert_eq!(
        answer(&gateway, request, 202)["response.type"],
        "acknowledge"
    );
    member.outcome("t-1").assert_ok();
}

#[test]
fn refusals_are_json_and_change_nothing() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let large = format!(r#""addon.note": "{}""#, "x".repeat(1 << 20));
    for (extra, status, code, hint) in [
        (
            r#""host.name": "ns2.example.net""#,
            400,
            "20106",
            "host.name",
        ),
        (
            r#""addon": {"note": "a"}"#,
            400,
            "20001",
            "a key of its own",
        ),
        (
            r#""addon.a: b\naddon.c": "d""#,
            400,
            "20001",
            "a key is made of",
        ),
        (r#""addon.note": "\ud800""#, 400, "20001", "surrogate"),
        (
            r#""addon.a": 1} {"addon.b": 2"#,
            400,
            "20001",
            "one flat JSON object",
        ),
        (
            r#""transaction.atp": "wrong-password""#,
            401,
            "22000",
            "password",
        ),
        (&large, 413, "20004", "smaller"),
    ] {
        let refusal = answer(&gateway, post(&member, &format!("{HOST}, {extra}")), status);
        assert_eq!(refusal["result.1.code"], code, "{refusal}");
        assert!(refusal.to_string().contains(hint), "{refusal}");
    }
    assert_eq!(
        answer(&gateway, Http::post("[{}]"), 400)["result.code"],
        "20001"
    );
    member
        .send(host("inquire", "ns1.example.net"))
        .assert_code(23003);
}

#[test]
fn text_is_answered_in_text_whatever_the_headers_say() {
    let gateway = Gateway::start();
    let request = Http::post(gateway.member("M-1", 0).sign(member_inquire()));
    let json = "application/json";

    let reply = gateway.http(request.header("Content-Type", json).header("Accept", json));

    assert!(reply.assert_status(200).payloads()[0].is_acknowledge());
    reply.response().assert_ok();
}
