//! An outside registrar: a blocking EPP client over TLS.

use std::io::{ErrorKind, Read, Write};
use std::net::TcpStream;
use std::path::PathBuf;
use std::sync::Arc;

use eppgate_epp_client::link::crypto_provider;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer};
use tokio_rustls::rustls::{self, ClientConfig, ClientConnection, RootCertStore, StreamOwned};

use super::frames::BROKEN_ON_PURPOSE;
use super::{EppReply, Gateway, connect, fresh, xml};

/// The password of every registrar that the harness adds.
pub const EPP_PASSWORD: &str = "epp-password-1";

/// A client's choices in the TLS handshake.
#[derive(Clone, Copy)]
pub struct Handshake<'a> {
    pub server_name: &'a str,
    pub version: &'static rustls::SupportedProtocolVersion,
    /// A certificate and its key, both as PEM.
    pub identity: Option<&'a str>,
}

impl Default for Handshake<'_> {
    fn default() -> Self {
        Self {
            server_name: "localhost",
            version: &rustls::version::TLS13,
            identity: None,
        }
    }
}

/// These methods need `Builder::epp`, and reach the registry wherever it runs.
impl Gateway {
    /// Adds a registrar that is not limited, and logs in as it.
    pub fn registrar(&self, id: &str) -> Epp {
        self.add_registrar(id, &[]);
        self.epp().logged_in(id)
    }

    /// Adds a registrar, with more arguments for `registrar add`.
    pub fn add_registrar(&self, id: &str, flags: &[&str]) {
        self.add_registrar_with_password(id, EPP_PASSWORD, flags);
    }

    pub(super) fn add_registrar_with_password(&self, id: &str, password: &str, flags: &[&str]) {
        if self.registry().takes_shortcuts && flags.is_empty() {
            self.registry().insert_registrar(id, password);
        } else {
            let add = ["registrar", "add", id, "--password-stdin"];
            self.run_with_input(&[&add, flags].concat(), format!("{password}\n"))
                .success();
        }
    }

    pub fn certificate_file(&self) -> PathBuf {
        self.registry().data().join("tls/cert.pem")
    }

    /// Connects to the registry and reads its greeting.
    pub fn epp(&self) -> Epp {
        self.epp_with(Handshake::default())
    }

    pub fn epp_with(&self, handshake: Handshake<'_>) -> Epp {
        let mut stream = self.secure(connect(&self.registry().address("epp")), handshake);
        Epp {
            greeting: read_frame(&mut stream).expect("no greeting came"),
            stream,
        }
    }

    pub fn secure(
        &self,
        socket: TcpStream,
        handshake: Handshake<'_>,
    ) -> StreamOwned<ClientConnection, TcpStream> {
        let mut roots = RootCertStore::empty();
        roots
            .add(CertificateDer::from_pem_file(self.certificate_file()).unwrap())
            .unwrap();
        let config = ClientConfig::builder_with_provider(crypto_provider())
            .with_protocol_versions(&[handshake.version])
            .unwrap()
            .with_root_certificates(roots);
        let config = match handshake.identity.map(str::as_bytes) {
            Some(pem) => {
                let chain = vec![CertificateDer::from_pem_slice(pem).unwrap()];
                config.with_client_auth_cert(chain, PrivateKeyDer::from_pem_slice(pem).unwrap())
            }
            None => Ok(config.with_no_client_auth()),
        };
        let name = handshake.server_name.to_owned().try_into().unwrap();
        let tls = ClientConnection::new(Arc::new(config.unwrap()), name).unwrap();
        StreamOwned::new(tls, socket)
    }
}

pub struct Epp {
    stream: StreamOwned<ClientConnection, TcpStream>,
    /// The first frame, which may also be a refusal.
    pub greeting: EppReply,
}

impl Epp {
    /// Logs in with all that the greeting offers.
    #[track_caller]
    pub fn logged_in(mut self, id: &str) -> Self {
        self.log_in(id, EPP_PASSWORD).assert_code(1000);
        self
    }

    pub fn log_in(&mut self, id: &str, password: &str) -> EppReply {
        let objects = self.greeting.all("objURI");
        let extensions = self.greeting.all("extURI");
        self.send(xml::login(id, password, &objects, &extensions))
    }

    /// Sends the content of `<command>`. The reply must echo its transaction id.
    #[track_caller]
    pub fn send(&mut self, command: impl AsRef<str>) -> EppReply {
        let id = fresh("epp");
        let reply = self.exchange(&xml::command(command.as_ref(), &id));
        assert_eq!(reply.get("clTRID"), id);
        reply
    }

    /// Sends a command that the schemas do not allow.
    #[track_caller]
    pub fn send_broken(&mut self, command: impl AsRef<str>) -> EppReply {
        self.send(format!("{BROKEN_ON_PURPOSE}{}", command.as_ref()))
    }

    /// Takes the oldest message, of which there must be one.
    #[track_caller]
    pub fn next_message(&mut self) -> EppReply {
        let message = self.send(xml::POLL).assert_code(1301);
        self.send(xml::acknowledge(&message.attributes("msgQ", "id")[0]))
            .assert_code(1000);
        message
    }

    #[track_caller]
    pub fn hello(&mut self) -> EppReply {
        self.exchange(&xml::frame("<hello/>"))
    }

    #[track_caller]
    pub fn exchange(&mut self, frame: &str) -> EppReply {
        self.write(&xml::with_header(frame));
        self.read().expect("the server hung up")
    }

    /// Sends bytes as they are.
    pub fn write(&mut self, bytes: &[u8]) {
        self.stream.write_all(bytes).unwrap();
        self.stream.flush().unwrap();
    }

    /// Returns the next frame, or `None` once the server has closed the connection.
    pub fn read(&mut self) -> Option<EppReply> {
        read_frame(&mut self.stream)
    }

    #[track_caller]
    pub fn assert_closed(&mut self) {
        assert_eq!(self.read().map(|reply| reply.0), None);
    }
}

pub fn read_frame(stream: &mut impl Read) -> Option<EppReply> {
    let mut header = [0; 4];
    match stream.read_exact(&mut header) {
        Err(error) if error.kind() == ErrorKind::UnexpectedEof => return None,
        outcome => outcome.unwrap(),
    }
    let mut body = vec![0; u32::from_be_bytes(header) as usize - header.len()];
    stream.read_exact(&mut body).unwrap();
    Some(EppReply(String::from_utf8(body).unwrap()))
}
