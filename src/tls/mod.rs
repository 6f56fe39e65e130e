//! The server's side of TLS: its certificate, and those of its clients.

mod any_client;
mod certificate;

use std::fs::{self, DirBuilder, Permissions};
use std::io::Write;
use std::os::unix::fs::{DirBuilderExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, anyhow, bail, ensure};
use rcgen::{CertificateParams, DistinguishedName, DnType, ExtendedKeyUsagePurpose, IsCa, KeyPair};
use serde::Deserialize;
use sha2::{Digest, Sha256};
use tokio_rustls::TlsAcceptor;
use tokio_rustls::rustls::ServerConfig;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer};

use self::any_client::AnyClient;
pub use self::certificate::Certificate;

/// The wildcard lets a client on this machine choose a registry by its server name.
const SELF_MADE_NAMES: [&str; 4] = ["localhost", "127.0.0.1", "::1", "*.epp.localhost"];
const SELF_MADE_FOLDER: &str = "tls";
const SELF_MADE_FILE: &str = "cert.pem";

/// The `[tls]` table. Relative paths start at the data folder.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TlsConfig {
    /// Whether the HTTP listener speaks TLS.
    pub http: bool,
    /// Whether the TCP listener does.
    pub tcp: bool,
    /// Lets either listen beyond loopback without it.
    pub allow_plain_text: bool,
    cert_file: Option<PathBuf>,
    key_file: Option<PathBuf>,
}

impl TlsConfig {
    pub fn http_scheme(&self) -> &'static str {
        if self.http { "https" } else { "http" }
    }

    /// The certificate that the server makes for itself, unless one is configured.
    pub fn self_made_file(&self, data_folder: &Path) -> Option<PathBuf> {
        self.cert_file.is_none().then(|| data_folder.join(SELF_MADE_FOLDER).join(SELF_MADE_FILE))
    }

    /// Speaks TLS 1.2 and 1.3, and asks for a client certificate without insisting on one.
    fn acceptor(&self, data_folder: &Path) -> anyhow::Result<TlsAcceptor> {
        let (cert_file, key_file) = match (&self.cert_file, &self.key_file) {
            (Some(certificate), Some(key)) => {
                (data_folder.join(certificate), data_folder.join(key))
            }
            (None, None) => self_made(&data_folder.join(SELF_MADE_FOLDER))?,
            _ => bail!("[tls] needs both cert_file and key_file, or neither"),
        };
        let chain = read_certificates(&cert_file)?;
        // The parser's own error would quote a line of the key.
        let key = PrivateKeyDer::from_pem_slice(&read(&key_file)?)
            .map_err(|_| anyhow!("{} holds no unencrypted PEM key", key_file.display()))?;
        let provider = eppgate_epp_client::link::crypto_provider();
        let clients = AnyClient(provider.signature_verification_algorithms);
        let config = ServerConfig::builder_with_provider(provider)
            .with_safe_default_protocol_versions()?
            .with_client_cert_verifier(Arc::new(clients))
            .with_single_cert(chain, key)
            .with_context(|| {
                format!("{} does not go with {}", key_file.display(), cert_file.display())
            })?;
        Ok(Arc::new(config).into())
    }
}

/// The certificates in a PEM file: at least one.
pub fn read_certificates(path: &Path) -> anyhow::Result<Vec<CertificateDer<'static>>> {
    let found: Result<Vec<_>, _> = CertificateDer::pem_slice_iter(&read(path)?).collect();
    let found = found.unwrap_or_default();
    ensure!(!found.is_empty(), "{} holds no certificate in PEM form", path.display());
    Ok(found)
}

/// The SHA-256 digest of a certificate, in hex.
pub fn fingerprint(certificate: &CertificateDer<'_>) -> String {
    hex::encode(Sha256::digest(certificate))
}

/// Of the first certificate in each file: the rest are its issuers'.
pub fn fingerprints(files: &[PathBuf]) -> anyhow::Result<Vec<String>> {
    let mut prints = Vec::new();
    for file in files {
        prints.extend(read_certificates(file)?.first().map(fingerprint));
    }
    Ok(prints)
}

pub fn read(path: &Path) -> anyhow::Result<Vec<u8>> {
    fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}

/// The files of the certificate and its key in `folder`, which are made if there is none.
fn self_made(folder: &Path) -> anyhow::Result<(PathBuf, PathBuf)> {
    let (cert_file, key_file) = (folder.join(SELF_MADE_FILE), folder.join("key.pem"));
    let make = || {
        let key = KeyPair::generate()?;
        let mut parameters = CertificateParams::new(SELF_MADE_NAMES.map(String::from))?;
        parameters.distinguished_name = DistinguishedName::new();
        parameters.distinguished_name.push(DnType::CommonName, "localhost");
        // Clients trust it directly, and rustls refuses a server that presents an authority's.
        parameters.is_ca = IsCa::ExplicitNoCa;
        parameters.extended_key_usages = vec![ExtendedKeyUsagePurpose::ServerAuth];
        DirBuilder::new().recursive(true).mode(0o755).create(folder)?;
        // The certificate comes last, so that a crash never leaves one without its key.
        write_whole(folder, &key_file, &key.serialize_pem(), 0o600)?;
        write_whole(folder, &cert_file, &parameters.self_signed(&key)?.pem(), 0o644)
    };
    if !cert_file.exists() {
        make().with_context(|| format!("cannot make a certificate in {}", folder.display()))?;
        tracing::info!(file = %cert_file.display(), "made a certificate for localhost");
    }
    Ok((cert_file, key_file))
}

fn write_whole(folder: &Path, path: &Path, text: &str, mode: u32) -> anyhow::Result<()> {
    let mut file = tempfile::NamedTempFile::new_in(folder)?;
    file.write_all(text.as_bytes())?;
    file.as_file().set_permissions(Permissions::from_mode(mode))?;
    file.as_file().sync_all()?;
    file.persist(path)?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fault_in_the_configured_files_is_named() {
        let folder = tempfile::tempdir().unwrap();
        for name in ["one", "two"] {
            self_made(&folder.path().join(name)).unwrap();
        }
        let fault = |certificate: &str, key: Option<&str>| {
            let (cert_file, key_file) = (Some(certificate.into()), key.map(Into::into));
            let outcome =
                TlsConfig { cert_file, key_file, ..<_>::default() }.acceptor(folder.path());
            outcome.err().map(|error| error.to_string()).unwrap_or_default()
        };
        assert_eq!(fault("one/cert.pem", Some("one/key.pem")), "");
        assert!(fault("one/cert.pem", None).contains("needs both"));
        assert!(fault("one/cert.pem", Some("two/key.pem")).contains("does not go with"));
        assert!(fault("one/key.pem", Some("one/key.pem")).contains("no certificate"));
        assert!(fault("one/cert.pem", Some("one/cert.pem")).contains("no unencrypted PEM key"));
        assert!(fault("three/cert.pem", Some("one/key.pem")).contains("cannot read"));
    }
}
