//! The server's side of TLS: its certificate, and those of its clients.

mod any_client;
mod certificate;
mod pem;
mod refusal;
mod self_made;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, bail};
use eppgate_epp_client::link::{crypto_provider, keys};
use serde::Deserialize;
use tokio_rustls::TlsAcceptor;
use tokio_rustls::rustls::ServerConfig;
use tokio_rustls::rustls::sign::SingleCertAndKey;

use self::any_client::AnyClient;
pub use self::certificate::Certificate;
pub use self::pem::{fingerprint, fingerprints, read, read_certificates};
pub use self::refusal::explain_refusal;

/// The `[tls]` table. Relative paths start at the data folder.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TlsConfig {
    /// Whether the HTTP listener speaks TLS.
    pub http: bool,
    /// Whether the TCP listener speaks TLS.
    pub tcp: bool,
    /// Whether either may listen beyond loopback without TLS.
    pub allow_plain_text: bool,
    cert_file: Option<PathBuf>,
    key_file: Option<PathBuf>,
}

impl TlsConfig {
    pub fn http_scheme(&self) -> &'static str {
        if self.http { "https" } else { "http" }
    }

    /// Returns the file of the certificate that the server makes for itself, unless one is
    /// configured.
    pub fn self_made_file(&self, data_folder: &Path) -> Option<PathBuf> {
        self.cert_file
            .is_none()
            .then(|| data_folder.join(self_made::FOLDER).join(self_made::FILE))
    }

    /// Speaks TLS 1.2 and 1.3, and asks for a client certificate without insisting on one.
    fn acceptor(&self, data_folder: &Path) -> anyhow::Result<TlsAcceptor> {
        let (cert_file, key_file) = match (&self.cert_file, &self.key_file) {
            (Some(certificate), Some(key)) => {
                (data_folder.join(certificate), data_folder.join(key))
            }
            (None, None) => self_made::files_in(&data_folder.join(self_made::FOLDER))?,
            _ => bail!("[tls] needs both cert_file and key_file, or neither"),
        };
        let chain = read_certificates(&cert_file)?;
        let key = pem::read_key(&key_file)?;
        let identity = keys::certified_key(chain, key).with_context(|| {
            format!(
                "{} does not go with {}",
                key_file.display(),
                cert_file.display()
            )
        })?;
        let provider = crypto_provider();
        let clients = AnyClient(provider.signature_verification_algorithms);
        let config = ServerConfig::builder_with_provider(provider)
            .with_safe_default_protocol_versions()?
            .with_client_cert_verifier(Arc::new(clients))
            .with_cert_resolver(Arc::new(SingleCertAndKey::from(identity)));
        Ok(Arc::new(config).into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fault_in_the_configured_files_is_named() {
        let folder = tempfile::tempdir().unwrap();
        for name in ["one", "two"] {
            self_made::files_in(&folder.path().join(name)).unwrap();
        }
        let fault = |certificate: &str, key: Option<&str>| {
            let cert_file = Some(certificate.into());
            let key_file = key.map(Into::into);
            let outcome = TlsConfig {
                cert_file,
                key_file,
                ..TlsConfig::default()
            }
            .acceptor(folder.path());
            outcome
                .err()
                .map(|error| error.to_string())
                .unwrap_or_default()
        };
        assert_eq!(fault("one/cert.pem", Some("one/key.pem")), "");
        assert!(fault("one/cert.pem", None).contains("needs both"));
        assert!(fault("one/cert.pem", Some("two/key.pem")).contains("does not go with"));
        assert!(fault("one/key.pem", Some("one/key.pem")).contains("no certificate"));
        assert!(fault("one/cert.pem", Some("one/cert.pem")).contains("no unencrypted PEM key"));
        assert!(fault("three/cert.pem", Some("one/key.pem")).contains("cannot read"));
    }
}
