//! The addresses from which a member may send.

use std::fmt;
use std::net::IpAddr;
use std::str::FromStr;

use common::network;
use ipnet::IpNet;
use store::{FromSql, Value};

use super::Error;

/// A list of networks, written with commas between them, or as `any` for no limit.
#[derive(Clone, Debug)]
pub struct Networks(Vec<IpNet>);

impl Networks {
    /// Returns whether a sender at `address` is let in. A sender without an address is in no
    /// network.
    pub fn admit(&self, address: Option<IpAddr>) -> bool {
        let is_inside = |address: IpAddr| self.0.iter().any(|network| network.contains(&address));
        self.0.is_empty()
            || address
                .map(|address| address.to_canonical())
                .is_some_and(is_inside)
    }
}

impl FromStr for Networks {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if text.eq_ignore_ascii_case("any") {
            return Ok(Self(Vec::new()));
        }
        let parse =
            |text: &str| network::parse(text).ok_or_else(|| Error::InvalidNetwork(text.into()));
        text.split(',')
            .map(str::trim)
            .map(parse)
            .collect::<Result<_, _>>()
            .map(Self)
    }
}

impl fmt::Display for Networks {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let networks: Vec<_> = self.0.iter().map(IpNet::to_string).collect();
        formatter.write_str(&if networks.is_empty() {
            "any".into()
        } else {
            networks.join(",")
        })
    }
}

impl FromSql for Networks {
    fn from_sql(value: Value<'_>) -> store::Result<Self> {
        let damaged = |error: Error| store::Error::Unexpected(error.to_string());
        String::from_sql(value)?.parse().map_err(damaged)
    }
}
