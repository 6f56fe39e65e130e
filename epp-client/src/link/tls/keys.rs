//! The keys in certificates of any version, for either side of a handshake.
//!
//! These stand in for the functions of rustls, which read only version 3. Without extensions,
//! `openssl x509 -req` makes version 1.

use tokio_rustls::rustls::client::danger::HandshakeSignatureValid;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer, SubjectPublicKeyInfoDer};
use tokio_rustls::rustls::server::ParsedCertificate;
use tokio_rustls::rustls::sign::CertifiedKey;
use tokio_rustls::rustls::{
    DigitallySignedStruct, Error, InconsistentKeys, PeerMisbehaved, crypto,
};

use super::certificate::Certificate;
use super::crypto_provider;
use super::signature::verify;

/// The kinds of key that can sign or be verified.
pub const SUPPORTED: &str = "RSA of 2048 bits or more, P-256, P-384 or Ed25519";

/// Pairs a chain with the key of its first certificate, and refuses any other key.
pub fn certified_key(
    chain: Vec<CertificateDer<'static>>,
    key: PrivateKeyDer<'static>,
) -> Result<CertifiedKey, Error> {
    let key = crypto_provider()
        .key_provider
        .load_private_key(key)
        .map_err(|_| Error::General(format!("the key must be {SUPPORTED}")))?;
    let certified = public_key(chain.first().ok_or(Error::NoCertificatesPresented)?)?;
    if key.public_key().is_some_and(|own| own != certified) {
        return Err(InconsistentKeys::KeyMismatch.into());
    }
    Ok(CertifiedKey::new(chain, key))
}

/// Checks that the peer in a TLS 1.2 handshake holds the key of `certificate`.
pub fn verify_tls12_signature(
    message: &[u8],
    certificate: &CertificateDer<'_>,
    signed: &DigitallySignedStruct,
) -> Result<HandshakeSignatureValid, Error> {
    let schemes = crypto_provider().signature_verification_algorithms.mapping;
    let (_, algorithms) = schemes
        .iter()
        .find(|(scheme, _)| *scheme == signed.scheme)
        .ok_or(PeerMisbehaved::SignedHandshakeWithUnadvertisedSigScheme)?;
    verify(
        &public_key(certificate)?,
        algorithms,
        message,
        signed.signature(),
    )?;
    Ok(HandshakeSignatureValid::assertion())
}

/// Checks that the peer in a TLS 1.3 handshake holds the key of `certificate`.
pub fn verify_tls13_signature(
    message: &[u8],
    certificate: &CertificateDer<'_>,
    signed: &DigitallySignedStruct,
) -> Result<HandshakeSignatureValid, Error> {
    let algorithms = crypto_provider().signature_verification_algorithms;
    let key = public_key(certificate)?;
    crypto::verify_tls13_signature_with_raw_key(message, &key, signed, &algorithms)
}

fn public_key(certificate: &CertificateDer<'_>) -> Result<SubjectPublicKeyInfoDer<'static>, Error> {
    match ParsedCertificate::try_from(certificate) {
        Ok(parsed) => Ok(parsed.subject_public_key_info()),
        Err(_) => Certificate::parse(certificate)?.public_key(),
    }
}
