//! The checks of a certificate that rustls turns away for its form alone: one of version 1, one
//! with CA:TRUE, or one that names its server only in the common name.

use tokio_rustls::rustls::client::verify_server_name;
use tokio_rustls::rustls::pki_types::{
    CertificateDer, ServerName, SubjectPublicKeyInfoDer, UnixTime,
};
use tokio_rustls::rustls::server::ParsedCertificate;
use tokio_rustls::rustls::{CertificateError, Error};
use x509_cert::der::oid::AssociatedOid;
use x509_cert::der::oid::db::rfc4519::COMMON_NAME;
use x509_cert::der::oid::db::rfc5280::ID_KP_SERVER_AUTH;
use x509_cert::der::{Decode, Encode};
use x509_cert::ext::pkix::name::GeneralName;
use x509_cert::ext::pkix::{BasicConstraints, ExtendedKeyUsage, NameConstraints, SubjectAltName};
use x509_cert::{TbsCertificate, Version};

use super::crypto_provider;
use super::signature::{self, bad_encoding};

#[derive(Clone, Debug)]
pub(super) struct Certificate {
    pub der: CertificateDer<'static>,
    parsed: x509_cert::Certificate,
}

impl Certificate {
    pub fn parse(der: &CertificateDer<'_>) -> Result<Self, Error> {
        let parsed = x509_cert::Certificate::from_der(der).map_err(bad_encoding)?;
        Ok(Self {
            der: der.clone().into_owned(),
            parsed,
        })
    }

