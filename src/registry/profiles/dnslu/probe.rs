//! The name-server test: each server must answer for the domain with authority, at each address.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::time::Duration;

use anyhow::{Context, ensure};
use common::network::is_public;
use dialects::profiles::dnslu::Rules;
use futures_util::future::{join, join_all, try_join_all};
use hickory_proto::op::{Message, MessageType, Query, ResponseCode};
use hickory_proto::rr::{Name, RecordType};
use tokio::net::UdpSocket;
use tokio::time::timeout;

const ATTEMPTS: usize = 3;
const ANSWER_TIME: Duration = Duration::from_millis(1500);
/// The most addresses tested for one server, which bounds the queries that a registrar can cause.
const MOST_ADDRESSES: usize = 8;
const DATAGRAM_BYTES: usize = 4096;

#[derive(Default)]
pub struct Delegation {
    pub domain: String,
    /// Each server's name, with the addresses that the registry has for that server.
    pub servers: Vec<(String, Vec<IpAddr>)>,
}

/// Each server that failed, and why.
pub type Findings = Vec<(String, String)>;

pub async fn test(rules: &Rules, delegation: &Delegation) -> Findings {
    let tests = delegation.servers.iter().map(|(name, glue)| async move {
        let trouble = test_server(rules, &delegation.domain, name, glue)
            .await
            .err()?;
        Some((name.clone(), trouble.to_string()))
    });
    join_all(tests).await.into_iter().flatten().collect()
}

async fn test_server(
    rules: &Rules,
    domain: &str,
    name: &str,
    glue: &[IpAddr],
) -> anyhow::Result<()> {
    let needs_glue = name == domain || name.ends_with(&format!(".{domain}"));
    ensure!(
        !needs_glue || !glue.is_empty(),
        "It lies under the domain, so give it an address"
    );
    let Some(resolver) = rules.resolver else {
        return Ok(());
    };
    let addresses = if needs_glue {
        glue.to_vec()
    } else {
        resolve(resolver, name).await?
    };
    let tests = addresses
        .into_iter()
        .take(MOST_ADDRESSES)
        .map(|address| test_address(rules, domain, address));
    try_join_all(tests).await?;
    Ok(())
}

async fn resolve(resolver: SocketAddr, name: &str) -> anyhow::Result<Vec<IpAddr>> {
    let look_up = |kind| ask(resolver, name, kind, true);
    let (ipv4, ipv6) = join(look_up(RecordType::A), look_up(RecordType::AAAA)).await;
    ensure!(
        ipv4.is_ok() || ipv6.is_ok(),
        "The registry's resolver did not answer; try again later"
    );
    let records = [ipv4, ipv6]
        .into_iter()
        .flatten()
        .flat_map(|answer| answer.answers);
    let addresses: Vec<_> = records.filter_map(|record| record.data.ip_addr()).collect();
    ensure!(!addresses.is_empty(), "Its name has no address in the DNS");
    Ok(addresses)
}

async fn test_address(rules: &Rules, domain: &str, address: IpAddr) -> anyhow::Result<()> {
    let address = address.to_canonical();
    let may_ask = is_public(address) || rules.private_name_servers.contains(&address);
    ensure!(may_ask, "{address} is not a public address");
    let answer = ask(
        (address, rules.name_server_port).into(),
        domain,
        RecordType::SOA,
        false,
    )
    .await;
    let answer = answer
        .ok()
        .with_context(|| format!("{address} does not answer"))?;
    let zone = absolute(domain)?;
    let has_zone = answer
        .answers
        .iter()
        .any(|record| record.record_type() == RecordType::SOA && record.name == zone);
    ensure!(
        answer.response_code == ResponseCode::NoError && answer.authoritative && has_zone,
        "{address} is not authoritative for {domain}; give it the zone"
    );
    Ok(())
}

fn absolute(name: &str) -> anyhow::Result<Name> {
    Ok(Name::from_ascii(format!("{name}."))?)
}

async fn ask(
    server: SocketAddr,
    name: &str,
    kind: RecordType,
    recursively: bool,
) -> anyhow::Result<Message> {
    let mut query = Message::query();
    query.metadata.recursion_desired = recursively;
    query.add_query(Query::query(absolute(name)?, kind));
    let any: IpAddr = if server.is_ipv4() {
        Ipv4Addr::UNSPECIFIED.into()
    } else {
        Ipv6Addr::UNSPECIFIED.into()
    };
    let socket = UdpSocket::bind((any, 0)).await?;
    socket.connect(server).await?;
    let mut datagram = vec![0; DATAGRAM_BYTES];
    for _ in 0..ATTEMPTS {
        socket.send(&query.to_vec()?).await?;
        let Ok(length) = timeout(ANSWER_TIME, socket.recv(&mut datagram)).await else {
            continue;
        };
        let answer = datagram
            .get(..length?)
            .and_then(|bytes| Message::from_vec(bytes).ok());
        let is_reply = |message: &Message| {
            message.id == query.id && message.message_type == MessageType::Response
        };
        if let Some(answer) = answer.filter(is_reply) {
            return Ok(answer);
        }
    }
    anyhow::bail!("no answer")
}
