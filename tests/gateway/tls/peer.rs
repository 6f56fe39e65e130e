//! The other end of a handshake. It shows any certificate with any key, be it the wrong one.

use std::io::{self, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::Arc;
use std::thread;

use eppgate_epp_client::link::crypto_provider;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer};
use tokio_rustls::rustls::sign::{CertifiedKey, SingleCertAndKey};
use tokio_rustls::rustls::{
    ClientConfig, ClientConnection, RootCertStore, ServerConfig, ServerConnection, StreamOwned,
    SupportedProtocolVersion,
};

use crate::support::*;

pub type Version = &'static SupportedProtocolVersion;

/// One of the files that openssl made.
pub fn fixture(name: &str) -> String {
    format!("{}/tests/certificates/{name}", env!("CARGO_MANIFEST_DIR"))
}

/// The names of a certificate and a key, without their endings.
#[derive(Clone, Copy)]
pub struct Shown<'a>(pub &'a str, pub &'a str);

impl Shown<'_> {
    fn resolver(self) -> Arc<SingleCertAndKey> {
        let certificate = CertificateDer::from_pem_file(fixture(&format!("{}.pem", self.0)));
        let key = PrivateKeyDer::from_pem_file(fixture(&format!("{}.key", self.1))).unwrap();
        let key = crypto_provider()
            .key_provider
            .load_private_key(key)
            .unwrap();
        Arc::new(CertifiedKey::new(vec![certificate.unwrap()], key).into())
    }

    /// Serves one connection within TLS, and gives its port.
    pub fn serve(
        self,
        version: Version,
        converse: impl FnOnce(StreamOwned<ServerConnection, TcpStream>) -> io::Result<()>
        + Send
        + 'static,
    ) -> u16 {
        let config = ServerConfig::builder_with_provider(crypto_provider())
            .with_protocol_versions(&[version])
            .unwrap()
            .with_no_client_auth()
            .with_cert_resolver(self.resolver());
        let tls = ServerConnection::new(config.into()).unwrap();
        serve_one(move |socket| converse(StreamOwned::new(tls, socket)))
    }

    /// Connects to a listener of a gateway that has its self-made certificate.
    pub fn connect(self, gateway: &Gateway, listener: &str, version: Version) -> super::Secured {
        let mut roots = RootCertStore::empty();
        roots
            .add(CertificateDer::from_pem_file(gateway.certificate_file()).unwrap())
            .unwrap();
        let config = ClientConfig::builder_with_provider(crypto_provider())
            .with_protocol_versions(&[version])
            .unwrap()
            .with_root_certificates(roots)
            .with_client_cert_resolver(self.resolver());
        let tls = ClientConnection::new(config.into(), "localhost".try_into().unwrap()).unwrap();
        StreamOwned::new(tls, connect(&gateway.address(listener)))
    }
}

pub fn serve_one(converse: impl FnOnce(TcpStream) -> io::Result<()> + Send + 'static) -> u16 {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = listener.local_addr().unwrap().port();
    thread::spawn(move || {
        let (socket, _) = listener.accept()?;
        socket.set_nodelay(true)?;
        converse(socket)
    });
    port
}

/// Answers a command that comes over HTTP with success.
pub fn succeed(mut stream: impl Read + Write) -> io::Result<()> {
    let body = "response.type: member.inquire\nresult.code: 10000\n";
    stream.read_exact(&mut [0])?;
    write!(
        stream,
        "HTTP/1.1 200 OK\r\nContent-Length: {}\r\n\r\n{body}",
        body.len()
    )?;
    stream.flush()?;
    io::copy(&mut stream, &mut io::sink())?;
    Ok(())
}
