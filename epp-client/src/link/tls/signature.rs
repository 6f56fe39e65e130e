//! Verifies a signature with a bare public key.

use tokio_rustls::rustls::pki_types::{SignatureVerificationAlgorithm, SubjectPublicKeyInfoDer};
use tokio_rustls::rustls::{CertificateError, Error};
use x509_cert::der::{AnyRef, Decode, Encode};
use x509_cert::spki::SubjectPublicKeyInfoRef;

/// Verifies with the one of `algorithms` that is made for this kind of key.
pub(super) fn verify(
    key: &SubjectPublicKeyInfoDer<'_>,
    algorithms: &[&dyn SignatureVerificationAlgorithm],
    message: &[u8],
    signature: &[u8],
) -> Result<(), Error> {
    let key = SubjectPublicKeyInfoRef::from_der(key).map_err(bad_encoding)?;
    let kind = contents(&key.algorithm)?;
    let fitting = algorithms
        .iter()
        .find(|algorithm| *algorithm.public_key_alg_id() == *kind);
    let bits = key.subject_public_key.raw_bytes();
    match fitting.map(|algorithm| algorithm.verify_signature(bits, message, signature)) {
        Some(Ok(())) => Ok(()),
        Some(Err(_)) | None => Err(CertificateError::BadSignature.into()),
    }
}

/// Returns a value's DER without its tag and length, which is how rustls names an algorithm.
pub(super) fn contents(value: &impl Encode) -> Result<Vec<u8>, Error> {
    let whole = value.to_der().map_err(bad_encoding)?;
    Ok(AnyRef::from_der(&whole)
        .map_err(bad_encoding)?
        .value()
        .to_vec())
}

pub(super) fn bad_encoding(_: x509_cert::der::Error) -> Error {
    CertificateError::BadEncoding.into()
}
