//! What a registry offers in its greeting.

use std::collections::HashSet;
use std::sync::Arc;

use eppgate_epp_client::Greeting;
use eppgate_epp_client::fee::Version;
use eppgate_epp_client::namespace::IDN;

use super::{Policy, Registry};

impl Policy {
    pub fn objects(&self) -> &'static [&'static str] {
        self.profile.objects
    }

    pub fn extensions(&self) -> impl Iterator<Item = &'static str> {
        let (fixed, fee) = (self.profile.extensions, self.fee_version().map(Version::namespace));
        fixed.iter().copied().chain(fee).chain(self.uses_idn_tables().then_some(IDN))
    }

    pub fn offers(&self, uri: &str) -> bool {
        self.objects().contains(&uri) || self.extensions().any(|offered| offered == uri)
    }

    pub(super) fn fee_version(&self) -> Option<Version> {
        (self.profile.fee_version)(self).filter(|_| self.sell_premium)
    }
}

impl Registry {
    /// `others` share its listener, and add their services to its own.
    pub(super) fn greeting(&self, others: &[Arc<Self>]) -> String {
        let policies = || {
            [self].into_iter().chain(others.iter().map(Arc::as_ref)).map(|it| &it.settings.policy)
        };
        let greeting = Greeting {
            server_id: format!("eppgate {:.56}", self.settings.id),
            time: self.store.now(),
            objects: distinct(policies().flat_map(|policy| policy.objects().iter().copied())),
            extensions: distinct(policies().flat_map(Policy::extensions)),
            ..Greeting::default()
        };
        greeting.to_xml()
    }
}

fn distinct<'a>(uris: impl Iterator<Item = &'a str>) -> Vec<String> {
    let mut seen = HashSet::new();
    uris.filter(|uri| seen.insert(*uri)).map(String::from).collect()
}
