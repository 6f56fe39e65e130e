use std::io::{Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::Duration;

use futures_util::future::join_all;
use jiff::SignedDuration;

use super::*;
use crate::clock::Clock;
use crate::{Location, Store, Transaction};

/// A schema of the test's own.
struct Schema {
    name: String,
    url: String,
}

impl Schema {
    fn new() -> Self {
        let server = std::env::var("EPPGATE_TEST_POSTGRES").expect("use .ci/postgres");
        let name = format!("unit_{}", rand::random::<u64>());
        let joint = if server.contains('?') { '&' } else { '?' };
        let url = format!("{server}{joint}application_name={name}&options=-csearch_path%3D{name}");
        let schema = Self { name, url };
        schema.run(&format!("CREATE SCHEMA {}", schema.name));
        schema
    }

    fn connect(&self) -> Postgres {
        Postgres::open(&self.url.parse().unwrap()).unwrap()
    }

    fn run(&self, sql: &str) {
        thread::scope(|scope| drop(scope.spawn(|| self.connect().define(sql).unwrap())));
    }

    async fn open(&self) -> Result<Store> {
        Store::open(
            Location::Postgres(self.url.parse().unwrap()),
            Clock::default(),
        )
        .await
    }
}

impl Drop for Schema {
    fn drop(&mut self) {
        self.run(&format!("DROP SCHEMA {} CASCADE", self.name));
    }
}

fn count(transaction: &Transaction<'_>) -> Result<i64> {
    transaction.next_number("count")
}

fn counted(transaction: &Transaction<'_>) -> Result<i64> {
    transaction.one("SELECT last FROM sequences WHERE name = 'count'", &[])
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn a_failed_statement_undoes_its_write_alone_even_if_the_write_goes_on() {
    let schema = Schema::new();
    let store = schema.open().await.unwrap();
    let results = join_all((0..30).map(|number| {
        store.write(move |transaction| {
            count(transaction)?;
            match number % 3 {
                0 => {
                    transaction.next_number("a\0b")?;
                }
                1 => {
                    transaction.execute("SELECT nothing FROM nowhere", &[])?;
                }
                _ => {
                    let _ignored = transaction.execute("SELECT 1 / ?1", &[&0_i64]);
                }
            }
            Ok::<_, Error>(())
        })
    }))
    .await;

    assert!(
        results
            .iter()
            .enumerate()
            .all(|(number, result)| result.is_ok() == (number % 3 == 0))
    );
    let sql = "SELECT name, last FROM sequences ORDER BY name";
    let rows: Vec<(String, i64)> = store.read(move |tx| tx.all(sql, &[])).await.unwrap();
    assert_eq!(rows, [("a\0b".to_owned(), 10), ("count".to_owned(), 10)]);
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn a_parameter_that_was_null_can_take_any_type() {
    let schema = Schema::new();
    let store = schema.open().await.unwrap();
    for value in [None, Some(i64::MAX), None] {
        let echo = store.write(move |tx| tx.one::<Option<i64>>("SELECT ?1", &[&value]));
        assert_eq!(echo.await.unwrap(), value);
    }
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn writes_of_all_nodes_run_one_after_another() {
    let schema = Schema::new();
    let nodes = join_all((0..3).map(|_| async { schema.open().await.unwrap() })).await;
    nodes[0].write(count).await.unwrap();
    let raise = |tx: &Transaction<'_>| {
        tx.execute(
            "UPDATE sequences SET last = ?1 WHERE name = 'count'",
            &[&(counted(tx)? + 1)],
        )
    };
    join_all(nodes.iter().map(|node| async move {
        for _ in 0..30 {
            node.write(raise).await.unwrap();
        }
    }))
    .await;
    assert_eq!(nodes[1].read(counted).await.unwrap(), 91);
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn a_read_sees_one_snapshot_and_gets_rows_as_they_come() {
    let schema = Arc::new(Schema::new());
    let store = schema.open().await.unwrap();
    store.write(count).await.unwrap();
    let read = store.read(move |tx| {
        let before = counted(tx)?;
        schema.run("UPDATE sequences SET last = 7");
        let after = counted(tx)?;
        let mut seen = 0;
        let fails_last = "SELECT 1 / (5000 - n) FROM generate_series(1, 5000) AS n";
        assert!(tx.each(fails_last, &[], |_: i64| seen += 1).is_err());
        Ok::<_, Error>((before, after, seen, schema))
    });
    assert!(matches!(read.await.unwrap(), (1, 1, 4999, _)));
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn connections_that_died_while_idle_are_replaced_unnoticed() {
    let schema = Schema::new();
    let store = schema.open().await.unwrap();
    for expected in 1..=3 {
        assert_eq!(store.write(count).await.unwrap(), expected);
        assert_eq!(store.read(counted).await.unwrap(), expected);
        schema.run(
            "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
             WHERE application_name = current_schema() AND pid <> pg_backend_pid()",
        );
    }
}

/// `hold` has the lock, and calls its second argument to freeze until another has written.
async fn assert_loses_the_lock(hold: fn(&Postgres, &dyn Fn()) -> Result<()>) {
    let schema = Schema::new();
    let store = schema.open().await.unwrap();
    let url = schema.url.parse().unwrap();
    let (frozen, is_frozen) = mpsc::channel();
    let (thaw, thawed) = mpsc::channel::<()>();
    let holder = thread::spawn(move || {
        let connection = Postgres::open(&url).unwrap();
        connection.begin_batch(Durability::Flushed).unwrap();
        count(&Transaction::writing(&connection, &Clock::default())).unwrap();
        hold(&connection, &|| {
            frozen.send(()).ok();
            thawed.recv().ok();
        })?;
        connection.commit()
    });
    is_frozen.recv_timeout(Duration::from_secs(60)).unwrap();

    let written = store.write(count).await;

    drop(thaw);
    assert!(holder.join().unwrap().is_err());
    assert_eq!(written.unwrap(), 1);
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn a_client_frozen_between_statements_loses_the_lock() {
    assert_loses_the_lock(|_, freeze| {
        freeze();
        Ok(())
    })
    .await;
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn a_client_frozen_amid_rows_loses_the_lock() {
    assert_loses_the_lock(|connection, freeze| {
        connection.query(
            "SELECT repeat('x', 100000) FROM generate_series(1, 1000)",
            &[],
            &mut |_| {
                freeze();
                Ok(())
            },
        )
    })
    .await;
}

/// Passes bytes on, and hangs up instead when `cut` is set.
fn relay(mut from: TcpStream, mut to: TcpStream, cut: &AtomicBool) {
    let mut buffer = [0; 4096];
    while let Ok(length @ 1..) = from.read(&mut buffer) {
        if cut.swap(false, Ordering::SeqCst) || to.write_all(&buffer[..length]).is_err() {
            break;
        }
    }
    to.shutdown(Shutdown::Both).ok();
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn a_commit_on_a_breaking_link_is_reported_as_it_went() {
    static CUT_REQUEST: AtomicBool = AtomicBool::new(false);
    static CUT_ANSWER: AtomicBool = AtomicBool::new(false);
    let mut schema = Schema::new();
    let server = schema.url.split(['@', '/']).nth(3).unwrap().to_owned();
    let proxy = TcpListener::bind("127.0.0.1:0").unwrap();
    schema.url = schema
        .url
        .replace(&server, &proxy.local_addr().unwrap().to_string());
    thread::spawn(move || {
        for near in proxy.incoming().flatten() {
            let far = TcpStream::connect(&server).unwrap();
            let copies = (near.try_clone().unwrap(), far.try_clone().unwrap());
            thread::spawn(move || relay(near, far, &CUT_REQUEST));
            thread::spawn(move || relay(copies.1, copies.0, &CUT_ANSWER));
        }
    });
    let store = schema.open().await.unwrap();
    let count_and = |cut: &'static AtomicBool| {
        store.write(move |tx| count(tx).inspect(|_| cut.store(true, Ordering::SeqCst)))
    };

    assert_eq!(count_and(&CUT_ANSWER).await.unwrap(), 1);
    assert!(count_and(&CUT_REQUEST).await.is_err());
    assert_eq!(store.write(count).await.unwrap(), 2);
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn a_wrong_clock_is_set_by_the_databases() {
    let schema = Schema::new();
    let store = schema.open().await.unwrap();
    for error_milliseconds in [-3_600_000, 3_600_000] {
        store
            .clock()
            .align(&(error_milliseconds..=error_milliseconds));
        let now = store.write(|tx| Ok::<_, Error>(tx.now())).await.unwrap();
        assert!(now.duration_since(Timestamp::now()).abs() < SignedDuration::from_mins(5));
    }
}
