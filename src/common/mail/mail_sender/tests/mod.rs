mod secured;

use std::sync::Arc;

use mailparse::MailHeaderMap;
use parking_lot::Mutex;
use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpListener;

use super::*;
use crate::mail::{Mail, Thread};

type Messages = Arc<Mutex<Vec<String>>>;

fn mail(body: &str) -> Mail {
    Mail {
        to: "ops@example.net".into(),
        subject: "Done".into(),
        body: body.into(),
        thread: None,
    }
}

async fn enqueue(store: &Store, mail: Mail) {
    store
        .write(move |transaction| outbox::enqueue(transaction, &mail))
        .await
        .unwrap();
}

/// Each row's failure, and whether it will be tried again.
async fn rows(store: &Store) -> Vec<(String, bool)> {
    let sql = "SELECT failure, due_at IS NOT NULL FROM outbox ORDER BY id";
    store
        .read(move |transaction| transaction.all(sql, &[]))
        .await
        .unwrap()
}

/// A mail sender whose relay answers each message with the next of `replies`; an empty one hangs
/// up.
async fn relayed(store: &Store, replies: Vec<&'static str>) -> (MailSender, Messages) {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let relay = Some(format!("smtp://{}", listener.local_addr().unwrap()));
    let messages = Messages::default();
    let seen = messages.clone();
    tokio::spawn(async move {
        for reply in replies {
            let mut socket = BufReader::new(listener.accept().await.unwrap().0);
            for answer in ["220 relay", "250 ehlo", "250 mail", "250 rcpt"] {
                socket
                    .write_all(format!("{answer}\r\n").as_bytes())
                    .await
                    .unwrap();
                socket.read_line(&mut String::new()).await.unwrap();
            }
            socket.write_all(b"354 data\r\n").await.unwrap();
            let mut message = String::new();
            while !message.ends_with("\r\n.\r\n") {
                assert_ne!(socket.read_line(&mut message).await.unwrap(), 0);
            }
            seen.lock().push(message);
            if !reply.is_empty() {
                socket
                    .write_all(format!("{reply}\r\n221 bye\r\n").as_bytes())
                    .await
                    .unwrap();
                socket.read_line(&mut String::new()).await.unwrap();
            }
        }
    });
    let config = MailConfig {
        relay,
        ..MailConfig::default()
    };
    (
        MailSender::new(store.clone(), &config, std::env::temp_dir().join("outbox")).unwrap(),
        messages,
    )
}

#[tokio::test]
async fn files_sort_in_order_and_are_threaded_and_marked_automatic() {
    let (store, folder) = Store::temporary().await.unwrap();
    let thread = Thread {
        message_id: Some("b@example.net".into()),
        references: vec!["a@example.net".into(), "x\r\nBcc: y".into()],
        ..Thread::default()
    };
    for number in 0..11 {
        let subject = "Re: ü\r\nBcc: z@example.org".into();
        let thread = Some(thread.clone());
        enqueue(
            &store,
            Mail {
                subject,
                thread,
                ..mail(&format!("city: Köln {number}\n"))
            },
        )
        .await;
    }
    let outbox = folder.path().join("outbox");
    let mail_sender =
        MailSender::new(store.clone(), &MailConfig::default(), outbox.clone()).unwrap();

    mail_sender.send_due().await.unwrap();

    let mut paths: Vec<_> = outbox
        .read_dir()
        .unwrap()
        .map(|file| file.unwrap().path())
        .collect();
    paths.sort();
    assert_eq!(paths.len(), 11);
    for (number, path) in paths.iter().enumerate() {
        let bytes = std::fs::read(path).unwrap();
        let sent = mailparse::parse_mail(&bytes).unwrap();
        let header = |name| sent.headers.get_first_value(name);
        assert_eq!(
            sent.get_body().unwrap().trim(),
            format!("city: Köln {number}")
        );
        assert_eq!(header("Auto-Submitted").unwrap(), "auto-replied");
        assert_eq!(header("In-Reply-To").unwrap(), "<b@example.net>");
        assert_eq!(
            header("References").unwrap(),
            "<a@example.net> <b@example.net>"
        );
        assert_eq!(header("Bcc"), None);
    }
    assert_eq!(rows(&store).await, []);
}

#[tokio::test]
async fn the_same_message_is_retried_after_a_4xx_or_a_lost_link() {
    let (store, _folder) = Store::temporary().await.unwrap();
    let (mail_sender, messages) = relayed(&store, vec!["451 busy", "", "250 taken"]).await;
    enqueue(&store, mail("a: b")).await;

    for attempt in 1..=3 {
        mail_sender.send_due().await.unwrap();
        assert_eq!(messages.lock().len(), attempt);
        store
            .clock()
            .advance(SignedDuration::from_secs(attempt as i64));
    }

    assert_eq!(rows(&store).await, []);
    let messages = messages.lock();
    assert!(messages[0].contains("Message-ID: <"));
    assert_eq!(messages[0], messages[2]);
}

