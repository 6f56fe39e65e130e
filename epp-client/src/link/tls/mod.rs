//! Which certificates are trusted, and which is shown.

mod certificate;
mod faults;
pub mod keys;
mod signature;
mod trust;

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::TcpStream;
use tokio_rustls::TlsConnector;
use tokio_rustls::client::TlsStream;
use tokio_rustls::rustls::client::ResolvesClientCert;
use tokio_rustls::rustls::crypto::{CryptoProvider, ring};
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer, ServerName};
use tokio_rustls::rustls::sign::CertifiedKey;
use tokio_rustls::rustls::{self, ClientConfig, SignatureScheme};

pub(super) use self::faults::explain;
pub use self::faults::explain_tls;
pub use self::trust::{Fingerprint, FingerprintError, Trust};

/// The client's side of TLS 1.2 and 1.3. The server's certificate is always verified.
#[derive(Clone)]
pub struct Tls {
    config: Arc<ClientConfig>,
    identity: Option<Arc<CertifiedKey>>,
    server_name: ServerName<'static>,
}

/// A client certificate, in PEM.
#[derive(Clone, Copy)]
pub struct Identity<'a> {
    /// The certificate, then any intermediate ones.
    pub certificates: &'a [u8],
    /// Its private key, not encrypted.
    pub key: &'a [u8],
}

/// Why TLS cannot be set up.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum TlsError {
    /// The server's name is malformed.
    #[error("the server name `{0}` is neither a host name nor an IP address")]
    ServerName(String),
    /// The authorities cannot be read.
    #[error("the CA file holds no usable certificate: give it in PEM form")]
    Authorities,
    /// The client certificate cannot be read.
    #[error("the client certificate cannot be read: give it in PEM form")]
    Certificate,
    /// The client's key cannot be read.
    #[error("the client key cannot be read: give it in PEM form, without a passphrase")]
    Key,
    /// The parts do not fit together.
    #[error("the client certificate and key cannot be used together: {0}")]
    Unusable(#[from] rustls::Error),
}

impl Tls {
    /// Trusts [the certificates in](Trust::from_pem) `authorities`, or else the public roots.
    pub fn new(
        server_name: &str,
        authorities: Option<&[u8]>,
        identity: Option<Identity<'_>>,
    ) -> Result<Self, TlsError> {
        let trust = match authorities {
            Some(pem) => Trust::from_pem(pem)?,
            None => Trust::public_roots(),
        };
        Self::trusting(server_name, trust, identity)
    }

    /// Works like [`Self::new`], with any kind of trust.
    pub fn trusting(
        server_name: &str,
        trust: Trust,
        identity: Option<Identity<'_>>,
    ) -> Result<Self, TlsError> {
        let server_name = ServerName::try_from(server_name.to_owned())
            .map_err(|_| TlsError::ServerName(server_name.into()))?;
        let identity = identity.map(Identity::load).transpose()?;
        Ok(Self {
            config: trust.client_config()?.into(),
            identity,
            server_name,
        })
    }

    /// Opens a connection to `HOST:PORT` and completes the handshake.
    pub async fn connect(&self, address: &str) -> io::Result<TlsStream<TcpStream>> {
        self.secure(connect_in_clear(address).await?).await
    }

    /// Completes the handshake on a connection that is already open.
    pub async fn secure<S>(&self, stream: S) -> io::Result<TlsStream<S>>
    where
        S: AsyncRead + AsyncWrite + Unpin,
    {
        let offer = Arc::new(CertificateOffer {
            identity: self.identity.clone(),
            was_asked: false.into(),
        });
        let mut config = ClientConfig::clone(&self.config);
        config.client_auth_cert_resolver = offer.clone();
        let connector = TlsConnector::from(Arc::new(config));
        let outcome = connector.connect(self.server_name.clone(), stream).await;
        outcome.map_err(|error| {
            faults::diagnose_handshake(error, offer.was_asked.load(Ordering::Relaxed))
        })
    }

    pub(super) fn server_name(&self) -> String {
        self.server_name.to_str().into()
    }
}

impl Identity<'_> {
    fn load(self) -> Result<Arc<CertifiedKey>, TlsError> {
        let chain = certificates(self.certificates).ok_or(TlsError::Certificate)?;
        let key = PrivateKeyDer::from_pem_slice(self.key).map_err(|_| TlsError::Key)?;
        Ok(keys::certified_key(chain, key)?.into())
    }
}

/// The client certificate of one handshake, and whether the server got as far as asking for it.
#[derive(Debug)]
struct CertificateOffer {
    identity: Option<Arc<CertifiedKey>>,
    was_asked: AtomicBool,
}

impl ResolvesClientCert for CertificateOffer {
    fn resolve(&self, _issuers: &[&[u8]], _: &[SignatureScheme]) -> Option<Arc<CertifiedKey>> {
        self.was_asked.store(true, Ordering::Relaxed);
        self.identity.clone()
    }

    fn has_certs(&self) -> bool {
        self.identity.is_some()
    }
}

pub(super) async fn connect_in_clear(address: &str) -> io::Result<TcpStream> {
    let stream = TcpStream::connect(address).await?;
    stream.set_nodelay(true)?;
    Ok(stream)
}

/// Returns the cryptography behind every session: *ring*, which needs only a C compiler to build.
#[expect(
    deprecated,
    reason = "ring lacks post-quantum key exchange, but builds anywhere"
)]
pub fn crypto_provider() -> Arc<CryptoProvider> {
    ring::default_provider().into()
}

fn certificates(pem: &[u8]) -> Option<Vec<CertificateDer<'static>>> {
    let all: Vec<_> = CertificateDer::pem_slice_iter(pem)
        .collect::<Result<_, _>>()
        .ok()?;
    (!all.is_empty()).then_some(all)
}
