//! Certificates, TLS and frames for the scripted server.

use std::fs;
use std::io::{self, BufRead, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::sync::Arc;

use eppgate_epp_client::link::crypto_provider;
use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, DnType, IsCa, KeyPair};
use tempfile::TempDir;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer};
use tokio_rustls::rustls::server::WebPkiClientVerifier;
use tokio_rustls::rustls::{
    ClientConfig, ClientConnection, RootCertStore, ServerConfig, StreamOwned,
};

use crate::support::Gateway;

/// An authority in `ca.pem`, and what it signed: `server.pem` and `client.pem`, each with a `.key`.
pub struct Certificates(TempDir);

impl Certificates {
    pub fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let save = |name: &str, pem: String| fs::write(folder.path().join(name), pem).unwrap();
        let mut authority = CertificateParams::default();
        authority.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        authority
            .distinguished_name
            .push(DnType::CommonName, "Example authority");
        let issuer = CertifiedIssuer::self_signed(authority, KeyPair::generate().unwrap()).unwrap();
        save("ca.pem", issuer.pem());
        for holder in ["server", "client"] {
            let key = KeyPair::generate().unwrap();
            let subject = CertificateParams::new(["localhost".to_owned()]).unwrap();
            save(
                &format!("{holder}.pem"),
                subject.signed_by(&key, &issuer).unwrap().pem(),
            );
            save(&format!("{holder}.key"), key.serialize_pem());
        }
        Self(folder)
    }

    pub fn path(&self, name: &str) -> String {
        self.0.path().join(name).to_str().unwrap().into()
    }

    pub fn server(&self, demands_certificate: bool) -> Arc<ServerConfig> {
        let clients = if demands_certificate {
            let roots = roots(self.path("ca.pem")).into();
            WebPkiClientVerifier::builder_with_provider(roots, crypto_provider())
                .build()
                .unwrap()
        } else {
            WebPkiClientVerifier::no_client_auth()
        };
        let certificate = CertificateDer::from_pem_file(self.path("server.pem")).unwrap();
        let key = PrivateKeyDer::from_pem_file(self.path("server.key")).unwrap();
        let builder = ServerConfig::builder_with_provider(crypto_provider())
            .with_safe_default_protocol_versions()
            .unwrap()
            .with_client_cert_verifier(clients);
        builder
            .with_single_cert(vec![certificate], key)
            .unwrap()
            .into()
    }
}

fn roots(file: impl AsRef<Path>) -> RootCertStore {
    let mut roots = RootCertStore::empty();
    roots
        .add(CertificateDer::from_pem_file(file).unwrap())
        .unwrap();
    roots
}

/// The EPP listener of another eppgate.
#[derive(Clone)]
pub(super) struct Upstream {
    address: String,
    tls: Arc<ClientConfig>,
}

pub(super) type UpstreamLink = StreamOwned<ClientConnection, TcpStream>;

impl Upstream {
    pub fn of(real: &Gateway) -> Self {
        let roots = roots(real.data().join("tls/cert.pem"));
        let tls = ClientConfig::builder_with_provider(crypto_provider())
            .with_safe_default_protocol_versions()
            .unwrap()
            .with_root_certificates(roots)
            .with_no_client_auth();
        Self {
            address: real.address("epp"),
            tls: tls.into(),
        }
    }

    /// Opens a connection, and returns it with its greeting.
    pub fn connect(&self) -> io::Result<(UpstreamLink, String)> {
        let tls = ClientConnection::new(self.tls.clone(), "localhost".try_into().unwrap()).unwrap();
        let socket = TcpStream::connect(&self.address)?;
        socket.set_nodelay(true)?;
        let mut link = StreamOwned::new(tls, socket);
        read(&mut link).map(|greeting| (link, greeting))
    }
}

pub(super) fn exchange(link: &mut UpstreamLink, xml: &str) -> io::Result<String> {
    write(link, xml)?;
    read(link)
}

pub(super) fn framed(xml: impl AsRef<[u8]>) -> Vec<u8> {
    let xml = xml.as_ref();
    [&(xml.len() as u32 + 4).to_be_bytes(), xml].concat()
}

pub fn write(stream: &mut impl Write, xml: &str) -> io::Result<()> {
    stream.write_all(&framed(xml))?;
    stream.flush()
}

pub fn read(stream: &mut impl Read) -> io::Result<String> {
    let mut header = [0; 4];
    stream.read_exact(&mut header)?;
    let mut body = vec![0; u32::from_be_bytes(header) as usize - 4];
    stream.read_exact(&mut body)?;
    String::from_utf8(body).map_err(io::Error::other)
}

/// Fails unless one TLS record holds the frame and nothing else.
pub(super) fn read_unbroken(stream: &mut impl BufRead) -> io::Result<String> {
    let record = stream.fill_buf()?.to_vec();
    stream.consume(record.len());
    let xml = read(&mut record.as_slice())?;
    if framed(&xml) == record {
        Ok(xml)
    } else {
        Err(io::ErrorKind::InvalidData.into())
    }
}
