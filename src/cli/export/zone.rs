//! `eppgate export zone`.

use anyhow::{Context, bail, ensure};
use clap::Args;
use eppgate_payload_spec::DomainName;
use frontend::embedded;
use frontend::embedded::MaybeEmbedded;
use frontend::rdds::zone;
use frontend::rdds::zone::{Apex, NameServer};
use registrar::backend::Registries;

use super::spool::Spool;
use crate::cli::Site;

#[derive(Args)]
pub struct Zone {
    /// Needed only if the embedded registries have several
    tld: Option<String>,
    /// A server of the zone itself, the primary first; one inside the zone needs its addresses
    /// [default: name_servers under [dns]]
    #[arg(long = "name-server", value_name = "NAME[=ADDRESS,...]")]
    name_servers: Vec<NameServer>,
    /// Who answers for the zone [default: hostmaster@TLD]
    #[arg(long, value_name = "E-MAIL", value_parser = mailbox)]
    hostmaster: Option<String>,
    /// [default: the seconds since 1970]
    #[arg(long)]
    serial: Option<u32>,
    /// Of every record
    #[arg(long, value_name = "SECONDS", default_value_t = 3600)]
    #[arg(value_parser = clap::value_parser!(u32).range(..=i64::from(i32::MAX)))]
    ttl: u32,
}

impl Zone {
    pub async fn run(mut self, site: &Site) -> anyhow::Result<()> {
        let (config, store) = site.open().await?;
        let registries = embedded::registries(&store, &config.registries, None)?;
        let tld = self.choose_tld(&registries)?;
        let backend = registries
            .iter()
            .find(|backend| backend.tlds.contains(&tld));
        let core = backend
            .and_then(|backend| backend.core())
            .context(super::ALL_REMOTE)?;
        if self.name_servers.is_empty() {
            let configured = config.dns.name_servers.iter().map(|name| name.parse());
            self.name_servers = configured.collect::<anyhow::Result<_>>()?;
        }
        let apex = Apex {
            name_servers: self.name_servers,
            hostmaster: self
                .hostmaster
                .unwrap_or_else(|| format!("hostmaster.{tld}")),
            // Serials wrap around (RFC 1982).
            serial: self.serial.unwrap_or(store.now().as_second() as u32),
            ttl_seconds: self.ttl,
            tld,
        };
        let spool = Spool::new(site)?;
        let mut writer = spool.writer()?;
        core.view(move |view| zone::write(&mut writer, view, &apex))
            .await?;
        spool.print()
    }

    fn choose_tld(&self, registries: &Registries) -> anyhow::Result<String> {
        let embedded = registries.iter().filter(|backend| backend.core().is_some());
        let tlds: Vec<_> = embedded.flat_map(|backend| backend.tlds.clone()).collect();
        ensure!(!tlds.is_empty(), super::ALL_REMOTE);
        let wanted = self
            .tld
            .as_ref()
            .map(|tld| DomainName::parse(tld.trim_matches('.')));
        match (wanted, &tlds[..]) {
            (None, [only]) => Ok(only.clone()),
            (Some(Ok(name)), _) if tlds.contains(&name.to_string()) => Ok(name.to_string()),
            _ => bail!(
                "name one of the embedded registries' TLDs: {}",
                tlds.join(", ")
            ),
        }
    }
}

/// Converts an address to the form that an SOA record has for it.
fn mailbox(address: &str) -> anyhow::Result<String> {
    let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"-_.+".contains(&byte);
    let is_label = |user: &str| (1..64).contains(&user.len()) && user.bytes().all(is_plain);
    let (user, domain) = address
        .split_once('@')
        .filter(|(user, _)| is_label(user))
        .context("write it like hostmaster@example.net")?;
    Ok(format!(
        "{}.{}",
        user.replace('.', "\\."),
        DomainName::parse(domain)?
    ))
}
