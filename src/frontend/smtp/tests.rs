use common::mail::{MailConfig, MailSender};

use super::*;
use crate::net::limits::Limits;
use crate::testing::{MOMENT, Server, outcomes, payload, read_all, read_until, values};

const ENVELOPE: &str = "MAIL FROM:<ops@example.net> BODY=8BITMIME\r\nRCPT TO:<any@example.org>\r\n";

/// The commands that deliver one message.
fn delivery(id: &str, body: &str) -> String {
    let message = format!("Message-ID: <{id}@example.net>\n\n{body}").replace("\n.", "\n..");
    format!("{ENVELOPE}DATA\r\n{}.\r\n", message.replace('\n', "\r\n"))
}

/// The codes of the replies, set apart by blanks.
fn codes(replies: &str) -> String {
    let last_lines = replies.lines().filter(|line| line.as_bytes()[3] == b' ');
    last_lines
        .map(|line| &line[..3])
        .collect::<Vec<_>>()
        .join(" ")
}

/// Waits for at least `count` mails from the gateway.
async fn replies(server: &Server, count: usize) -> Vec<String> {
    let folder = server.folder.path().join("replies");
    let store = server.gateway.store().clone();
    let courier = MailSender::new(store, &MailConfig::default(), folder.clone()).unwrap();
    for _ in 0..1000 {
        courier.send_due().await.unwrap();
        let mut paths: Vec<_> = folder
            .read_dir()
            .into_iter()
            .flatten()
            .map(|file| file.unwrap().path())
            .collect();
        if paths.len() >= count {
            paths.sort();
            return paths
                .iter()
                .map(|path| std::fs::read_to_string(path).unwrap())
                .collect();
        }
        tokio::time::sleep(MOMENT).await;
    }
    panic!("too few replies");
}

#[tokio::test]
async fn only_the_first_delivery_of_an_authentic_mail_is_run_and_answered() {
    let server = Server::start(serve, Limits::default()).await;
    let forged = delivery("a", &payload("t-1").replace("example-", "wrong-"));
    let bounce = delivery("b", &payload("t-2")).replace("<ops@example.net>", "<>");
    let good = delivery(
        "c",
        &format!("Hello,\n\n{}.\n{}", payload("t-3"), payload("t-4")),
    );

    let answer = server
        .exchange(format!("EHLO x\r\n{forged}{bounce}{good}{good}QUIT\r\n"))
        .await;

    let taken = "250 250 354 250";
    assert_eq!(
        codes(&answer),
        format!("220 250 250 250 354 550 {taken} {taken} {taken} 221")
    );
    assert!(answer.contains("550 5.7.1 22000"), "{answer}");
    let replies = replies(&server, 2).await;
    assert_eq!(replies.len(), 2);
    for (reply, code) in replies.iter().zip(["acknowledge", "10000"]) {
        assert_eq!(values(reply, "In-Reply-To"), ["<c@example.net>"]);
        assert_eq!(values(reply, "transaction.id"), ["t-3", "t-4"]);
        assert_eq!(outcomes(reply), [code; 2]);
    }
}

#[tokio::test]
async fn commands_out_of_order_or_shape_are_refused_one_by_one() {
    let server = Server::start(serve, Limits::default()).await;
    let dialogue = [
        ("MAIL FROM:<a@example.net>", "503"),
        ("helo x", "250"),
        ("RCPT TO:<b@example.net>", "503"),
        ("MAIL <a@example.net>", "501"),
        ("MAIL FROM:<a@example.net> RET=FULL", "555"),
        ("mail from: a@example.net smtputf8", "250"),
        ("MAIL FROM:<>", "503"),
        ("RCPT TO:<>", "501"),
        ("RCPT TO:<b@example.net> NOTIFY=NEVER", "555"),
        ("DATA now", "501"),
        ("STARTTLS", "502"),
        ("DATA", "503"),
        ("RSET", "250"),
        ("RCPT TO:<b@example.net>", "503"),
        ("request.type: status", "500"),
        (&"x".repeat(3000), "500"),
    ];
    let request: String = dialogue
        .iter()
        .flat_map(|(line, _)| [line, "\r\n"])
        .collect();

    let answer = server.exchange(request + "NOOP\r\n").await;

    assert_eq!(
        codes(&answer),
        format!("220 {}", dialogue.map(|(_, code)| code).join(" "))
    );
    assert!(codes(&server.exchange("NOOP\r\n".repeat(600)).await).ends_with("250 421"));
}

#[tokio::test]
async fn an_oversize_mail_is_refused_and_the_next_is_served() {
    let server = Server::start(
        serve,
        Limits {
            mail_bytes: 500,
            ..Limits::default()
        },
    )
    .await;
    let large = delivery("a", &"x\n".repeat(200));
    let good = delivery("b", &payload("t-1"));

    let answer = server
        .exchange(format!("EHLO x\r\nMAIL FROM:<> SIZE=501\r\n{large}{good}"))
        .await;

    assert_eq!(
        codes(&answer),
        "220 250 552 250 250 354 552 250 250 354 250"
    );
    assert!(
        answer.contains("250-SIZE 500\r\n") && answer.contains("552 5.3.4 20004"),
        "{answer}"
    );
}

#[tokio::test]
async fn a_stalled_mail_an_idle_client_and_a_stop_each_get_421() {
    let server = Server::start(
        serve,
        Limits {
            mail_timeout: MOMENT,
            ..Limits::default()
        },
    )
    .await;
    let stalled = server
        .send(format!(
            "EHLO x\r\n{ENVELOPE}DATA\r\n\r\n{}",
            payload("t-1")
        ))
        .await;
    assert_eq!(codes(&read_all(stalled).await), "220 250 250 250 354 421");

    let mut waiting = server.send("").await;
    read_until(&mut waiting, "\r\n").await;
    let (rest, ()) = tokio::join!(read_all(waiting), server.stop());
    assert_eq!(codes(&rest), "421");

    let server = Server::start(
        serve,
        Limits {
            idle_timeout: MOMENT,
            ..Limits::default()
        },
    )
    .await;
    assert_eq!(codes(&read_all(server.send("").await).await), "220 421");
}

#[test]
fn quoted_text_cannot_break_out_of_a_reply() {
    let text = reply(550, "5.7.1", format!("ü\r\n250 ok{}", "x".repeat(600)));
    assert_eq!(codes(&text), "550");
    assert!(text.is_ascii() && text.lines().all(|line| line.len() <= 510));
}
