//! The names of e-mail addresses.

use eppgate_payload_spec::DomainName;

/// In lower case, with the domain in Punycode, so that each address has one spelling.
pub fn canonical(address: &str) -> String {
    let (user, domain) = address.rsplit_once('@').unwrap_or_default();
    match DomainName::parse(domain) {
        Ok(domain) => format!("{}@{}", user.to_lowercase(), domain.ascii()),
        Err(_) => address.into(),
    }
}

pub fn domain(address: &str) -> &str {
    address.rsplit_once('@').map_or(address, |(_, domain)| domain)
}
