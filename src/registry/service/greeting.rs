//! What a registry offers in its greeting.

use std::collections::HashSet;
use std::sync::Arc;

use eppgate_epp_client::Greeting;
use eppgate_epp_client::fee::Version;
use eppgate_epp_client::namespace::IDN;

use super::Registry;
use crate::model::context::Settings;

impl Settings {
    pub fn objects(&self) -> &'static [&'static str] {
        self.behaviour.objects
    }

    pub fn extensions(&self) -> impl Iterator<Item = &'static str> {
        let (fixed, fee) = (
            self.behaviour.extensions,
            self.fee_version().map(Version::namespace),
        );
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
        (self.behaviour.fee_version)(&self.policy).filter(|_| self.policy.sell_premium)
    }
}

impl Registry {
    /// Whether its greeting lists this object or extension.
    pub fn offers(&self, uri: &str) -> bool {
        self.settings.offers(uri)
    }

    /// `others` share its listener, and add their services to its own.
    pub(crate) fn greeting(&self, others: &[Arc<Self>]) -> String {
        let all_settings = || {
            [self]
                .into_iter()
                .chain(others.iter().map(Arc::as_ref))
                .map(|it| &*it.settings)
        };
        let greeting = Greeting {
            server_id: format!("eppgate {:.56}", self.settings.id),
            time: self.store.now(),
            objects: distinct(
                all_settings().flat_map(|settings| settings.objects().iter().copied()),
            ),
            extensions: distinct(all_settings().flat_map(Settings::extensions)),
            ..Greeting::default()
        };
        greeting.to_xml()
    }
}

fn distinct<'a>(uris: impl Iterator<Item = &'a str>) -> Vec<String> {
    let mut seen = HashSet::new();
    uris.filter(|uri| seen.insert(*uri))
        .map(String::from)
        .collect()
}
