//! The certificate for `localhost` that a server makes when none is configured.

use std::fs::{DirBuilder, Permissions};
use std::io::Write;
use std::os::unix::fs::{DirBuilderExt, PermissionsExt};
use std::path::{Path, PathBuf};

use anyhow::Context;
use rcgen::{CertificateParams, DistinguishedName, DnType, ExtendedKeyUsagePurpose, IsCa, KeyPair};

/// The wildcard lets a client on this machine choose a registry by its server name.
const NAMES: [&str; 4] = ["localhost", "127.0.0.1", "::1", "*.epp.localhost"];
pub const FOLDER: &str = "tls";
pub const FILE: &str = "cert.pem";

/// Returns the files of the certificate and its key in `folder`, and makes them if they are
/// missing.
pub fn files_in(folder: &Path) -> anyhow::Result<(PathBuf, PathBuf)> {
    let cert_file = folder.join(FILE);
    let key_file = folder.join("key.pem");
    let make = || {
        let key = KeyPair::generate()?;
        let mut parameters = CertificateParams::new(NAMES.map(String::from))?;
        parameters.distinguished_name = DistinguishedName::new();
        parameters
            .distinguished_name
            .push(DnType::CommonName, "localhost");
        // Clients trust it directly, and some refuse a server that presents an authority's.
        parameters.is_ca = IsCa::ExplicitNoCa;
        parameters.extended_key_usages = vec![ExtendedKeyUsagePurpose::ServerAuth];
        DirBuilder::new()
            .recursive(true)
            .mode(0o755)
            .create(folder)?;
        // The certificate comes last, so that a crash never leaves one without its key.
        write_whole(folder, &key_file, &key.serialize_pem(), 0o600)?;
        write_whole(
            folder,
            &cert_file,
            &parameters.self_signed(&key)?.pem(),
            0o644,
        )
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
    file.as_file()
        .set_permissions(Permissions::from_mode(mode))?;
    file.as_file().sync_all()?;
    file.persist(path)?;
    Ok(())
}
