//! A `[[registry]]` table of the configuration.

use anyhow::{Context, ensure};
use common::money::prices::Prices;
use dialects::{Policy, Profile};
use serde::Deserialize;

use super::remote::RemoteConfig;
use crate::services::partners::Partner;
use crate::services::suggestions::WordFiles;
use crate::services::telhosting;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RegistryConfig {
    pub id: String,
    pub tlds: Vec<String>,
    #[serde(default)]
    pub profile: &'static Profile,
    #[serde(default)]
    pub prices: Prices,
    #[serde(default)]
    pub policy: Policy,
    #[serde(rename = "partner", default = "Partner::defaults")]
    pub partners: Vec<Partner>,
    #[serde(default)]
    pub suggestions: WordFiles,
    #[serde(default)]
    pub telhosting: telhosting::Settings,
    /// The way to a remote registry. An embedded registry has none.
    pub remote: Option<RemoteConfig>,
}

impl Default for RegistryConfig {
    fn default() -> Self {
        Self {
            id: "dotShop".into(),
            tlds: vec!["shop".into()],
            profile: Default::default(),
            prices: Prices::default(),
            policy: Policy::default(),
            partners: Partner::defaults(),
            suggestions: WordFiles::new(),
            telhosting: telhosting::Settings::default(),
            remote: None,
        }
    }
}

impl RegistryConfig {
    pub(super) fn check(&self) -> anyhow::Result<()> {
        let Self {
            id,
            tlds,
            policy,
            remote,
            ..
        } = self;
        let is_word = id
            .chars()
            .all(|letter| letter.is_ascii_alphanumeric() || letter == '-');
        ensure!(
            is_word && !id.is_empty(),
            "registry id `{id}`: use letters, digits and hyphens"
        );
        ensure!(
            !tlds.is_empty(),
            "registry {id}: name at least one TLD in `tlds`"
        );
        if let Some((remote, most)) = remote.as_ref().zip(policy.max_sessions) {
            let is_allowed = usize::from(remote.sessions) <= most;
            ensure!(
                is_allowed,
                "registry {id} allows {most} sessions: lower `sessions`"
            );
        }
        Ok(())
    }

    pub fn ascii_tlds(&self) -> anyhow::Result<Vec<String>> {
        let fault = |tld| format!("registry {}: `{tld}` is not a TLD", self.id);
        self.tlds
            .iter()
            .map(|tld| ascii_tld(tld).with_context(|| fault(tld)))
            .collect()
    }
}

pub(super) fn ascii_tld(tld: &str) -> Option<String> {
    idna::domain_to_ascii_strict(tld.trim_matches('.'))
        .ok()
        .filter(|tld| !tld.is_empty())
}
