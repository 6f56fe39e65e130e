//! The load: a fixed number of connections, each with one request at a time. It parses no more of
//! HTTP than it must, since it shares the machine with the server.

use std::cell::Cell;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, ensure};
use futures_util::future::try_join_all;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

pub const CONNECTIONS: usize = 64;
const SUCCESS: &str = "result.code: 10000\n";
const ACKNOWLEDGE: &str = "response.type: acknowledge\n";

#[derive(Clone, Copy)]
pub struct Load {
    pub connections: usize,
    pub requests: u64,
    pub duration: Duration,
    /// Whether a request counts on its final response, or on its acknowledge alone.
    pub waits: bool,
}

pub struct Report {
    pub count: u64,
    elapsed: Duration,
    acknowledges: Vec<Duration>,
    responses: Vec<Duration>,
}

impl Load {
    pub fn for_seconds(seconds: u64) -> Self {
        Self {
            duration: Duration::from_secs(seconds),
            ..Self::of(u64::MAX)
        }
    }

    pub fn of(requests: u64) -> Self {
        Self {
            connections: CONNECTIONS,
            requests,
            duration: Duration::from_secs(3600),
            waits: true,
        }
    }

    /// Posts `payload(0)`, `payload(1)` and so on. Any answer but success ends the benchmark.
    pub async fn run(self, address: &str, payload: impl Fn(u64) -> String) -> Result<Report> {
        let start = Instant::now();
        let sent = Cell::new(0);
        let converse = async |_| {
            let mut socket = TcpStream::connect(address).await?;
            socket.set_nodelay(true)?;
            let mut times = Vec::new();
            let mut buffer = Vec::with_capacity(4096);
            while sent.get() < self.requests && start.elapsed() < self.duration {
                let body = payload(sent.replace(sent.get() + 1));
                times.push(self.post(&mut socket, &body, &mut buffer).await?);
            }
            anyhow::Ok(times)
        };
        let times = try_join_all((0..self.connections).map(converse)).await?;
        let elapsed = start.elapsed();
        let (mut acknowledges, mut responses): (Vec<_>, Vec<_>) =
            times.into_iter().flatten().unzip();
        acknowledges.sort();
        responses.sort();
        Ok(Report {
            count: sent.get(),
            elapsed,
            acknowledges,
            responses,
        })
    }

    /// Returns the times to the acknowledge and to the end of the answer.
    async fn post(
        self,
        socket: &mut TcpStream,
        body: &str,
        buffer: &mut Vec<u8>,
    ) -> Result<(Duration, Duration)> {
        let prefer = if self.waits {
            ""
        } else {
            "prefer: respond-async\r\n"
        };
        let length = body.len();
        let request = format!(
            "POST /payload HTTP/1.1\r\nhost: bench\r\n{prefer}content-length: {length}\r\n\r\n{body}"
        );
        let start = Instant::now();
        let mut acknowledged = None;
        socket.write_all(request.as_bytes()).await?;
        buffer.clear();
        loop {
            ensure!(socket.read_buf(buffer).await? > 0, "the server hung up");
            let text = std::str::from_utf8(buffer)?;
            if acknowledged.is_none() && text.contains(ACKNOWLEDGE) {
                acknowledged = Some(start.elapsed());
            }
            if let Some((head, body)) = text.split_once("\r\n\r\n")
                && is_whole(head, body)
            {
                let has_succeeded = !self.waits || body.contains(SUCCESS);
                return match acknowledged {
                    Some(time) if has_succeeded => Ok((time, start.elapsed())),
                    _ => Err(anyhow!("{head}\n{body}")),
                };
            }
        }
    }
}

fn is_whole(head: &str, body: &str) -> bool {
    match head
        .lines()
        .find_map(|line| line.strip_prefix("content-length: "))
    {
        Some(length) => length.parse() == Ok(body.len()),
        None => body.ends_with("\r\n0\r\n\r\n"),
    }
}

impl Report {
    pub fn rate(&self) -> f64 {
        self.count as f64 / self.elapsed.as_secs_f64()
    }

    pub fn acknowledge_milliseconds(&self, percentile: usize) -> f64 {
        milliseconds(&self.acknowledges, percentile)
    }

    pub fn response_milliseconds(&self, percentile: usize) -> f64 {
        milliseconds(&self.responses, percentile)
    }
}

fn milliseconds(sorted: &[Duration], percentile: usize) -> f64 {
    sorted
        .get(sorted.len() * percentile / 100)
        .map_or(f64::NAN, |time| time.as_secs_f64() * 1000.0)
}
