use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use futures_util::FutureExt;
use http_body_util::BodyExt;
use tokio::io::AsyncWriteExt;

use super::*;
use crate::net::limits::Limits;
use crate::testing::{ATP_LINE, MOMENT, Server, outcomes, payload, read_all, read_until, values};

fn post(headers: &str, body: impl AsRef<[u8]>) -> Vec<u8> {
    let body = body.as_ref();
    let start = "POST /payload HTTP/1.1\r\nHost: x\r\n";
    [
        format!("{start}{headers}Content-Length: {}\r\n\r\n", body.len()).as_bytes(),
        body,
    ]
    .concat()
}

fn basic(pair: &str) -> String {
    format!("Authorization: Basic {}\r\n", STANDARD.encode(pair))
}

#[track_caller]
fn assert_answer(answer: &str, status: u16, codes: &[&str]) {
    assert!(
        answer.starts_with(&format!("HTTP/1.1 {status} ")),
        "{answer}"
    );
    assert_eq!(outcomes(answer), codes, "{answer}");
}

#[tokio::test]
async fn a_payload_is_acknowledged_and_answered_whatever_its_content_type() {
    let server = Server::start(serve, Limits::default()).await;
    let form = "Content-Type: application/x-www-form-urlencoded\r\n";

    let answer = server.exchange(post(form, payload("a=20b+%41"))).await;

    assert_answer(&answer, 200, &["acknowledge", "10000"]);
    assert_eq!(values(&answer, "transaction.id"), ["a=20b+%41"; 2]);
    assert!(answer.contains("\nresponse.type: member.inquire\n"));
}

#[tokio::test]
async fn basic_credentials_a_charset_and_the_wish_not_to_wait_are_heeded() {
    let server = Server::start(serve, Limits::default()).await;
    let headers = basic("M-1:example-password")
        + "Prefer: wait=1, Respond-Async\r\nContent-Type: text/plain; Charset=\"utf-16le\"\r\n";
    let text = payload("t-1").replace(ATP_LINE, "");
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();

    assert_answer(
        &server.exchange(post(&headers, utf16)).await,
        202,
        &["acknowledge"],
    );
}

#[tokio::test]
async fn each_refusal_has_its_status() {
    let server = Server::start(serve, Limits::default()).await;
    let chunked = "POST /payload HTTP/1.1\r\nHost: x\r\nTransfer-Encoding: chunked\r\n\r\n";
    let large = "x".repeat(2 << 20);
    let mut cut_short = post("", payload("t-1") + "\n");
    cut_short.pop();
    for (request, status, code) in [
        (post("", b"a: \xff\n"), 400, "20001"),
        (cut_short, 400, "20001"),
        (
            post("", payload("t-1").replace("example-", "wrong-")),
            401,
            "22000",
        ),
        (post(&basic("no colon"), payload("t-1")), 401, "22000"),
        (
            post("", payload("t-1") + "effective.member.id: M-2\n"),
            403,
            "22001",
        ),
        (post("", &large), 413, "20004"),
        (
            format!("{chunked}200000\r\n{large}\r\n0\r\n\r\n").into(),
            413,
            "20004",
        ),
    ] {
        assert_answer(&server.exchange(request).await, status, &[code]);
    }
}

#[tokio::test]
async fn a_body_without_its_line_breaks_is_told_the_curl_option() {
    let server = Server::start(serve, Limits::default()).await;
    let answer = server
        .exchange(post("", payload("t-1").replace('\n', "")))
        .await;
    assert_answer(&answer, 400, &["20001"]);
    assert!(
        answer.contains("--data-binary") && !answer.contains("example-password"),
        "{answer}"
    );
}

