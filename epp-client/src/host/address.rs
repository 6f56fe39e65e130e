//! The addresses of hosts and name servers.

use std::net::IpAddr;

use crate::xml::{ANY, Fault, Node, Writer};

pub(crate) fn read_all(parent: Node, name: &str) -> Result<Vec<IpAddr>, Fault> {
    parent.readable_list(name, ANY, |node| {
        let address = if node.is_strict() {
            node.collapsed_text().parse().ok()
        } else {
            read_loosely(node)
        };
        let address = address
            .ok_or_else(|| node.malformed("must be an address such as 192.0.2.1 or 2001:db8::1"))?;
        let family = family(address);
        if node.is_strict()
            && node
                .attribute("ip")
                .map_or("v4".into(), Node::collapsed_text)
                != family
        {
            return Err(node.malformed(&format!("needs ip=\"{family}\" for this address")));
        }
        Ok(address)
    })
}

/// Reads a server's address, which may have brackets, decimal numbers padded with zeros, or IPv4 in
/// the form of IPv6.
fn read_loosely(node: Node) -> Option<IpAddr> {
    let word = node.collapsed_text();
    let text = word.trim_matches(['[', ']']);
    let padded = || {
        let numbers: Option<Vec<u8>> = text.split('.').map(|number| number.parse().ok()).collect();
        <[u8; 4]>::try_from(numbers?).ok().map(IpAddr::from)
    };
    let address = text.parse().ok().or_else(padded)?;
    let is_v6 = node
        .attribute("ip")
        .is_some_and(|family| family.collapsed_text().eq_ignore_ascii_case("v6"));
    Some(if is_v6 {
        address
    } else {
        address.to_canonical()
    })
}

pub(crate) fn write_all(out: &mut Writer, name: &str, addresses: &[IpAddr]) {
    for address in addresses {
        // `::` is shorter than the schema allows.
        let padding = if address.is_ipv6() && address.is_unspecified() {
            "0"
        } else {
            ""
        };
        out.leaf_with(
            name,
            &[("ip", Some(family(*address)))],
            format_args!("{address}{padding}"),
        );
    }
}

fn family(address: IpAddr) -> &'static str {
    if address.is_ipv4() { "v4" } else { "v6" }
}
