//! Why a handshake failed, in words that say what to fix.

use std::io;

use jiff::Timestamp;
use tokio_rustls::rustls::pki_types::UnixTime;
use tokio_rustls::rustls::{AlertDescription, CertificateError, Error, PeerIncompatible};

use super::keys;
use super::trust::OtherFingerprint;

const CIPHERS: &str = "TLS 1.3, or TLS 1.2 with ECDHE and AES-GCM or ChaCha20";

/// Says why a connection to a registry broke.
pub fn explain(error: &io::Error) -> String {
    match explain_tls(error, "check the CA file and the server name") {
        Some(words) => words,
        None if error.kind() == io::ErrorKind::UnexpectedEof => "it closed the connection".into(),
        None => error.to_string(),
    }
}

/// Says what is wrong with a server and what to do about it, if `error` comes from TLS.
///
/// `trust_advice` names the settings to check when its certificate is not a trusted one.
pub fn explain_tls(error: &io::Error, trust_advice: &str) -> Option<String> {
    use AlertDescription::{HandshakeFailure, InsufficientSecurity, ProtocolVersion};

    let error: &Error = error.get_ref()?.downcast_ref()?;
    Some(match error {
        Error::InvalidCertificate(fault) => explain_certificate(fault, trust_advice),
        Error::AlertReceived(ProtocolVersion)
        | Error::PeerIncompatible(PeerIncompatible::ServerDoesNotSupportTls12Or13) => {
            format!("no TLS version is shared with it: it must offer {CIPHERS}")
        }
        Error::AlertReceived(HandshakeFailure | InsufficientSecurity)
        | Error::PeerIncompatible(_) => format!(
            "no cipher is shared with it ({error}): it must offer {CIPHERS}, and its key must be {}",
            keys::SUPPORTED
        ),
        Error::AlertReceived(AlertDescription::UnrecognisedName) => {
            format!("it does not answer to this name; {trust_advice}")
        }
        Error::AlertReceived(AlertDescription::CertificateRequired) => {
            "it wants a client certificate: set one, or check that it has this client certificate \
             on file"
                .into()
        }
        Error::AlertReceived(_) => format!(
            "{error}; check that it has this client certificate on file, and that one's dates"
        ),
        Error::InvalidMessage(_) => {
            format!("its answer is not TLS ({error}): check the port, and that it speaks TLS there")
        }
        _ => error.to_string(),
    })
}

fn explain_certificate(fault: &CertificateError, trust_advice: &str) -> String {
    match fault {
        CertificateError::UnknownIssuer => format!(
            "its certificate is not trusted, and neither is the authority that signed it; \
             {trust_advice}"
        ),
        CertificateError::ExpiredContext { not_after, .. } => format!(
            "its certificate expired at {}: have it renewed, or correct this machine's clock",
            instant(*not_after)
        ),
        CertificateError::NotValidYetContext { not_before, .. } => format!(
            "its certificate is not valid before {}: check this machine's clock",
            instant(*not_before)
        ),
        CertificateError::BadSignature => format!(
            "a signature is wrong: it does not hold its certificate's key, another authority of \
             the same name signed that certificate, or a key is not {}; {trust_advice}",
            keys::SUPPORTED
        ),
        CertificateError::UnsupportedSignatureAlgorithmContext { .. }
        | CertificateError::UnsupportedSignatureAlgorithmForPublicKeyContext { .. } => {
            "its certificate is signed in a weak or unknown way, such as with SHA-1: have it \
             signed with SHA-256, or trust that certificate itself"
                .into()
        }
        CertificateError::InvalidPurpose | CertificateError::InvalidPurposeContext { .. } => {
            "its certificate is not for servers: have it issued with the extended key usage \
             serverAuth"
                .into()
        }
        CertificateError::Other(cause) if cause.0.is::<OtherFingerprint>() => {
            format!("{cause}; if its operator confirms that one, set it as `certificate_sha256`")
        }
        _ => format!("its certificate is refused: {fault}; {trust_advice}"),
    }
}

fn instant(time: UnixTime) -> Timestamp {
    let seconds = i64::try_from(time.as_secs()).unwrap_or(i64::MAX);
    Timestamp::from_second(seconds).unwrap_or(Timestamp::MAX)
}

/// Makes a handshake's error more precise. A server ends a handshake in the same ways for want of a
/// cipher and for want of a client certificate. It asks for a certificate only once a cipher is
/// agreed, which tells the two cases apart.
pub(super) fn diagnose_handshake(error: io::Error, was_asked_for_certificate: bool) -> io::Error {
    use io::ErrorKind::{BrokenPipe, ConnectionReset, InvalidData, UnexpectedEof};

    let cause = error.get_ref().and_then(|cause| cause.downcast_ref());
    if was_asked_for_certificate
        && matches!(
            cause,
            Some(Error::AlertReceived(AlertDescription::HandshakeFailure))
        )
    {
        let alert = Error::AlertReceived(AlertDescription::CertificateRequired);
        return io::Error::new(InvalidData, alert);
    }
    if !matches!(error.kind(), UnexpectedEof | ConnectionReset | BrokenPipe) {
        return error;
    }
    let advice = if was_asked_for_certificate {
        "check that it has this client certificate on file".into()
    } else {
        format!("perhaps no cipher is shared (it must offer {CIPHERS}), or it bars this address")
    };
    let words = format!("it closed the connection during the TLS handshake: {advice}");
    io::Error::new(io::ErrorKind::ConnectionAborted, words)
}
