//! Cuts a byte stream into payloads.

use eppgate_payload_spec::{Refusal, ResultCode, Splitter};
use tokio::io::{self, AsyncBufReadExt, AsyncRead, BufReader};
use tokio::time::timeout;

use crate::net::limits::Limits;
use crate::net::refusals::too_large;

/// Room beyond a payload's limit for its `.` line, with any stray blanks.
const TERMINATOR_BYTES: usize = 16;

pub(super) struct Payloads<R> {
    input: BufReader<R>,
    limit_bytes: usize,
}

impl<R: AsyncRead + Unpin> Payloads<R> {
    pub(super) fn new(input: R, limit_bytes: usize) -> Self {
        Self {
            input: BufReader::new(input),
            limit_bytes,
        }
    }

    /// Returns the next payload, or `None` if the input has ended, broken or stayed idle. A payload
    /// that an error or a time-out cut short is never returned, as its missing fields could matter.
    pub(super) async fn next(&mut self, limits: &Limits) -> Result<Option<Vec<u8>>, Refusal> {
        let Ok(Ok(true)) = timeout(limits.idle_timeout, self.skip_blanks()).await else {
            return Ok(None);
        };
        match timeout(limits.payload_timeout, self.read_payload()).await {
            Ok(Ok(payload)) if payload.len() > self.limit_bytes => {
                Err(too_large("payload", self.limit_bytes))
            }
            Ok(payload) => Ok(payload.ok()),
            Err(_) => {
                let message = format!(
                    "the payload was not complete after {} seconds: close its quotes, and end it \
                     with a line that holds only a dot",
                    limits.payload_timeout.as_secs()
                );
                Err(Refusal::new(ResultCode::TIMEOUT, message))
            }
        }
    }

    /// Passes over the white space between payloads, and says whether another one follows.
    async fn skip_blanks(&mut self) -> io::Result<bool> {
        loop {
            let bytes = self.input.fill_buf().await?;
            let blanks = bytes.len() - bytes.trim_ascii_start().len();
            if blanks == 0 {
                return Ok(!bytes.is_empty());
            }
            self.input.consume(blanks);
        }
    }

    /// Reads up to a `.` line or the end of the input, or until the limit is surely passed.
    async fn read_payload(&mut self) -> io::Result<Vec<u8>> {
        let mut splitter = Splitter::new();
        let mut payload = Vec::new();
        let mut line_start = 0;
        while payload.len() <= self.limit_bytes.saturating_add(TERMINATOR_BYTES) {
            let bytes = self.input.fill_buf().await?;
            let piece = bytes
                .split_inclusive(is_line_end)
                .next()
                .unwrap_or_default();
            let length = piece.len();
            let ends_line = piece.last().is_none_or(is_line_end);
            payload.extend_from_slice(piece);
            self.input.consume(length);
            if !ends_line {
                continue;
            }
            if splitter.is_terminator(payload.get(line_start..).unwrap_or_default()) {
                payload.truncate(line_start);
                break;
            }
            if length == 0 {
                break;
            }
            line_start = payload.len();
        }
        Ok(payload)
    }
}

fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

#[cfg(test)]
mod tests {
    use tokio::io::AsyncReadExt;

    use super::*;

    #[tokio::test]
    async fn payloads_are_found_wherever_the_packets_end() {
        let wire = b"a: 1\r\n.\r\n\r\nb: \"x\n.\n\"\n.\nc: 3\r.\rd: 4\n.";
        for cut in 0..wire.len() {
            let mut payloads = Payloads::new(wire[..cut].chain(&wire[cut..]), 11);
            let mut found = Vec::new();
            while let Some(payload) = payloads.next(&Limits::default()).await.unwrap() {
                found.push(String::from_utf8(payload).unwrap());
            }
            assert_eq!(found, ["a: 1\r\n", "b: \"x\n.\n\"\n", "c: 3\r", "d: 4\n"]);
        }
    }

    #[tokio::test]
    async fn an_endless_line_is_refused() {
        let refusal = Payloads::new(io::repeat(b'x'), 99)
            .next(&Limits::default())
            .await;
        assert_eq!(
            refusal.unwrap_err().code,
            ResultCode::PARAMETER_VALUE_RANGE_ERROR
        );
    }
}
