//! Which certificates a server may show.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use sha2::{Digest, Sha256};
use tokio_rustls::rustls::client::danger::{
    HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier,
};
use tokio_rustls::rustls::client::{
    Resumption, verify_server_cert_signed_by_trust_anchor, verify_server_name,
};
use tokio_rustls::rustls::pki_types::{CertificateDer, ServerName, UnixTime};
use tokio_rustls::rustls::server::ParsedCertificate;
use tokio_rustls::rustls::{
    CertificateError, ClientConfig, DigitallySignedStruct, Error, OtherError, RootCertStore,
    SignatureScheme,
};

use super::certificate::Certificate;
use super::{TlsError, certificates, crypto_provider, keys};

/// The certificates that a server may show. Whichever it shows must be within its dates, and the
/// server must prove that it holds the key.
#[derive(Clone, Debug)]
pub struct Trust(Basis);

#[derive(Clone, Debug)]
enum Basis {
    Certificates(Trusted),
    Fingerprint(Fingerprint),
}

#[derive(Clone, Debug)]
struct Trusted {
    roots: RootCertStore,
    /// The certificates that the user chose. The public roots are not among them.
    named: Vec<Certificate>,
}

/// The SHA-256 digest of a certificate.
///
/// It is read from hex in either case, with or without colons, or from the whole line that
/// `openssl x509 -fingerprint -sha256` prints.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fingerprint([u8; 32]);

/// The error for a text that is not a [`Fingerprint`].
#[derive(Debug, thiserror::Error)]
#[error("expected 64 hex digits, as `openssl x509 -in FILE -noout -fingerprint -sha256` prints")]
#[non_exhaustive]
pub struct FingerprintError;

/// The server's certificate has this fingerprint, and not the trusted one.
#[derive(Debug, thiserror::Error)]
#[error("it shows another certificate than the trusted one, with the SHA-256 fingerprint {0}")]
pub(super) struct OtherFingerprint(Fingerprint);

impl Trust {
    /// Trusts whatever a public authority has issued for the server's name.
    pub fn public_roots() -> Self {
        let roots = RootCertStore {
            roots: webpki_roots::TLS_SERVER_ROOTS.to_vec(),
        };
        Self(Basis::Certificates(Trusted {
            roots,
            named: Vec::new(),
        }))
    }

    /// Trusts each certificate in `pem` itself, and whatever the authorities among them have issued
    /// for the server's name. A certificate that is trusted itself must bear that name only if it
    /// lists hosts.
    pub fn from_pem(pem: &[u8]) -> Result<Self, TlsError> {
        let mut roots = RootCertStore::empty();
        let mut named = Vec::new();
        for der in certificates(pem).unwrap_or_default() {
            let parsed = Certificate::parse(&der).ok();
            if parsed.as_ref().is_none_or(Certificate::is_authority) {
                roots.add_parsable_certificates([der]);
            }
            named.extend(parsed);
        }
        if roots.is_empty() && named.is_empty() {
            return Err(TlsError::Authorities);
        }
        Ok(Self(Basis::Certificates(Trusted { roots, named })))
    }

    /// Trusts exactly one certificate, whatever its issuer and names.
    pub fn exactly(fingerprint: Fingerprint) -> Self {
        Self(Basis::Fingerprint(fingerprint))
    }

    /// Returns the configuration for a client of TLS 1.2 and 1.3 that shows no certificate of its
    /// own.
    pub fn client_config(self) -> Result<ClientConfig, TlsError> {
        let mut config = ClientConfig::builder_with_provider(crypto_provider())
            .with_safe_default_protocol_versions()?
            .dangerous()
            .with_custom_certificate_verifier(Arc::new(self.0))
            .with_no_client_auth();
        // Some registries abort a resumed handshake, and sessions last too long to gain from one.
        config.resumption = Resumption::disabled();
        Ok(config)
    }
}

impl Trusted {
    fn verify(
        &self,
        shown: &CertificateDer<'_>,
        intermediates: &[CertificateDer<'_>],
        server: &ServerName<'_>,
        now: UnixTime,
    ) -> Result<(), Error> {
        if let Some(named) = self.named.iter().find(|named| named.der == *shown) {
            named.check_dates(now)?;
            return if named.lists_hosts()? {
                named.check_name(server)
            } else {
                Ok(())
            };
        }
        let Err(refusal) = self.verify_chain(shown, intermediates, server, now) else {
            return Ok(());
        };
        let Ok(shown) = Certificate::parse(shown) else {
            return Err(refusal);
        };
        // When rustls rejects a certificate for its form, it says nothing about the issuer.
        let mut refusal = match refusal {
            Error::InvalidCertificate(CertificateError::Other(_)) if shown.has_plain_form() => {
                CertificateError::UnknownIssuer.into()
            }
            other => other,
        };
        for authority in self
            .named
            .iter()
            .filter(|authority| shown.claims_issuer(authority))
        {
            match shown.check_signed_by(authority) {
                Ok(()) => {
                    shown.check_dates(now)?;
                    shown.check_is_for_servers()?;
                    return shown.check_name(server);
                }
                Err(error) => refusal = error,
            }
        }
        // A self-signed successor of a trusted certificate bears the same name, and so seems to be
        // issued by it.
        if shown.is_self_issued() && refusal == CertificateError::BadSignature.into() {
            return Err(CertificateError::UnknownIssuer.into());
        }
        Err(refusal)
    }

    fn verify_chain(
        &self,
        shown: &CertificateDer<'_>,
        intermediates: &[CertificateDer<'_>],
        server: &ServerName<'_>,
        now: UnixTime,
    ) -> Result<(), Error> {
        let shown = ParsedCertificate::try_from(shown)?;
        let algorithms = crypto_provider().signature_verification_algorithms.all;
        verify_server_cert_signed_by_trust_anchor(
            &shown,
            &self.roots,
            intermediates,
            now,
            algorithms,
        )?;
        verify_server_name(&shown, server)
    }
}

impl Fingerprint {
    fn verify(self, shown: &CertificateDer<'_>, now: UnixTime) -> Result<(), Error> {
        let found = Self(Sha256::digest(shown).into());
        if found != self {
            let cause = OtherError(Arc::new(OtherFingerprint(found)));
            return Err(CertificateError::Other(cause).into());
        }
        Certificate::parse(shown)?.check_dates(now)
    }
}

impl ServerCertVerifier for Basis {
    fn verify_server_cert(
        &self,
        shown: &CertificateDer<'_>,
        intermediates: &[CertificateDer<'_>],
        server: &ServerName<'_>,
        _ocsp_response: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, Error> {
        match self {
            Self::Certificates(trusted) => trusted.verify(shown, intermediates, server, now)?,
            Self::Fingerprint(fingerprint) => fingerprint.verify(shown, now)?,
        }
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        keys::verify_tls12_signature(message, certificate, signed)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        certificate: &CertificateDer<'_>,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        keys::verify_tls13_signature(message, certificate, signed)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        crypto_provider()
            .signature_verification_algorithms
            .supported_schemes()
    }
}

impl FromStr for Fingerprint {
    type Err = FingerprintError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let digits = text
            .rsplit_once('=')
            .map_or(text, |(_label, digits)| digits);
        let digits = digits.replace(|sign: char| sign == ':' || sign.is_whitespace(), "");
        let mut digest = [0; 32];
        hex::decode_to_slice(digits, &mut digest).map_err(|_| FingerprintError)?;
        Ok(Self(digest))
    }
}

/// Writes the fingerprint as openssl prints it.
impl fmt::Display for Fingerprint {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.map(|byte| format!("{byte:02X}")).join(":"))
    }
}
