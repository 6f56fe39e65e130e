//! Which certificates are trusted, and which is shown.

use std::io;
use std::sync::Arc;

use tokio::net::TcpStream;
use tokio_rustls::TlsConnector;
use tokio_rustls::client::TlsStream;
use tokio_rustls::rustls::client::Resumption;
use tokio_rustls::rustls::crypto::{CryptoProvider, ring};
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer, ServerName};
use tokio_rustls::rustls::{self, ClientConfig, RootCertStore};

/// The client's side of TLS 1.2 and 1.3. The server's certificate is always verified.
#[derive(Clone)]
pub struct Tls {
    connector: TlsConnector,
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
    /// Trusts a certificate for `server_name` from one of `authorities` (PEM), or else from a
    /// public root.
    pub fn new(
        server_name: &str,
        authorities: Option<&[u8]>,
        identity: Option<Identity<'_>>,
    ) -> Result<Self, TlsError> {
        let server_name = ServerName::try_from(server_name.to_owned())
            .map_err(|_| TlsError::ServerName(server_name.into()))?;
        let builder = ClientConfig::builder_with_provider(crypto_provider())
            .with_safe_default_protocol_versions()?
            .with_root_certificates(roots(authorities)?);
        let mut config = match identity {
            Some(identity) => builder.with_client_auth_cert(
                certificates(identity.certificates).ok_or(TlsError::Certificate)?,
                PrivateKeyDer::from_pem_slice(identity.key).map_err(|_| TlsError::Key)?,
            )?,
            None => builder.with_no_client_auth(),
        };
        // Some registries abort a resumed handshake, and sessions last too long to gain from one.
        config.resumption = Resumption::disabled();
        Ok(Self { connector: Arc::new(config).into(), server_name })
    }

    /// Opens a connection to `HOST:PORT` and completes the handshake.
    pub async fn connect(&self, address: &str) -> io::Result<TlsStream<TcpStream>> {
        self.secure(connect_in_clear(address).await?).await
    }

    pub(super) async fn secure(&self, stream: TcpStream) -> io::Result<TlsStream<TcpStream>> {
        self.connector.connect(self.server_name.clone(), stream).await
    }

    pub(super) fn server_name(&self) -> String {
        self.server_name.to_str().into()
    }
}

pub(super) async fn connect_in_clear(address: &str) -> io::Result<TcpStream> {
    let stream = TcpStream::connect(address).await?;
    stream.set_nodelay(true)?;
    Ok(stream)
}

/// The cryptography behind every session: *ring*, which needs only a C compiler to build.
#[expect(deprecated, reason = "ring lacks post-quantum key exchange, but builds anywhere")]
pub fn crypto_provider() -> Arc<CryptoProvider> {
    ring::default_provider().into()
}

fn roots(authorities: Option<&[u8]>) -> Result<RootCertStore, TlsError> {
    let Some(pem) = authorities else {
        return Ok(RootCertStore { roots: webpki_roots::TLS_SERVER_ROOTS.to_vec() });
    };
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(certificates(pem).unwrap_or_default());
    if roots.is_empty() { Err(TlsError::Authorities) } else { Ok(roots) }
}

fn certificates(pem: &[u8]) -> Option<Vec<CertificateDer<'static>>> {
    let all: Vec<_> = CertificateDer::pem_slice_iter(pem).collect::<Result<_, _>>().ok()?;
    (!all.is_empty()).then_some(all)
}

/// Words a broken link, with the remedy where a certificate is at fault.
pub(super) fn explain(error: &io::Error) -> String {
    match error.get_ref().and_then(|cause| cause.downcast_ref()) {
        Some(rustls::Error::InvalidCertificate(_)) => {
            format!("{error}; check the CA file and the server name")
        }
        Some(rustls::Error::AlertReceived(_)) => {
            format!("{error}; check that the registry has this client certificate on file")
        }
        _ if error.kind() == io::ErrorKind::UnexpectedEof => "it closed the connection".into(),
        _ => error.to_string(),
    }
}
