//! Frames on a byte stream (RFC 5734, section 4): a length that counts itself, then the XML.
//! [`Framing`] also has DNS-LU's stream, in which only the closing tag ends a frame.

use std::io::{Error, ErrorKind, Result};

use tokio::io::{
    AsyncBufRead, AsyncBufReadExt, AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt,
};

/// The largest frame that is read unless another limit is configured.
pub const DEFAULT_LIMIT_BYTES: usize = 4 << 20;

pub(crate) const HEADER_BYTES: u32 = 4;
/// A first buffer that is enough for most frames. Beyond it, the buffer grows with what arrives,
/// not with the length that is claimed.
pub(crate) const FIRST_BUFFER_BYTES: usize = 4096;

pub(crate) const CLOSING_TAG: &[u8] = b"</epp>";

/// How one frame is told from the next.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Framing {
    /// A length comes first.
    #[default]
    Length,
    /// Bare XML, which ends with `</epp>`. White space between frames means nothing.
    Stream,
}

impl Framing {
    /// Reads one frame in this framing, like [`read`].
    pub async fn read<S: AsyncBufRead + Unpin>(
        self,
        stream: &mut S,
        limit_bytes: usize,
    ) -> Result<Vec<u8>> {
        match self {
            Self::Length => read(stream, limit_bytes).await,
            Self::Stream => read_to_closing_tag(stream, limit_bytes).await,
        }
    }

    /// Writes one frame in this framing, like [`write()`].
    pub async fn write<S: AsyncWrite + Unpin>(self, stream: &mut S, xml: &[u8]) -> Result<()> {
        if self == Self::Length {
            return write(stream, xml).await;
        }
        stream.write_all(xml.trim_ascii_end()).await?;
        stream.flush().await
    }

    /// Returns how many of the `arrived` bytes lie before the next frame, and so may be skipped.
    pub fn padding(self, arrived: &[u8]) -> usize {
        match self {
            Self::Length => 0,
            Self::Stream => arrived.len() - arrived.trim_ascii_start().len(),
        }
    }
}

async fn read_to_closing_tag<S: AsyncBufRead + Unpin>(
    stream: &mut S,
    limit_bytes: usize,
) -> Result<Vec<u8>> {
    let mut stream = stream.take(limit_bytes as u64);
    let mut body = Vec::new();
    while !body.ends_with(CLOSING_TAG) {
        if stream.read_until(b'>', &mut body).await? > 0 {
            continue;
        }
        return Err(if stream.limit() == 0 {
            let why = format!("no </epp> came within the limit of {limit_bytes} bytes");
            Error::new(ErrorKind::InvalidData, why)
        } else {
            Error::new(
                ErrorKind::UnexpectedEof,
                "the connection ended before </epp>",
            )
        });
    }
    body.drain(..Framing::Stream.padding(&body));
    Ok(body)
}

/// Reads one frame and returns its XML.
///
/// A stream that ends, even between frames, gives [`ErrorKind::UnexpectedEof`]. A length that is
/// impossible or above `limit_bytes` gives [`ErrorKind::InvalidData`]. After any error, and after
/// a cancelled read, the stream is out of step and must be closed.
pub async fn read<S: AsyncRead + Unpin>(stream: &mut S, limit_bytes: usize) -> Result<Vec<u8>> {
    let length = stream.read_u32().await?;
    let invalid = |why: String| Error::new(ErrorKind::InvalidData, why);
    let Some(body_bytes) = length.checked_sub(HEADER_BYTES).filter(|bytes| *bytes > 0) else {
        return Err(invalid(format!(
            "a frame of {length} bytes has no room for its XML"
        )));
    };
    let expected = body_bytes as usize;
    if expected > limit_bytes {
        return Err(invalid(format!(
            "a frame of {expected} bytes is over the limit of {limit_bytes}"
        )));
    }
    let mut body = Vec::with_capacity(expected.min(FIRST_BUFFER_BYTES));
    let arrived = stream
        .take(body_bytes.into())
        .read_to_end(&mut body)
        .await?;
    if arrived < expected {
        return Err(Error::new(
            ErrorKind::UnexpectedEof,
            "the connection ended within a frame",
        ));
    }
    Ok(body)
}

/// Writes one frame and flushes it. Header and XML go in one write, because some peers fail if they
/// arrive apart.
pub async fn write<S: AsyncWrite + Unpin>(stream: &mut S, xml: &[u8]) -> Result<()> {
    let length = u32::try_from(xml.len())
        .ok()
        .and_then(|bytes| bytes.checked_add(HEADER_BYTES));
    let length = length.ok_or_else(|| Error::new(ErrorKind::InvalidInput, "a frame over 4 GiB"))?;
    stream
        .write_all(&[&length.to_be_bytes(), xml].concat())
        .await?;
    stream.flush().await
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn the_length_counts_bytes_and_itself() {
        let mut wire = Vec::new();
        write(&mut wire, "<é/>".as_bytes()).await.unwrap();
        assert_eq!(wire, b"\0\0\0\x09<\xc3\xa9/>");
    }

    #[tokio::test]
    async fn frames_are_read_whole_from_any_pieces() {
        let (mut near, mut far) = tokio::io::duplex(3);
        let long = "é".repeat(5000).into_bytes();
        let writing = async { (write(&mut far, &long).await, write(&mut far, b"<a/>").await) };
        let reading = async { (read(&mut near, 10_000).await, read(&mut near, 4).await) };
        let (_, (first, second)) = tokio::join!(writing, reading);
        assert_eq!((first.unwrap(), second.unwrap()), (long, b"<a/>".to_vec()));
    }

    #[tokio::test]
    async fn a_stream_is_cut_at_each_closing_tag_and_within_its_limit() {
        let wire = "<epp><a>é></a></epp>\r\n<epp></epp>\n<epp><much-too-long-for-it/></epp>";
        let mut wire = tokio::io::BufReader::with_capacity(2, wire.as_bytes());
        let mut next = async || {
            Framing::Stream
                .read(&mut wire, 21)
                .await
                .map_err(|error| error.kind())
        };
        assert_eq!(next().await.unwrap(), "<epp><a>é></a></epp>".as_bytes());
        assert_eq!(next().await.unwrap(), b"<epp></epp>");
        assert_eq!(next().await, Err(ErrorKind::InvalidData));
        let cut_short = Framing::Stream.read(&mut &b"<epp></ep"[..], 21).await;
        assert_eq!(cut_short.unwrap_err().kind(), ErrorKind::UnexpectedEof);
    }

    #[tokio::test]
    async fn a_false_length_is_an_error() {
        for (mut wire, kind) in [
            (&b"\0\0\0\x03"[..], ErrorKind::InvalidData),
            (b"\0\0\0\x04", ErrorKind::InvalidData),
            (b"\0\0\0\x0d<abcdef/>", ErrorKind::InvalidData),
            (b"\xff\xff\xff\xff", ErrorKind::InvalidData),
            (b"\0\0\0\x0c<a/>", ErrorKind::UnexpectedEof),
            (b"\0\0", ErrorKind::UnexpectedEof),
        ] {
            assert_eq!(read(&mut wire, 8).await.unwrap_err().kind(), kind);
        }
    }
}
