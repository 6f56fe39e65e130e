//! The addresses of hosts and name servers.

use std::net::IpAddr;

use crate::xml::{ANY, Fault, Node, Writer};

pub(crate) fn read_all(parent: Node, name: &str) -> Result<Vec<IpAddr>, Fault> {
    parent.list(name, ANY, |node| {
        let address = (node.word().parse())
            .map_err(|_| node.malformed("must be an address such as 192.0.2.1 or 2001:db8::1"))?;
        let family = family(address);
        if node.is_strict() && node.attribute("ip").map_or("v4".into(), Node::word) != family {
            return Err(node.malformed(&format!("needs ip=\"{family}\" for this address")));
        }
        Ok(address)
    })
}

pub(crate) fn write_all(out: &mut Writer, name: &str, addresses: &[IpAddr]) {
    for address in addresses {
        // `::` is shorter than the schema allows.
        let padding = if address.is_ipv6() && address.is_unspecified() { "0" } else { "" };
        out.leaf_with(name, &[("ip", Some(family(*address)))], format_args!("{address}{padding}"));
    }
}

fn family(address: IpAddr) -> &'static str {
    if address.is_ipv4() { "v4" } else { "v6" }
}
