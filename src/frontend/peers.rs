//! The peers that a setting names.

use std::net::IpAddr;

use ipnet::IpNet;
use serde::{Deserialize, Serialize};

/// A list of addresses and networks. An empty one holds nobody.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(try_from = "Vec<String>", into = "Vec<String>")]
pub struct Peers(Vec<IpNet>);

impl Peers {
    pub fn contains(&self, address: &IpAddr) -> bool {
        self.0.iter().any(|network| network.contains(address))
    }
}

impl From<Peers> for Vec<String> {
    fn from(peers: Peers) -> Self {
        peers.0.iter().map(IpNet::to_string).collect()
    }
}

impl TryFrom<Vec<String>> for Peers {
    type Error = String;

    fn try_from(entries: Vec<String>) -> Result<Self, String> {
        let parse = |text: &String| {
            text.parse().or_else(|_| text.parse::<IpAddr>().map(IpNet::from)).map_err(|_| {
                format!("{text:?} is no address or network: write it like 192.0.2.7 or 10.0.0.0/8")
            })
        };
        entries.iter().map(parse).collect::<Result<_, _>>().map(Self)
    }
}
