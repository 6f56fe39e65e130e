//! What a registry offers in its greeting.

use eppgate_epp_client::fee::Version;
use eppgate_epp_client::namespace::{
    BALANCE, CONTACT, DNSLU, DNSSEC, DOMAIN, EMAIL, EPPGATE, GRACE, HOST, IDN, LAUNCH, LOW_BALANCE,
    PROTECTION, WATCH,
};

use super::{EXTENSIONS, Policy, Profile};

impl Policy {
    pub fn objects(&self) -> &'static [&'static str] {
        match self.profile {
            Profile::Cam => &[DOMAIN, HOST, CONTACT, BALANCE, LOW_BALANCE],
            Profile::DnsLu => &[DOMAIN, HOST, CONTACT],
            _ => &[DOMAIN, HOST, CONTACT, EMAIL, WATCH, PROTECTION, EPPGATE],
        }
    }

    pub fn extensions(&self) -> impl Iterator<Item = &'static str> {
        let fixed = match self.profile {
            Profile::Cam => &[DNSSEC, GRACE, LAUNCH][..],
            Profile::DnsLu => &[DNSLU],
            _ => EXTENSIONS,
        };
        let fee = self.fee_version().map(Version::namespace);
        fixed.iter().copied().chain(fee).chain(self.uses_idn_tables().then_some(IDN))
    }

    pub fn offers(&self, uri: &str) -> bool {
        self.objects().contains(&uri) || self.extensions().any(|offered| offered == uri)
    }

    /// Quotes cost a frame for each purchase, so a standard registry with one price gives none.
    pub(super) fn fee_version(&self) -> Option<Version> {
        match self.profile {
            _ if !self.sell_premium => None,
            Profile::DnsLu => None,
            Profile::Cam => Some(Version::V0_7),
            _ => (!self.premium.is_empty()).then_some(Version::V1_0),
        }
    }
}
