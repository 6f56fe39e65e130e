//! The `[public]` table of the configuration.

use common::config::positive::count;
use common::network::Peers;
use serde::Deserialize;

#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    /// Whether the HTTP listener answers under `/rdap/`.
    pub rdap: bool,
    /// Whether a contact's data is shown where the contact has stated no preference.
    pub personal_data: bool,
    /// The queries of one address, WHOIS and RDAP together.
    #[serde(deserialize_with = "count")]
    pub queries_per_minute: usize,
    pub unlimited_networks: Peers,
    #[serde(rename = "registrar")]
    pub registrars: Vec<Registrar>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            rdap: true,
            personal_data: false,
            queries_per_minute: 60,
            unlimited_networks: Peers::default(),
            registrars: Vec::new(),
        }
    }
}

/// What the public is told of a registrar.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Registrar {
    pub id: String,
    pub name: Option<String>,
    pub iana_id: Option<u32>,
    pub url: Option<String>,
    pub whois_server: Option<String>,
    pub street: Option<String>,
    pub city: Option<String>,
    pub state: Option<String>,
    pub postal_code: Option<String>,
    pub country: Option<String>,
    pub phone: Option<String>,
    pub fax: Option<String>,
    pub email: Option<String>,
    pub admin: Option<Desk>,
    pub tech: Option<Desk>,
}

/// Whom to ask at a registrar.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Desk {
    pub name: String,
    pub phone: Option<String>,
    pub fax: Option<String>,
    pub email: Option<String>,
}

impl Registrar {
    pub fn name(&self) -> &str {
        self.name.as_deref().unwrap_or(&self.id)
    }

    /// WHOIS clients change letter case, and drop the dot that ends "Ltd.".
    pub fn answers_to(&self, text: &str) -> bool {
        let plain = |text: &str| text.trim_end_matches('.').to_lowercase();
        self.id.eq_ignore_ascii_case(text)
            || plain(self.name()) == plain(text)
            || self.iana_id.is_some_and(|id| text.parse() == Ok(id))
    }
}
