//! Why a client's handshake failed. The client itself gets no more than an alert's number.

use std::io;

use eppgate_epp_client::link::keys;
use tokio_rustls::rustls::{AlertDescription, Error, PeerIncompatible};

/// Says what to fix, if `error` comes from TLS.
pub fn explain_refusal(error: &io::Error) -> Option<String> {
    use AlertDescription::{BadCertificate, CertificateExpired, CertificateUnknown, UnknownCA};

    let error: &Error = error.get_ref()?.downcast_ref()?;
    let advice = match error {
        // Only a client from before TLS 1.2 leaves out the signature algorithms.
        Error::PeerIncompatible(
            PeerIncompatible::Tls12NotOffered
            | PeerIncompatible::Tls12NotOfferedOrEnabled
            | PeerIncompatible::SignatureAlgorithmsExtensionRequired,
        ) => "no TLS version is shared: the client must offer TLS 1.2 or 1.3".into(),
        Error::PeerIncompatible(_) => {
            "no cipher is shared: the client must offer TLS 1.3, or TLS 1.2 with ECDHE and AES-GCM \
             or ChaCha20, for the kind of key that this server has"
                .into()
        }
        Error::InvalidCertificate(_) => format!(
            "the client did not prove that it holds its certificate's key, which must be {}",
            keys::SUPPORTED
        ),
        Error::AlertReceived(
            UnknownCA | BadCertificate | CertificateUnknown | CertificateExpired,
        ) => "the client does not trust this server's certificate: check that one's names and \
              dates, and the client's CA file"
            .into(),
        Error::InvalidMessage(_) => "the client does not speak TLS, as it must here".into(),
        _ => return Some(error.to_string()),
    };
    Some(format!("{advice} ({error})"))
}