    pub fn public_key(&self) -> Result<SubjectPublicKeyInfoDer<'static>, Error> {
        Ok(self
            .fields()
            .subject_public_key_info
            .to_der()
            .map_err(bad_encoding)?
            .into())
    }

    pub fn is_self_issued(&self) -> bool {
        self.fields().issuer == self.fields().subject
    }

    /// Returns whether the certificate is an authority's. An old root has no extension that says
    /// so, and is known by having issued itself.
    pub fn is_authority(&self) -> bool {
        match self.extension::<BasicConstraints>() {
            Ok(Some(constraints)) => constraints.ca,
            Ok(None) => self.is_self_issued(),
            Err(_) => false,
        }
    }

    /// Returns whether the certificate is of version 1 or is an authority's. These are the forms
    /// that openssl makes by default.
    pub fn has_plain_form(&self) -> bool {
        self.fields().version == Version::V1 || self.is_authority()
    }

    /// Returns whether the certificate names `authority` as its issuer, and is not just another
    /// edition of it. An authority with name constraints is left to rustls.
    pub fn claims_issuer(&self, authority: &Self) -> bool {
        let own = self.fields();
        let theirs = authority.fields();
        let has_same_key = own.subject_public_key_info == theirs.subject_public_key_info;
        own.issuer == theirs.subject
            && !(has_same_key && self.is_self_issued())
            && authority.is_authority()
            && matches!(authority.extension::<NameConstraints>(), Ok(None))
    }

    pub fn check_signed_by(&self, authority: &Self) -> Result<(), Error> {
        let wanted = signature::contents(&self.fields().signature)?;
        let mut algorithms = crypto_provider()
            .signature_verification_algorithms
            .all
            .to_vec();
        algorithms.retain(|algorithm| *algorithm.signature_alg_id() == *wanted);
        if algorithms.is_empty() {
            return Err(Error::from(
                CertificateError::UnsupportedSignatureAlgorithmContext {
                    signature_algorithm_id: wanted,
                    supported_algorithms: Vec::new(),
                },
            ));
        }
        let message = self.fields().to_der().map_err(bad_encoding)?;
        let signature = self.parsed.signature.raw_bytes();
        signature::verify(&authority.public_key()?, &algorithms, &message, signature)
    }

    pub fn check_dates(&self, time: UnixTime) -> Result<(), Error> {
        let validity = self.fields().validity;
        let not_before = UnixTime::since_unix_epoch(validity.not_before.to_unix_duration());
        let not_after = UnixTime::since_unix_epoch(validity.not_after.to_unix_duration());
        if time < not_before {
            Err(CertificateError::NotValidYetContext { time, not_before }.into())
        } else if time > not_after {
            Err(CertificateError::ExpiredContext { time, not_after }.into())
        } else {
            Ok(())
        }
    }

    /// Refuses a certificate that its issuer meant for clients only, or that carries a condition
    /// that is unknown here.
    pub fn check_is_for_servers(&self) -> Result<(), Error> {
        if self.fields().version != Version::V1 || self.fields().extensions.is_some() {
            ParsedCertificate::try_from(&self.der)?;
        }
        match self.extension::<ExtendedKeyUsage>()? {
            Some(purposes) if !purposes.0.contains(&ID_KP_SERVER_AUTH) => {
                Err(CertificateError::InvalidPurpose.into())
            }
            _ => Ok(()),
        }
    }

    /// Returns whether the certificate has host names or addresses among its alternative names.
    pub fn lists_hosts(&self) -> Result<bool, Error> {
        let is_host = |name: &GeneralName| {
            matches!(name, GeneralName::DnsName(_) | GeneralName::IpAddress(_))
        };
        Ok(self
            .extension::<SubjectAltName>()?
            .is_some_and(|names| names.0.iter().any(is_host)))
    }

    /// Checks that the certificate names `server`. The common name counts only where no host is
    /// listed (RFC 6125 section 6.4.4).
    pub fn check_name(&self, server: &ServerName<'_>) -> Result<(), Error> {
        if self.lists_hosts()? {
            return verify_server_name(&ParsedCertificate::try_from(&self.der)?, server);
        }
        let attributes = self
            .fields()
            .subject
            .0
            .iter()
            .flat_map(|part| part.0.iter());
        let presented: Vec<_> = attributes
            .filter(|attribute| attribute.oid == COMMON_NAME)
            .map(|attribute| String::from_utf8_lossy(attribute.value.value()).into_owned())
            .collect();
        if presented
            .iter()
            .any(|common_name| covers(common_name, server))
        {
            return Ok(());
        }
        let expected = server.to_owned();
        Err(CertificateError::NotValidForNameContext {
            expected,
            presented,
        }
        .into())
    }

    fn fields(&self) -> &TbsCertificate {
        &self.parsed.tbs_certificate
    }

    fn extension<'a, T: Decode<'a> + AssociatedOid>(&'a self) -> Result<Option<T>, Error> {
        let found = self.fields().get::<T>().map_err(bad_encoding)?;
        Ok(found.map(|(_is_critical, value)| value))
    }
}

/// Returns whether a common name matches `server`. A wildcard stands for one whole label, but not
/// for a label right under a top-level domain.
fn covers(common_name: &str, server: &ServerName<'_>) -> bool {
    let name = server.to_str();
    let name = name.trim_end_matches('.');
    match (common_name.strip_prefix("*."), server) {
        (Some(parent), ServerName::DnsName(_)) => {
            parent.contains('.')
                && name
                    .split_once('.')
                    .is_some_and(|(_, rest)| rest.eq_ignore_ascii_case(parent))
        }
        _ => common_name.eq_ignore_ascii_case(name),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_common_name_covers_its_own_host_and_a_wildcard_one_label() {
        for (common_name, server, expected) in [
            ("EPP.registry.example", "epp.registry.example.", true),
            ("*.registry.example", "epp.registry.example", true),
            ("127.0.0.1", "127.0.0.1", true),
            ("*.registry.example", "registry.example", false),
            ("*.registry.example", "a.epp.registry.example", false),
            ("*.example", "registry.example", false),
            ("*.0.0.1", "127.0.0.1", false),
        ] {
            let server = ServerName::try_from(server).unwrap();
            assert_eq!(
                covers(common_name, &server),
                expected,
                "{common_name} for {server:?}"
            );
        }
    }
}
