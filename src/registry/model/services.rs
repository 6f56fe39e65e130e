//! The objects and extensions that a registry offers.

use eppgate_epp_client::fee::Version;
use eppgate_epp_client::namespace::IDN;

use super::context::Settings;

impl Settings {
    pub fn objects(&self) -> &'static [&'static str] {
        self.behaviour.objects
    }

    pub fn extensions(&self) -> impl Iterator<Item = &'static str> {
        let fixed = self.behaviour.extensions;
        let fee = self.fee_version().map(Version::namespace);
        fixed
            .iter()
            .copied()
            .chain(fee)
            .chain(self.policy.uses_idn_tables().then_some(IDN))
    }

    pub fn offers(&self, uri: &str) -> bool {
        self.objects().contains(&uri) || self.extensions().any(|offered| offered == uri)
    }

    pub(crate) fn fee_version(&self) -> Option<Version> {
        (self.behaviour.fee_version)(&self.policy).filter(|_| self.policy.choices.sell_premium)
    }
}
