//! The ways to a registry's first greeting. Each ends in TLS, so no password travels in the clear.

use std::io;

use serde::Deserialize;
use tokio::net::TcpStream;
use tokio_rustls::client::TlsStream;

use super::{Settings, tls};
use crate::dnslu::StartTls;
use crate::frame::{self, Framing};
use crate::{HELLO, encode, summarize};

/// When TLS begins, and how frames are told apart.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Transport {
    /// RFC 5734.
    #[default]
    Tls,
    /// DNS-LU's variant with the same frames, in which the client asks for TLS after a greeting in
    /// the clear.
    StartTls,
    /// DNS-LU's variant with [`Framing::Stream`] within TLS.
    Stream,
}

impl Transport {
    pub(super) fn framing(self) -> Framing {
        if self == Self::Stream {
            Framing::Stream
        } else {
            Framing::Length
        }
    }

    /// Opens a connection on which the next frame is a greeting.
    pub(super) async fn connect(self, settings: &Settings) -> io::Result<TlsStream<TcpStream>> {
        if self != Self::StartTls {
            return settings.tls.connect(&settings.address).await;
        }
        // The stream has no buffer, so that nothing sent in the clear can pass for an answer within
        // TLS.
        let mut clear = tls::connect_in_clear(&settings.address).await?;
        frame::read(&mut clear, settings.frame_limit_bytes).await?;
        let request = encode(
            &StartTls {
                host: settings.tls.server_name(),
            },
            "",
        );
        frame::write(&mut clear, request.as_bytes()).await?;
        let answer = frame::read(&mut clear, settings.frame_limit_bytes).await?;
        let code = summarize(&answer).map_err(io::Error::other)?.code;
        if !code.is_success() {
            let why = format!("it refused startTLS with {code} ({})", code.message());
            return Err(io::Error::other(why));
        }
        // Anybody may have written the first greeting, so the client asks for another within TLS.
        let mut stream = settings.tls.secure(clear).await?;
        frame::write(&mut stream, HELLO.as_bytes()).await?;
        Ok(stream)
    }
}
