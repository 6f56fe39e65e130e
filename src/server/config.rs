//! The configuration file. Each table's keys belong to the module that uses them.

use std::net::Ipv6Addr;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use anyhow::{Context, bail, ensure};
use common::mail::MailConfig;
use common::mail::public_url::PublicUrl;
use common::money::Currency;
use common::tls::TlsConfig;
use common::{config::toml_text, text_file};
use dialects::Policy;
use frontend::epp::EppConfig;
use gateway::pruning::Retention;
use gateway::queue;
use registrar::backend::RegistryConfig;
use serde::Deserialize;
use store::PostgresUrl;

/// Everything has a default, so an empty file is a whole configuration.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Config {
    /// The file that was read, which is absent for the defaults.
    #[serde(skip)]
    pub file: Option<PathBuf>,
    /// The PostgreSQL database. Without one, the store is SQLite in the data folder.
    pub store: Option<PostgresUrl>,
    pub currency: Currency,
    /// Where links in mail lead. The default is the HTTP listener's own address.
    pub public_url: Option<PublicUrl>,
    pub listen: Listen,
    pub limits: queue::Limits,
    pub transport: frontend::Limits,
    pub epp: EppConfig,
    pub dns: registrar::zones::Settings,
    pub public: frontend::rdds::Settings,
    pub tls: TlsConfig,
    pub mail: MailConfig,
    pub retention: Retention,
    pub reconciliation: gateway::reconcile::Settings,
    #[serde(rename = "registry")]
    pub registries: Vec<RegistryConfig>,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            file: None,
            store: None,
            currency: Currency::default(),
            public_url: None,
            listen: Listen::default(),
            limits: queue::Limits::default(),
            transport: frontend::Limits::default(),
            epp: EppConfig::default(),
            dns: Default::default(),
            public: Default::default(),
            tls: TlsConfig::default(),
            mail: MailConfig::default(),
            retention: Retention::default(),
            reconciliation: Default::default(),
            registries: vec![RegistryConfig::default()],
        }
    }
}

impl Config {
    pub fn load(path: &Path) -> anyhow::Result<Self> {
        let folder = path.parent().unwrap_or(path);
        let text = text_file::read(path)?;
        let mut config =
            toml_text::parse::<Self>(&text).with_context(|| path.display().to_string())?;
        // A policy's defaults depend on the profile beside it, so it is read once more.
        let written: toml::Table = toml_text::parse(&text)?;
        for (index, registry) in config.registries.iter_mut().enumerate() {
            let policy = written
                .get("registry")
                .and_then(|all| all.get(index)?.get("policy")?.as_table());
            registry.policy = Policy::of(registry.profile, policy.cloned().unwrap_or_default())?;
            registry.policy.idn_tables.load(folder)?;
            registry.prices.currency = config.currency;
            for file in registry.suggestions.values_mut() {
                *file = folder.join(&file);
            }
        }
        for registry in &mut config.registries {
            if let Some(remote) = &mut registry.remote {
                remote.locate_files(folder);
            }
        }
        if let Some(store) = &mut config.store {
            store.locate_files(folder);
        }
        config.mail.locate_files(folder);
        config.file = Some(path.into());
        Ok(config)
    }
}

/// Where the server takes requests.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Listen {
    pub http: Address,
    pub tcp: Address,
    pub smtp: Address,
    pub epp: Address,
    pub dns: Address,
    pub whois: Address,
}

impl Listen {
    pub fn on_loopback(ports: [u16; 3]) -> Self {
        let [http, tcp, smtp] = ports.map(|port| Address::On(format!("127.0.0.1:{port}")));
        Self {
            http,
            tcp,
            smtp,
            epp: Address::Off,
            dns: Address::Off,
            whois: Address::Off,
        }
    }
}

impl Default for Listen {
    fn default() -> Self {
        Self::on_loopback([8700, 8701, 8725])
    }
}

/// `HOST:PORT` or `off`.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub enum Address {
    On(String),
    Off,
}

impl FromStr for Address {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> anyhow::Result<Self> {
        let text = text.trim();
        if text.eq_ignore_ascii_case("off") {
            return Ok(Self::Off);
        }
        let Some((_, port)) = text.rsplit_once(':').filter(|(host, _)| is_host(host)) else {
            bail!("{text:?} is not an address: write it like 127.0.0.1:8700 or [::1]:8700, or off");
        };
        ensure!(
            port.parse::<u16>().is_ok(),
            "the port of {text:?} must be from 0 to 65535"
        );
        Ok(Self::On(text.to_owned()))
    }
}

impl TryFrom<String> for Address {
    type Error = anyhow::Error;

    fn try_from(text: String) -> anyhow::Result<Self> {
        text.parse()
    }
}

fn is_host(host: &str) -> bool {
    match host
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'))
    {
        Some(bracketed) => bracketed.parse::<Ipv6Addr>().is_ok(),
        None => !host.is_empty() && !host.contains([':', '/', ' ']),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_example_spells_out_the_defaults() {
        let example =
            toml_text::parse::<Config>(include_str!("../../examples/eppgate.toml")).unwrap();
        assert_eq!(
            format!("{example:#?}"),
            format!("{:#?}", toml_text::parse::<Config>("").unwrap())
        );
    }

    #[test]
    fn a_fault_is_named_with_its_line() {
        for (text, expected) in [
            (
                "\n[listen]\nhtpp = 'off'",
                "line 3: unknown key `htpp`, expected one of `http`",
            ),
            (
                "\r[mail]\rrelais = 'smtp://a:secret@b'",
                "line 3: unknown key `relais`",
            ),
            (
                "[listen]\r\ntcp = '8701'",
                "line 2: \"8701\" is not an address",
            ),
            ("[listen]\ntcp = 'localhost:70000'", "line 2: the port of"),
            (
                "[[registry]]\nprices.renew = 9.5",
                "expected a value in quotes",
            ),
            ("[registry]\nid = 'a'", "in double brackets"),
            (
                "currency = 'dollars'",
                "line 1: a currency is three letters",
            ),
            ("currency = “EUR”", "typographic quotes"),
            ("currency\u{a0}= 'EUR'", "no-break or invisible space"),
        ] {
            let message = toml_text::parse::<Config>(text).unwrap_err().to_string();
            assert!(
                message.contains(expected) && !message.contains("secret"),
                "{message}"
            );
        }
    }
}