#[tokio::test]
async fn slow_and_idle_clients_are_sent_away() {
    let server = Server::start(
        serve,
        Limits {
            payload_timeout: MOMENT,
            ..Limits::default()
        },
    )
    .await;
    let request = post("", payload("t-1"));
    assert_answer(
        &read_all(server.send(&request[..99]).await).await,
        400,
        &["25001"],
    );

    let server = Server::start(
        serve,
        Limits {
            idle_timeout: MOMENT,
            ..Limits::default()
        },
    )
    .await;
    assert!(
        !read_all(server.send("POST /pay").await)
            .await
            .contains("200 OK")
    );
}

#[tokio::test]
async fn a_connection_is_kept_alive_counted_and_ended_by_a_stop() {
    let server = Server::start(
        serve,
        Limits {
            connections: 1,
            ..Limits::default()
        },
    )
    .await;
    let mut socket = server.send("").await;
    for (path, status) in [("/healthz", 200), ("/payload", 405), ("/other", 404)] {
        let request = format!("HEAD {path} HTTP/1.1\r\nHost: x\r\n\r\n");
        socket.write_all(request.as_bytes()).await.unwrap();
        assert_answer(&read_until(&mut socket, "\r\n\r\n").await, status, &[]);
    }

    assert_answer(
        &server.exchange(post("", payload("t-1"))).await,
        429,
        &["25002"],
    );

    server.stop().await;
    assert_eq!(read_all(socket).await, "");
}

#[tokio::test]
async fn the_acknowledge_does_not_wait_for_the_response() {
    let (finish, slow) = tokio::sync::oneshot::channel();
    let mut response = body::in_two_parts("stored\n".into(), slow.map(Result::ok).boxed());

    let first = response.body_mut().frame().now_or_never().unwrap();
    finish.send("done\n".into()).unwrap();

    assert_eq!(first.unwrap().unwrap().into_data().unwrap(), "stored\n");
    assert_eq!(
        response.into_body().collect().await.unwrap().to_bytes(),
        "\ndone\n"
    );
}

#[tokio::test]
async fn a_slow_header_is_refused_but_a_pause_between_requests_is_not() {
    let server = Server::start(
        serve,
        Limits {
            payload_timeout: MOMENT,
            ..Limits::default()
        },
    )
    .await;
    let mut socket = server.send("").await;
    for _ in 0..2 {
        socket
            .write_all(b"HEAD /healthz HTTP/1.1\r\nHost: x\r\n\r\n")
            .await
            .unwrap();
        assert_answer(&read_until(&mut socket, "\r\n\r\n").await, 200, &[]);
        tokio::time::sleep(MOMENT * 3).await;
    }

    socket
        .write_all(b"POST /payload HTTP/1.1\r\nHo")
        .await
        .unwrap();

    assert_answer(&read_all(socket).await, 400, &["25001"]);
}

#[tokio::test]
async fn a_client_that_never_reads_is_dropped() {
    let server = Server::start(
        serve,
        Limits {
            write_timeout: MOMENT,
            ..Limits::default()
        },
    )
    .await;
    server
        .assert_drops_deaf_client("GET /other HTTP/1.1\r\nHost: x\r\n\r\n")
        .await;
}

#[tokio::test]
async fn metrics_are_not_served_through_a_proxy() {
    let get = |headers| format!("GET /metrics HTTP/1.1\r\nHost: x\r\n{headers}\r\n");
    let server = Server::start(serve, Limits::default()).await;
    assert_answer(&server.exchange(get("")).await, 200, &[]);
    assert_answer(
        &server.exchange(get("X-Forwarded-For: 127.0.0.1\r\n")).await,
        403,
        &[],
    );

    let proxies = vec!["127.0.0.1".to_owned()].try_into().unwrap();
    let server = Server::start(
        serve,
        Limits {
            proxies,
            ..Limits::default()
        },
    )
    .await;
    assert_answer(&server.exchange(get("")).await, 403, &[]);
    let unreadable = post("Forwarded: for=unknown\r\n", payload("t-1"));
    assert_answer(&server.exchange(unreadable).await, 400, &["20001"]);
}
