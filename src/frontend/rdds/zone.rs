//! A top-level domain's zone as a master file (RFC 1035, section 5).

use std::io::{self, Write};
use std::net::IpAddr;
use std::str::FromStr;

use anyhow::{Context, ensure};
use eppgate_epp_client::dnssec::Signer;
use eppgate_payload_spec::DomainName;
use registry::View;

use super::delegation;

/// Refresh, retry and expiry, and how long it is remembered that a name does not exist.
const SOA_SECONDS: &str = "1800 900 1209600 900";

/// What the zone says of itself.
pub struct Apex {
    pub tld: String,
    /// The first is the primary.
    pub name_servers: Vec<NameServer>,
    /// The hostmaster's address in the form of a name, with its first dot for the `@`.
    pub hostmaster: String,
    pub serial: u32,
    pub ttl_seconds: u32,
}

/// `NAME` or `NAME=ADDRESS,ADDRESS`.
#[derive(Clone)]
pub struct NameServer {
    name: DomainName,
    addresses: Vec<IpAddr>,
}

impl FromStr for NameServer {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> anyhow::Result<Self> {
        let (name, addresses) = text.split_once('=').unwrap_or((text, ""));
        let addresses = addresses.split_terminator(',').map(|address| {
            address
                .parse()
                .with_context(|| format!("{address:?} is not an IP address"))
        });
        Ok(Self {
            name: DomainName::parse(name)?,
            addresses: addresses.collect::<anyhow::Result<_>>()?,
        })
    }
}

/// Writes each domain as it is read. Nothing is written if the apex would not load.
pub fn write(out: &mut impl Write, view: &View<'_>, apex: &Apex) -> anyhow::Result<()> {
    write_apex(out, apex)?;
    view.each_domain(None, |domain| {
        let name = &domain.info.name;
        if !domain.is_in_zone() || name.split_once('.').is_none_or(|(_, tld)| tld != apex.tld) {
            return Ok(());
        }
        for server in domain.info.name_servers.names() {
            writeln!(out, "{name}. IN NS {server}.")?;
        }
        for Signer {
            key_tag,
            algorithm,
            digest_type,
            digest,
            ..
        } in delegation::signers(&domain.info)
        {
            writeln!(
                out,
                "{name}. IN DS {key_tag} {algorithm} {digest_type} {digest}"
            )?;
        }
        for host in view.glue_under(&domain)? {
            write_addresses(out, &host.name, &host.addresses)?;
        }
        Ok(())
    })?;
    writeln!(out, "; end of {}.", apex.tld)?;
    Ok(out.flush()?)
}

fn write_apex(out: &mut impl Write, apex: &Apex) -> anyhow::Result<()> {
    let Apex {
        tld,
        name_servers,
        hostmaster,
        serial,
        ttl_seconds,
    } = apex;
    for NameServer { name, addresses } in name_servers {
        let is_inside = format!(".{name}").ends_with(&format!(".{tld}"));
        ensure!(
            !is_inside || !addresses.is_empty(),
            "{name} lies in the zone, which needs its address: use --name-server {name}=ADDRESS"
        );
        ensure!(
            is_inside || addresses.is_empty(),
            "{name} lies outside the zone: leave its addresses out"
        );
    }
    let primary = &name_servers
        .first()
        .context("name at least one name server")?
        .name;
    writeln!(out, "$ORIGIN {tld}.\n$TTL {ttl_seconds}")?;
    writeln!(
        out,
        "{tld}. IN SOA {primary}. {hostmaster}. {serial} {SOA_SECONDS}"
    )?;
    for NameServer { name, addresses } in name_servers {
        writeln!(out, "{tld}. IN NS {name}.")?;
        write_addresses(out, name.ascii(), addresses)?;
    }
    Ok(())
}

fn write_addresses(out: &mut impl Write, name: &str, addresses: &[IpAddr]) -> io::Result<()> {
    for address in addresses {
        let kind = if address.is_ipv4() { "A" } else { "AAAA" };
        writeln!(out, "{name}. IN {kind} {address}")?;
    }
    Ok(())
}
