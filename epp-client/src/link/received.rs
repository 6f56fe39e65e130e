//! Reads a frame of any length in bounded memory, so that even one over the limit shows its result.

use std::io::{Error, ErrorKind, Result};

use tokio::io::{AsyncBufRead, AsyncBufReadExt, AsyncReadExt};

use crate::frame::{CLOSING_TAG, FIRST_BUFFER_BYTES, Framing, HEADER_BYTES};

/// The bytes that are kept at either end of a frame over the limit. The result, the message's id
/// and the transaction ids lie there.
const EDGE_BYTES: usize = 64 << 10;

/// A frame, or the two ends of one that is over the limit.
pub struct Received {
    pub bytes: Vec<u8>,
    /// The length of the whole frame, even if its middle was dropped.
    length: usize,
    limit_bytes: usize,
}

/// The length of a frame that is over the limit.
#[derive(Debug, PartialEq, thiserror::Error)]
#[error("a frame of {length} bytes is over the limit of {limit_bytes}")]
pub struct Excess {
    length: usize,
    limit_bytes: usize,
}

impl Received {
    /// Reads the next frame. Only the caller's timeout ends a frame that goes on for ever.
    pub async fn read(
        stream: &mut (impl AsyncBufRead + Unpin),
        framing: Framing,
        limit_bytes: usize,
    ) -> Result<Self> {
        let bytes = Vec::with_capacity(FIRST_BUFFER_BYTES);
        let mut received = Self {
            bytes,
            length: 0,
            limit_bytes,
        };
        match framing {
            Framing::Length => received.read_counted(stream).await?,
            Framing::Stream => received.read_to_closing_tag(stream).await?,
        }
        received.drop_middle();
        Ok(received)
    }

    /// Returns why the frame was not kept whole, if it is over the limit.
    pub fn excess(&self) -> Option<Excess> {
        (self.length > self.limit_bytes).then_some(Excess {
            length: self.length,
            limit_bytes: self.limit_bytes,
        })
    }

    /// Returns the frame up to the gap where its middle was dropped, or all of a whole one.
    pub fn beginning(&self) -> &[u8] {
        let has_gap = self.bytes.len() < self.length;
        self.bytes
            .get(..EDGE_BYTES)
            .filter(|_| has_gap)
            .unwrap_or(&self.bytes)
    }

    async fn read_counted(&mut self, stream: &mut (impl AsyncBufRead + Unpin)) -> Result<()> {
        let length = stream.read_u32().await?;
        if length <= HEADER_BYTES {
            let why = format!("a frame of {length} bytes has no room for its XML");
            return Err(Error::new(ErrorKind::InvalidData, why));
        }
        let mut body = stream.take((length - HEADER_BYTES).into());
        while body.limit() > 0 {
            let count = (&mut body)
                .take(EDGE_BYTES as u64)
                .read_to_end(&mut self.bytes)
                .await?;
            self.note_read(count)?;
        }
        Ok(())
    }

    async fn read_to_closing_tag(
        &mut self,
        stream: &mut (impl AsyncBufRead + Unpin),
    ) -> Result<()> {
        while !self.bytes.ends_with(CLOSING_TAG) {
            let count = stream
                .take(EDGE_BYTES as u64)
                .read_until(b'>', &mut self.bytes)
                .await?;
            self.note_read(count)?;
        }
        let padding = Framing::Stream.padding(&self.bytes);
        self.bytes.drain(..padding);
        self.length -= padding;
        Ok(())
    }

    fn note_read(&mut self, added_bytes: usize) -> Result<()> {
        if added_bytes == 0 {
            return Err(Error::new(
                ErrorKind::UnexpectedEof,
                "the connection ended within a frame",
            ));
        }
        self.length = self.length.saturating_add(added_bytes);
        if self.bytes.len() > 3 * EDGE_BYTES {
            self.drop_middle();
        }
        Ok(())
    }

    fn drop_middle(&mut self) {
        if self.length > self.limit_bytes && self.bytes.len() > 2 * EDGE_BYTES {
            self.bytes.drain(EDGE_BYTES..self.bytes.len() - EDGE_BYTES);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn a_long_frame_keeps_its_ends_and_leaves_the_stream_in_step() {
        let long = format!("<epp>{}</epp>", "<a>x</a>".repeat(100_000));
        for framing in [Framing::Length, Framing::Stream] {
            let mut wire = Vec::new();
            for frame in [&long, "<epp></epp>"] {
                framing.write(&mut wire, frame.as_bytes()).await.unwrap();
            }
            let mut wire = wire.as_slice();

            let cut = Received::read(&mut wire, framing, 100).await.unwrap();
            assert!(cut.bytes.starts_with(b"<epp>") && cut.bytes.ends_with(b"</epp>"));
            assert_eq!(
                (cut.bytes.len(), cut.excess().is_some()),
                (2 * EDGE_BYTES, true)
            );
            let next = Received::read(&mut wire, framing, 100).await.unwrap();
            assert_eq!(
                (next.beginning(), next.excess()),
                (&b"<epp></epp>"[..], None)
            );
        }
    }
}
