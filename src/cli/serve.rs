//! `eppgate serve`.

use std::path::PathBuf;

use clap::Args;

use super::signals::Signals;
use super::{Site, print};
use crate::server::Server;
use crate::server::config::{Address, Listen};

#[derive(Args)]
#[command(after_help = "An ADDRESS is HOST:PORT, where port 0 picks a free one, or off.")]
pub struct Serve {
    /// Where to take payloads over HTTP [default: 127.0.0.1:8700]
    #[arg(long, value_name = "ADDRESS")]
    http: Option<Address>,
    /// Where to take payloads over TCP [default: 127.0.0.1:8701]
    #[arg(long, value_name = "ADDRESS")]
    tcp: Option<Address>,
    /// Where to take payloads by mail [default: 127.0.0.1:8725]
    #[arg(long, value_name = "ADDRESS")]
    smtp: Option<Address>,
    /// Where to serve the embedded registries to outside registrars, over TLS [default: off]
    #[arg(long, value_name = "ADDRESS")]
    epp: Option<Address>,
    /// Where to answer DNS queries for members' zones, over UDP and TCP [default: off]
    #[arg(long, value_name = "ADDRESS")]
    dns: Option<Address>,
    /// Where to answer WHOIS queries about the embedded registries [default: off]
    #[arg(long, value_name = "ADDRESS")]
    whois: Option<Address>,
    /// Speak TLS on the HTTP listener
    #[arg(long)]
    http_tls: bool,
    /// Speak TLS on the TCP listener
    #[arg(long)]
    tcp_tls: bool,
    /// Let HTTP and TCP listen beyond loopback without TLS
    #[arg(long)]
    allow_plain_text: bool,
    /// Send mail through this relay instead of writing it to the data folder's outbox
    #[arg(long, value_name = "smtp://HOST:PORT")]
    relay: Option<String>,
    /// Make a new store a sandbox, whose clock `eppgate clock advance` can move
    #[arg(long)]
    sandbox: bool,
    /// Write each EPP frame to a file in this folder, with passwords masked
    #[arg(long, value_name = "DIR")]
    trace_epp: Option<PathBuf>,
}

impl Serve {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let mut config = site.config()?;
        config.listen = Listen {
            http: self.http.unwrap_or(config.listen.http),
            tcp: self.tcp.unwrap_or(config.listen.tcp),
            smtp: self.smtp.unwrap_or(config.listen.smtp),
            epp: self.epp.unwrap_or(config.listen.epp),
            dns: self.dns.unwrap_or(config.listen.dns),
            whois: self.whois.unwrap_or(config.listen.whois),
        };
        config.tls.http |= self.http_tls;
        config.tls.tcp |= self.tcp_tls;
        config.tls.allow_plain_text |= self.allow_plain_text;
        config.mail.relay = self.relay.or(config.mail.relay);

        let signals = Signals::catch()?;
        let server = Server::start(&site.folder(), &config, self.trace_epp, self.sandbox).await?;
        for (name, address) in &server.addresses {
            print(format_args!("listening {name} {address}"))?;
        }
        print("ready")?;
        signals.serve(server).await
    }
}
