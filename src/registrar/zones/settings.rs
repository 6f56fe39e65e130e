//! The `[dns]` table. A server puts it into the store, where every transaction finds it.

use std::net::IpAddr;

use common::config::positive::count;
use common::network::{Peers, is_public};
use eppgate_payload_spec::DomainName;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize};
use store::{Json, Result, Store, Transaction};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    /// The gateway's own name servers, in Punycode. There is at least one.
    #[serde(deserialize_with = "host_names")]
    pub name_servers: Vec<String>,
    /// Who may transfer zones from the gateway.
    pub secondaries: Peers,
    /// Where masters may be, beside public addresses.
    pub private_masters: Peers,
    pub master_port: u16,
    /// The most zones of one member.
    #[serde(deserialize_with = "count")]
    pub max_zones: usize,
    /// The most records in one zone.
    #[serde(deserialize_with = "count")]
    pub max_records: usize,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            name_servers: vec!["ns1.eppgate.invalid".into(), "ns2.eppgate.invalid".into()],
            secondaries: Peers::default(),
            private_masters: Peers::default(),
            master_port: 53,
            max_zones: 100_000,
            max_records: 10_000,
        }
    }
}

/// A master's address that is neither public nor permitted by the operator.
#[derive(Debug, thiserror::Error)]
#[error(
    "{0} is not a public address: name a master that has one, \
     or ask the operator to add this one to private_masters"
)]
pub struct PrivateMaster(IpAddr);

impl Settings {
    /// Checks that the gateway may connect to this address for a member.
    pub fn check_master(&self, address: IpAddr) -> Result<(), PrivateMaster> {
        let address = address.to_canonical();
        if is_public(address) || self.private_masters.contains(&address) {
            return Ok(());
        }
        Err(PrivateMaster(address))
    }
}

fn host_names<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    let names = Vec::<String>::deserialize(deserializer)?;
    if names.is_empty() {
        return Err(D::Error::custom("name at least one name server"));
    }
    let parse = |name: &String| match DomainName::parse(name) {
        Ok(name) => Ok(name.to_string()),
        Err(error) => Err(D::Error::custom(format!(
            "{name:?} is not a host's name. {error}"
        ))),
    };
    names.iter().map(parse).collect()
}

pub async fn publish(store: &Store, settings: &Settings) -> Result<()> {
    let settings = Json(settings.clone());
    let sql = "INSERT INTO dns_settings (id, settings) VALUES (1, ?1)
               ON CONFLICT (id) DO UPDATE SET settings = ?1";
    store.write(move |tx| tx.execute(sql, &[&settings])).await?;
    Ok(())
}

pub fn current(tx: &Transaction<'_>) -> Result<Settings> {
    let stored = tx.optional("SELECT settings FROM dns_settings WHERE id = 1", &[])?;
    Ok(stored.map(|Json(settings)| settings).unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_public_and_permitted_addresses_may_be_masters() {
        let settings: Settings = toml::from_str("private_masters = ['10.1.0.0/16']").unwrap();
        let admits = |address: &str| settings.check_master(address.parse().unwrap()).is_ok();
        for address in "192.0.2.1 172.32.0.1 2001:db8::1 10.1.2.3 ::ffff:10.1.2.3".split(' ') {
            assert!(admits(address), "{address}");
        }
        let inner = "0.0.0.0 127.0.0.2 10.2.0.1 172.31.0.1 192.168.1.1 169.254.1.1 100.64.0.1 \
                     224.0.0.1 :: ::1 ::ffff:127.0.0.1 fe80::1 fd00::1 64:ff9b::a00:1 2002:a00:1::";
        for address in inner.split(' ') {
            assert!(!admits(address), "{address}");
        }
    }
}
