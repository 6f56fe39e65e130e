//! Certificates and keys in PEM files.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, anyhow, ensure};
use sha2::{Digest, Sha256};
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer};

/// Reads the certificates in a PEM file, which must hold at least one.
pub fn read_certificates(path: &Path) -> anyhow::Result<Vec<CertificateDer<'static>>> {
    let found: Result<Vec<_>, _> = CertificateDer::pem_slice_iter(&read(path)?).collect();
    let found = found.unwrap_or_default();
    ensure!(
        !found.is_empty(),
        "{} holds no certificate in PEM form",
        path.display()
    );
    Ok(found)
}

pub fn read_key(path: &Path) -> anyhow::Result<PrivateKeyDer<'static>> {
    // The parser's own error would quote a line of the key.
    PrivateKeyDer::from_pem_slice(&read(path)?)
        .map_err(|_| anyhow!("{} holds no unencrypted PEM key", path.display()))
}

/// Returns the SHA-256 digest of a certificate, in hex.
pub fn fingerprint(certificate: &CertificateDer<'_>) -> String {
    hex::encode(Sha256::digest(certificate))
}

/// Returns the fingerprint of the first certificate in each file. The rest are its issuers'.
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
