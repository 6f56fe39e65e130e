//! A registry's greeting (RFC 5730, section 2.4).

use std::collections::HashSet;
use std::sync::Arc;

use eppgate_epp_client::Greeting;

use super::Registry;
use crate::model::context::Settings;

impl Registry {
    /// Returns whether the registry's greeting lists this object or extension.
    pub fn offers(&self, uri: &str) -> bool {
        self.settings.offers(uri)
    }

    /// Writes the greeting. `others` share this registry's listener and add their services to its
    /// own.
    pub(crate) fn greeting(&self, others: &[Arc<Self>]) -> String {
        let all_settings = || {
            [self]
                .into_iter()
                .chain(others.iter().map(Arc::as_ref))
                .map(|registry| &*registry.settings)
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
