//! Where a request comes from, when a proxy may stand between.

use std::net::{IpAddr, SocketAddr};

use common::network::Peers;
use eppgate_payload_spec::{Refusal, ResultCode};
use hyper::HeaderMap;

const FORWARDED: &str = "forwarded";
const FORWARDED_FOR: &str = "x-forwarded-for";
const MARKS_OF_A_PROXY: [&str; 6] = [
    FORWARDED,
    FORWARDED_FOR,
    "x-forwarded-host",
    "x-forwarded-proto",
    "x-real-ip",
    "via",
];

/// Returns the client's address: the peer's own, unless that is one of `proxies` and names another.
pub(super) fn client(
    headers: &HeaderMap,
    peer: IpAddr,
    proxies: &Peers,
) -> Result<IpAddr, Refusal> {
    if !proxies.contains(&peer) {
        return Ok(peer);
    }
    let standard = last_stranger(headers, FORWARDED, for_parameter, proxies)?;
    let customary = last_stranger(headers, FORWARDED_FOR, |hop| Some(hop), proxies)?;
    // A proxy that writes one header passes the other on as the client made it up.
    if standard
        .zip(customary)
        .is_some_and(|(one, other)| one != other)
    {
        let advice = "Forwarded and X-Forwarded-For name different clients: send neither yourself";
        return Err(Refusal::new(ResultCode::COMMAND_SYNTAX_ERROR, advice));
    }
    Ok(standard.or(customary).unwrap_or(peer))
}

/// Returns whether the request was made by the peer, and not merely passed on by it.
pub(super) fn is_direct(headers: &HeaderMap, peer: IpAddr, proxies: &Peers) -> bool {
    !proxies.contains(&peer)
        && !MARKS_OF_A_PROXY
            .iter()
            .any(|name| headers.contains_key(*name))
}

/// Each proxy appends its own peer, so all that stands before the last stranger is hearsay.
fn last_stranger(
    headers: &HeaderMap,
    name: &str,
    node: fn(&str) -> Option<&str>,
    proxies: &Peers,
) -> Result<Option<IpAddr>, Refusal> {
    let lines = headers.get_all(name).into_iter().rev();
    let mut found = None;
    for hop in lines.flat_map(|line| line.as_bytes().rsplit(|byte| *byte == b',')) {
        let address = str::from_utf8(hop)
            .ok()
            .and_then(node)
            .and_then(address)
            .ok_or_else(|| {
                let advice =
                    format!("the proxy's {name} header must end in the client's IP address");
                Refusal::new(ResultCode::COMMAND_SYNTAX_ERROR, advice)
            })?;
        found = Some(address);
        if !proxies.contains(&address) {
            break;
        }
    }
    Ok(found)
}

/// Returns the node in an element's `for` parameter (RFC 7239 section 5.2).
fn for_parameter(element: &str) -> Option<&str> {
    let mut pairs = element.split(';').filter_map(|pair| pair.split_once('='));
    pairs
        .find(|(name, _)| name.trim().eq_ignore_ascii_case("for"))
        .map(|(_, node)| node)
}

fn address(node: &str) -> Option<IpAddr> {
    let node = node.trim().trim_matches('"');
    let with_port = node.parse().map(|address: SocketAddr| address.ip());
    let address = with_port.or_else(|_| node.trim_matches(['[', ']']).parse());
    address.ok().map(|address| address.to_canonical())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn client_of(peer: &str, lines: &[(&'static str, &str)]) -> Option<String> {
        let mut headers = HeaderMap::new();
        for (name, value) in lines {
            headers.append(*name, value.parse().unwrap());
        }
        let proxies = vec!["127.0.0.1".to_owned(), "192.0.2.0/30".into()]
            .try_into()
            .unwrap();
        client(&headers, peer.parse().unwrap(), &proxies)
            .ok()
            .map(|address| address.to_string())
    }

    #[test]
    fn only_a_configured_proxy_is_believed() {
        let lines = [(FORWARDED_FOR, "192.0.2.7"), (FORWARDED, "nonsense")];
        assert_eq!(client_of("127.0.0.2", &lines).unwrap(), "127.0.0.2");
        assert_eq!(client_of("127.0.0.1", &[]).unwrap(), "127.0.0.1");
    }

    #[test]
    fn the_client_is_the_last_address_that_is_no_proxy() {
        for lines in [
            &[(FORWARDED_FOR, "made up, 192.0.2.9, 2001:db8::7, 192.0.2.1")][..],
            &[
                (FORWARDED_FOR, "192.0.2.9"),
                (FORWARDED_FOR, "[2001:db8::7]:4711"),
            ],
            &[(
                FORWARDED,
                "for=\"192.0.2.9, proto=https;For=\"[2001:db8::7]\"",
            )],
            &[
                (FORWARDED, "for=\"[2001:db8::7]:1\""),
                (FORWARDED_FOR, "2001:db8::7"),
            ],
        ] {
            assert_eq!(
                client_of("127.0.0.1", lines).unwrap(),
                "2001:db8::7",
                "{lines:?}"
            );
        }
    }

    #[test]
    fn a_doubtful_address_is_refused() {
        for lines in [
            &[(FORWARDED, "for=192.0.2.9, for=unknown")][..],
            &[(FORWARDED, "for=192.0.2.9"), (FORWARDED_FOR, "192.0.2.8")],
        ] {
            assert_eq!(client_of("127.0.0.1", lines), None, "{lines:?}");
        }
    }
}
