//! The baseline: the gateway's HTTP stack storing each body in SQLite, with group commit and full
//! synchronisation, before it answers.

use anyhow::Result;
use http_body_util::{BodyExt, Full};
use hyper::body::{Bytes, Incoming};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Request, Response};
use hyper_util::rt::TokioIo;
use tokio::net::TcpListener;
use tokio::sync::{mpsc, oneshot};

/// The argument that makes the benchmark's own binary the echo server.
pub const ROLE: &str = "serve-echo";
const ANSWER: &str = "response.type: acknowledge\nresult.code: 10000\n";
const BODIES_PER_COMMIT: usize = 256;

type Job = (Bytes, oneshot::Sender<()>);

pub fn serve(folder: &str) -> Result<()> {
    let database = rusqlite::Connection::open(format!("{folder}/echo.db"))?;
    database.execute_batch(
        "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
         CREATE TABLE bodies (id INTEGER PRIMARY KEY, body BLOB NOT NULL)",
    )?;
    let (jobs, waiting) = mpsc::channel(BODIES_PER_COMMIT);
    std::thread::spawn(move || store(database, waiting));
    tokio::runtime::Runtime::new()?.block_on(async {
        let listener = TcpListener::bind("127.0.0.1:0").await?;
        println!("listening http {}\nready", listener.local_addr()?);
        loop {
            let (socket, _) = listener.accept().await?;
            let jobs = jobs.clone();
            socket.set_nodelay(true)?;
            let service = service_fn(move |request| answer(request, jobs.clone()));
            tokio::spawn(http1::Builder::new().serve_connection(TokioIo::new(socket), service));
        }
    })
}

async fn answer(
    request: Request<Incoming>,
    jobs: mpsc::Sender<Job>,
) -> Result<Response<Full<Bytes>>> {
    let (done, stored) = oneshot::channel();
    jobs.send((request.into_body().collect().await?.to_bytes(), done))
        .await?;
    stored.await?;
    Ok(Response::new(ANSWER.into()))
}

fn store(mut database: rusqlite::Connection, mut waiting: mpsc::Receiver<Job>) -> Result<()> {
    let mut batch = Vec::new();
    while waiting.blocking_recv_many(&mut batch, BODIES_PER_COMMIT) > 0 {
        let transaction = database.transaction()?;
        for (body, _) in &batch {
            transaction
                .prepare_cached("INSERT INTO bodies (body) VALUES (?1)")?
                .execute([&body[..]])?;
        }
        transaction.commit()?;
        for (_, done) in batch.drain(..) {
            let _ = done.send(());
        }
    }
    Ok(())
}
