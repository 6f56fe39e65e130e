//! IP addresses and networks, as settings name them.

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
        let read = |text: &String| {
            parse(text).ok_or_else(|| {
                format!("{text:?} is no address or network: write it like 192.0.2.7 or 10.0.0.0/8")
            })
        };
        entries.iter().map(read).collect::<Result<_, _>>().map(Self)
    }
}

/// Parses a network, or an address as a network of one.
pub fn parse(text: &str) -> Option<IpNet> {
    text.parse()
        .or_else(|_| text.parse::<IpAddr>().map(IpNet::from))
        .ok()
}

pub fn is_public(address: IpAddr) -> bool {
    match address {
        IpAddr::V4(address) => !matches!(
            address.octets(),
            [0 | 10 | 127 | 224.., ..]
                | [100, 64..=127, ..]
                | [169, 254, ..]
                | [172, 16..=31, ..]
                | [192, 168, ..]
                | [192, 0, 0, _]
                | [198, 18 | 19, ..]
        ),
        IpAddr::V6(address) => match address.segments() {
            // Teredo and 6to4 lead to IPv4 addresses of the sender's choice.
            [0x2001, ..0x200, ..] | [0x2002, ..] => false,
            [first, ..] => (0x2000..0x4000).contains(&first),
        },
    }
}

/// Returns the address that stands for one subscriber. Whoever has one IPv6 address has its whole
/// /64.
pub fn subscriber(address: IpAddr) -> IpAddr {
    match address.to_canonical() {
        IpAddr::V6(address) => IpAddr::V6((address.to_bits() >> 64 << 64).into()),
        address => address,
    }
}
