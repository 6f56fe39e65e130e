use tokio::io::{AsyncBufReadExt, BufReader};
use tokio::sync::oneshot;

use super::*;
use crate::net::capacity::Capacity;
use crate::net::limits::Limits;
use crate::testing;
use crate::testing::{MOMENT, Server, outcomes, payload, read_all, read_until, values};

#[tokio::test]
async fn pipelined_requests_are_answered_in_order_refusals_included() {
    let server = Server::start(
        serve,
        Limits {
            pipelined_commands: 2,
            ..Limits::default()
        },
    )
    .await;
    let ids: Vec<_> = (0..20).map(|number| format!("t-{number}")).collect();
    let mut requests: Vec<_> = ids.iter().map(|id| payload(id)).collect();
    requests[7] = requests[7].replace("example-password", "wrong-password");

    let answer = server.exchange(requests.join(".\r\n")).await;

    let (acknowledges, responses): (Vec<_>, Vec<_>) = answer
        .split_inclusive("\n.\n")
        .partition(|text| text.starts_with("response.type: acknowledge"));
    assert_eq!(acknowledges.len(), 19);
    let responses = responses.concat();
    assert_eq!(values(&responses, "transaction.id"), ids);
    assert_eq!(outcomes(&responses)[6..9], ["10000", "22000", "10000"]);
}

#[tokio::test]
async fn bad_bytes_cost_one_payload_and_oversize_the_connection() {
    let server = Server::start(serve, Limits::default()).await;
    let good = payload("t-1") + ".\n";
    let large = "x".repeat(2 << 20) + "\n.\n";
    let request = [
        b"a: \xff\n.\n",
        good.as_bytes(),
        large.as_bytes(),
        good.as_bytes(),
    ]
    .concat();

    let answer = server.exchange(request).await;

    assert_eq!(
        outcomes(&answer),
        ["20001", "acknowledge", "10000", "20004"]
    );
}

#[tokio::test]
async fn an_unfinished_payload_times_out_without_running() {
    let server = Server::start(
        serve,
        Limits {
            payload_timeout: MOMENT,
            ..Limits::default()
        },
    )
    .await;
    let answer = read_all(server.send(payload("t-1")).await).await;
    assert_eq!(outcomes(&answer), ["25001"]);
}

#[tokio::test]
async fn an_idle_connection_is_closed_in_silence() {
    let server = Server::start(
        serve,
        Limits {
            idle_timeout: MOMENT,
            ..Limits::default()
        },
    )
    .await;
    assert_eq!(read_all(server.send("\n").await).await, "");
}

#[tokio::test]
async fn one_connection_too_many_is_told_so_and_a_stop_ends_the_others() {
    let server = Server::start(
        serve,
        Limits {
            connections: 1,
            ..Limits::default()
        },
    )
    .await;
    let mut first = server.send(payload("t-1") + ".\n").await;
    read_until(&mut first, "\n.\n").await;

    assert_eq!(outcomes(&server.exchange(payload("t-2")).await), ["25002"]);

    let (rest, ()) = tokio::join!(read_all(first), server.stop());
    assert_eq!(outcomes(&rest), ["10000"]);
}

/// Answers as a connection does.
async fn answer_all(
    output: impl AsyncWrite + Unpin,
    answers: impl FnOnce(&Slot) -> Vec<Answer>,
) -> io::Result<()> {
    let (slot, _client) = testing::slot(&Capacity::new(&Limits::default(), 1), "127.0.0.1").await;
    let (answer_sender, receiver) = mpsc::channel(3);
    for answer in answers(&slot) {
        answer_sender.try_send(answer).ok().unwrap();
    }
    drop(answer_sender);
    let (text_sender, texts) = mpsc::unbounded_channel();
    let writing = Mutex::new(());
    tokio::join!(
        collect_all(receiver, text_sender, &slot, 3),
        write_all(output, texts, &writing)
    )
    .1
}

#[tokio::test]
async fn acknowledges_overtake_a_slow_response_and_no_response_follows_a_missing_one() {
    let (output, client) = tokio::io::duplex(1024);
    let (finish, slow) = oneshot::channel();
    let ready = |text: Option<&str>| future::ready(text.map(String::from)).boxed();
    let responses = [
        slow.map(Result::ok).boxed(),
        ready(None),
        ready(Some("third\n")),
    ];
    tokio::spawn(answer_all(output, |slot| {
        let stored = |response| Accepted {
            acknowledge: "stored\n".into(),
            response,
        };
        responses
            .map(|response| Answer::accepted(stored(response), slot))
            .into()
    }));
    let mut lines = BufReader::new(client).lines();

    for expected in ["stored", "."].repeat(3) {
        assert_eq!(lines.next_line().await.unwrap().unwrap(), expected);
    }
    finish.send("first\n".into()).unwrap();
    for expected in [Some("first"), Some("."), None] {
        assert_eq!(lines.next_line().await.unwrap().as_deref(), expected);
    }
}

#[tokio::test]
async fn a_large_response_does_not_stay_in_a_buffer_further_down() {
    let (output, client) = tokio::io::duplex(1024);
    tokio::spawn(answer_all(
        BufWriter::with_capacity(1 << 20, output),
        |slot| vec![Answer::refused("x".repeat(20_000) + "\n", slot)],
    ));

    let mut lines = BufReader::new(client).lines();
    let line = tokio::time::timeout(MOMENT * 1000, lines.next_line())
        .await
        .unwrap();

    assert_eq!(line.unwrap().unwrap().len(), 20_000);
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
    server.assert_drops_deaf_client("no field\n.\n").await;
}
