//! A `[[registry]]` table of the configuration.

use serde::Deserialize;

use super::remote::RemoteConfig;
use crate::accounts::Prices;
use crate::registry::{Policy, Profile};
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
    /// Absent for an embedded registry.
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
