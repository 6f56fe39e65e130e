//! The WHOIS listener: one line in, one answer out (RFC 3912).

use std::io;
use std::time::Duration;

use eppgate_payload_spec::Refusal;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpListener;
use tokio::time::timeout;
use tokio_util::sync::CancellationToken;

use crate::net::connection::Socket;
use crate::net::listener;
use crate::net::listener::{Context, Setup, Transport};
use crate::rdds::whois;
use crate::rdds::whois::remark;

/// The length of the longest query, with its line end.
const LONGEST_QUERY: usize = 1024;
const PATIENCE: Duration = Duration::from_secs(10);

pub async fn serve(listener: TcpListener, setup: Setup, stop: CancellationToken) {
    listener::serve::<Whois>(listener, setup, stop).await;
}

struct Whois;

impl Transport for Whois {
    fn turn_away(_: &Refusal) -> String {
        remark("Too many connections are open: try again shortly.")
    }

    async fn converse(socket: &mut impl Socket, context: &Context) -> io::Result<()> {
        let answer = match context.directory.admit(context.peer) {
            Ok(()) => match context.stop.run_until_cancelled(read_query(socket)).await {
                Some(Ok(query)) => answer(context, &query).await,
                Some(Err(flaw)) => remark(&flaw.advice()),
                None => return Ok(()),
            },
            // The refusal comes before any reading, so that one address cannot hold the connections
            // open.
            Err(seconds) => remark(&format!(
                "Query rate limit exceeded: try again in {seconds} s."
            )),
        };
        let _unsent = context.slot.sending(answer.len());
        socket.write_all(answer.as_bytes()).await
    }
}

/// Why a query could not be read.
enum BadQuery {
    Incomplete,
    TooLong,
    NotUtf8,
}

impl BadQuery {
    fn advice(&self) -> String {
        match self {
            Self::Incomplete => format!(
                "Send a query and a line end within {} seconds.",
                PATIENCE.as_secs()
            ),
            Self::TooLong => format!("Keep a query to {LONGEST_QUERY} bytes."),
            Self::NotUtf8 => "Write the query in UTF-8, or in Punycode.".into(),
        }
    }
}

async fn read_query(socket: &mut impl Socket) -> Result<String, BadQuery> {
    let mut reader = BufReader::new(socket.take(LONGEST_QUERY as u64));
    let mut line = Vec::new();
    let Ok(Ok(length)) = timeout(PATIENCE, reader.read_until(b'\n', &mut line)).await else {
        return Err(BadQuery::Incomplete);
    };
    if length == LONGEST_QUERY && !line.ends_with(b"\n") {
        return Err(BadQuery::TooLong);
    }
    String::from_utf8(line).map_err(|_| BadQuery::NotUtf8)
}

async fn answer(context: &Context, query: &str) -> String {
    whois::answer(&context.directory, query)
        .await
        .unwrap_or_else(|error| {
            tracing::error!(%error, "a WHOIS query failed");
            remark("The registry cannot be read: try again later.")
        })
}