#[tokio::test]
async fn failures_for_good_are_kept_with_their_reason() {
    let (store, _folder) = Store::temporary().await.unwrap();
    let (mail_sender, _) = relayed(&store, vec!["550 no such user", "451 still busy", ""]).await;
    enqueue(&store, mail("refused")).await;
    enqueue(
        &store,
        Mail {
            to: "nobody".into(),
            ..mail("misaddressed")
        },
    )
    .await;
    enqueue(&store, mail("too old")).await;

    for _ in 0..3 {
        store.clock().advance(SignedDuration::from_hours(6 * 24));
        mail_sender.send_due().await.unwrap();
    }

    let rows = rows(&store).await;
    assert_eq!(rows.len(), 3);
    for (row, reason) in rows
        .iter()
        .zip(["no such user", "not a mail address", "still busy"])
    {
        assert!(row.0.contains(reason) && !row.1, "{row:?}");
    }
}

#[tokio::test]
async fn a_claimed_mail_is_left_alone_until_its_lease_ends() {
    let (store, _folder) = Store::temporary().await.unwrap();
    let (mail_sender, messages) = relayed(&store, vec!["250 taken"]).await;
    enqueue(&store, mail("once")).await;
    assert!(mail_sender.take_turn().await.unwrap().is_some());

    mail_sender.send_due().await.unwrap();
    assert_eq!(messages.lock().len(), 0);

    store
        .clock()
        .advance(QUEUE_LEASE + SignedDuration::from_millis(1));
    mail_sender.send_due().await.unwrap();
    assert_eq!(messages.lock().len(), 1);
}

#[tokio::test]
async fn a_large_mail_arrives_whole_with_its_dots() {
    let (store, _folder) = Store::temporary().await.unwrap();
    let (mail_sender, messages) = relayed(&store, vec!["250 taken"]).await;
    let line = "x".repeat(900);
    enqueue(&store, mail(&format!("{line}\n.\n").repeat(300))).await;

    mail_sender.send_due().await.unwrap();

    assert_eq!(rows(&store).await, []);
    let body = format!("{line}\r\n..\r\n").repeat(300);
    assert!(messages.lock()[0].ends_with(&format!("\r\n\r\n{body}.\r\n")));
}

#[tokio::test]
async fn a_sent_mail_does_not_leave_again_because_the_store_could_not_record_it() {
    let (store, _folder) = Store::temporary().await.unwrap();
    let (mail_sender, messages) = relayed(&store, vec!["250 taken", "250 taken again"]).await;
    let execute = |sql| store.write(move |transaction| transaction.execute(sql, &[]));
    enqueue(&store, mail("once")).await;
    let trigger = "CREATE TRIGGER full BEFORE DELETE ON outbox BEGIN SELECT RAISE(FAIL, ''); END";
    execute(trigger).await.unwrap();
    mail_sender.send_due().await.unwrap_err();

    execute("DROP TRIGGER full").await.unwrap();
    store.clock().advance(QUEUE_LEASE * 2);
    mail_sender.send_due().await.unwrap();

    assert_eq!(rows(&store).await, []);
    assert_eq!(messages.lock().len(), 1);
}

#[tokio::test]
async fn a_member_has_one_queue_for_all_its_addresses_and_goes_last_after_its_turn() {
    let (store, _folder) = Store::temporary().await.unwrap();
    let (mail_sender, _) = relayed(&store, Vec::new()).await;
    let filling = store.write(|transaction| {
        transaction.execute(
            r#"INSERT INTO members (id, addresses, atp_hash, otp_key)
               VALUES ('M-1', '["a@example.net","b@example.net"]', '', x'00')"#,
            &[],
        )?;
        let to = |address: &str| Mail {
            to: address.into(),
            ..mail("a: b")
        };
        outbox::enqueue(transaction, &to("a@example.net"))?;
        outbox::enqueue(transaction, &to("b@example.net"))?;
        outbox::enqueue_for(transaction, "M-1", &to("customer@example.org"))?;
        outbox::enqueue(transaction, &to("Anna@example.net"))
    });
    filling.await.unwrap();

    let mut turns = Vec::new();
    for _ in 0..3 {
        store.clock().advance(SignedDuration::from_secs(1));
        let turn = mail_sender.take_turn().await.unwrap().unwrap();
        mail_sender
            .end_turn(&turn, &Progress::default())
            .await
            .unwrap();
        turns.push(format!("{} {}", turn.queues.concat(), turn.mails.len()));
    }

    assert_eq!(turns, ["M-1 3", "anna@example.net 1", "M-1 3"]);
}
