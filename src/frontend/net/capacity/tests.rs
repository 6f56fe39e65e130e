use std::task::{Context, Waker};

use futures_util::FutureExt;
use socket2::SockRef;
use tokio::io::AsyncWriteExt;

use super::*;
use crate::net::connection::Connection;
use crate::testing::{MOMENT, slot};

const MIB: usize = 1 << 20;
const HOG: &str = "192.0.2.1";
const OTHER: &str = "192.0.2.2";

fn with_connections(connections: usize) -> Capacity {
    Capacity::new(
        &Limits {
            connections,
            ..Limits::default()
        },
        1,
    )
}

async fn admitted(capacity: &Capacity, peer: &str) -> (Slot, TcpStream) {
    let (slot, client) = slot(capacity, peer).await;
    assert!(slot.admit().await, "{peer}");
    (slot, client)
}

fn is_dismissed(slot: &Slot) -> bool {
    slot.dismissed().now_or_never().is_some()
}

fn may_read(slot: &Slot) -> bool {
    slot.poll_room(&Context::from_waker(Waker::noop()))
        .is_ready()
}

#[tokio::test]
async fn the_network_that_holds_most_gives_way_and_work_is_cut_short_only_for_another() {
    let capacity = with_connections(4);
    let bystander = admitted(&capacity, OTHER).await;
    let mut crowd = Vec::new();
    for peer in ["2001:db8::1", "2001:db8::2", "2001:db8::3"] {
        let connection = admitted(&capacity, peer).await;
        connection.0.begin_work(0).await;
        crowd.push(connection);
    }

    assert!(!slot(&capacity, "2001:db8::4").await.0.admit().await);
    let _newcomer = admitted(&capacity, "2001:db8:0:1::1").await;

    assert!(is_dismissed(&crowd[0].0) && crowd[0].0.farewell().is_none());
    assert!(!is_dismissed(&bystander.0) && !is_dismissed(&crowd[1].0));
}

#[tokio::test]
async fn a_client_that_was_told_to_send_again_starts_no_work() {
    let capacity = with_connections(2);
    let crowd = [
        admitted(&capacity, HOG).await,
        admitted(&capacity, HOG).await,
    ];

    let _newcomer = admitted(&capacity, OTHER).await;

    assert!(crowd[0].0.begin_work(0).now_or_never().is_none());
    assert!(crowd[0].0.farewell().is_some());
    assert!(crowd[1].0.begin_work(0).now_or_never().is_some());
}

#[tokio::test]
async fn a_reset_ends_a_wait_unasked() {
    let (slot, client) = admitted(&with_connections(2), HOG).await;
    let _awaited = slot.awaiting();

    SockRef::from(&client)
        .set_linger(Some(Duration::ZERO))
        .unwrap();
    drop(client);

    tokio::time::timeout(MOMENT * 1000, slot.dismissed())
        .await
        .unwrap();
}

#[tokio::test]
async fn one_upload_may_overdraw_and_the_address_with_fewest_is_next() {
    let capacity = with_connections(9);
    let mut uploads = Vec::new();
    for (peer, bytes, is_read) in [
        (HOG, 9 * MIB, true),
        (HOG, 2 * MIB, true),
        (OTHER, MIB, false),
        (HOG, MIB, false),
        (HOG, 1000, true),
    ] {
        let (slot, client) = admitted(&capacity, peer).await;
        slot.note_received(bytes);
        assert_eq!(may_read(&slot), is_read, "{peer} {bytes}");
        uploads.push((slot, client));
    }

    uploads[1].0.end_request();

    assert!(may_read(&uploads[2].0));
    assert!(!may_read(&uploads[3].0));
}

#[tokio::test]
async fn unread_responses_cost_their_own_address_its_connections() {
    let capacity = with_connections(99);
    let mut readers = Vec::new();
    for peer in [OTHER].into_iter().chain([HOG; 30]) {
        let (slot, client) = admitted(&capacity, peer).await;
        readers.push((slot.sending(4 * MIB), slot, client));
    }

    let is_open: Vec<_> = readers
        .iter()
        .map(|(_, slot, _)| !is_dismissed(slot))
        .collect();
    assert!(is_open[0] && !is_open[1] && is_open[30], "{is_open:?}");
    assert!(is_open.iter().filter(|is_open| **is_open).count() * 4 * MIB <= 56 * MIB);
    drop(readers);
    assert_eq!(capacity.0.table.lock().usage.bytes, 0);
}

#[tokio::test]
async fn pipelines_shrink_to_a_few_commands_when_too_many_wait() {
    let capacity = Capacity::new(
        &Limits {
            memory_bytes: MIB,
            ..Limits::default()
        },
        1,
    );
    let (slot, _client) = admitted(&capacity, HOG).await;
    let _awaited: Vec<_> = (0..999)
        .take_while(|count| slot.may_pipeline(*count))
        .map(|_| slot.awaiting())
        .collect();

    assert!(slot.may_pipeline(3) && !slot.may_pipeline(4));
    assert!(!is_dismissed(&slot));
}

#[tokio::test]
async fn addresses_take_turns_at_parsing_large_requests() {
    let parsing_memory = ParsingMemory::new(MIB);
    let enter = |peer: &str| Box::pin(parsing_memory.enter(peer.parse().unwrap(), MIB));
    let first = enter(HOG).await;
    let mut queue = [HOG, HOG].map(enter);
    // Two addresses may share a lane by chance, but not all of these.
    let mut others = ["192.0.2.2", "192.0.2.3", "192.0.2.4", "192.0.2.5"].map(enter);
    assert!(
        queue
            .iter_mut()
            .chain(&mut others)
            .all(|entry| entry.now_or_never().is_none())
    );

    drop(first);
    drop((&mut queue[0]).await);

    assert!((&mut queue[1]).now_or_never().is_none());
    assert!(
        others
            .iter_mut()
            .any(|entry| entry.now_or_never().is_some())
    );
}

#[tokio::test]
async fn a_peer_that_never_reads_is_given_up() {
    let (slot, _client) = admitted(&with_connections(1), HOG).await;
    let mut connection = Connection::new(slot, Duration::from_millis(10));

    let error = loop {
        if let Err(error) = connection.write_all(&[0; 1 << 16]).await {
            break error;
        }
    };

    assert_eq!(error.kind(), std::io::ErrorKind::TimedOut);
}
