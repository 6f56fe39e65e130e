//! `eppgate send`.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, bail, ensure};
use clap::Args;
use common::tls;
use eppgate_epp_client::link::{Identity, Tls};
use eppgate_payload_spec::ResultCode;

use super::client::{Client, Endpoint, final_result};
use super::payload_files::{self, FilePayload, PayloadFiles};
use super::{Site, note, print, printable};
use crate::server::config::Address;

#[derive(Args)]
pub struct Send {
    #[command(flatten)]
    files: PayloadFiles,
    /// The gateway, as http://HOST:PORT or https://HOST:PORT [default: the configured HTTP listener]
    #[arg(long)]
    url: Option<Endpoint>,
    /// Authenticate as this member, with the ATP in the environment variable EPPGATE_ATP
    #[arg(long, value_name = "ID")]
    member: Option<String>,
    /// Trust the certificates in this PEM file instead of the public authorities
    #[arg(long, value_name = "FILE")]
    ca_file: Option<PathBuf>,
    /// Authenticate with this client certificate (PEM)
    #[arg(long, value_name = "FILE", requires = "key_file")]
    cert_file: Option<PathBuf>,
    /// The client certificate's key (PEM)
    #[arg(long, value_name = "FILE", requires = "cert_file")]
    key_file: Option<PathBuf>,
    /// How long to wait for each response
    #[arg(long, value_name = "SECONDS", default_value_t = 300)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    timeout: u32,
}

impl Send {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let client = self.client(site)?;
        // All files are read first, so that a mistyped name does not leave half of them sent.
        let mut payloads = Vec::new();
        for path in &self.files.paths {
            payloads.extend(payload_files::read(path)?);
        }
        let mut failures = 0;
        for (index, payload) in payloads.iter().enumerate() {
            let result = send(&client, payload, index == 0).await.with_context(|| {
                match payloads.len() - index - 1 {
                    0 => payload.place.clone(),
                    unsent => format!("stopped at {}, leaving {unsent} more unsent", payload.place),
                }
            })?;
            if !result.is_success() {
                note(format_args!(
                    "{}: {result} {}",
                    payload.place,
                    result.message()
                ));
                failures += 1;
            }
        }
        ensure!(
            failures == 0,
            "commands that failed: {failures} of {}",
            payloads.len()
        );
        Ok(())
    }

    fn client(&self, site: &Site) -> anyhow::Result<Client> {
        let config = site.config()?;
        let endpoint: Endpoint = match (&self.url, &config.listen.http) {
            (Some(endpoint), _) => endpoint.clone(),
            (None, Address::On(address)) => {
                format!("{}://{address}", config.tls.http_scheme()).parse()?
            }
            (None, Address::Off) => bail!("the HTTP listener is off: name a gateway with --url"),
        };
        let own = config
            .tls
            .self_made_file(site.folder().path())
            .filter(|_| self.url.is_none());
        let tls = self.tls(&endpoint, self.ca_file.as_deref().or(own.as_deref()))?;
        let basic = self.member.clone().map(|member| {
            let atp = std::env::var("EPPGATE_ATP").ok();
            atp.map(|atp| (member, atp))
                .context("--member needs the ATP in EPPGATE_ATP")
        });
        let patience = Duration::from_secs(self.timeout.into());
        Ok(Client {
            endpoint,
            tls,
            basic: basic.transpose()?,
            patience,
        })
    }

    fn tls(&self, endpoint: &Endpoint, ca_file: Option<&Path>) -> anyhow::Result<Option<Tls>> {
        let Some(server_name) = endpoint.server_name() else {
            let wants_tls = self.ca_file.is_some() || self.cert_file.is_some();
            ensure!(
                !wants_tls,
                "--ca-file and --cert-file need a --url with https://"
            );
            return Ok(None);
        };
        let read = |file: Option<&Path>| file.map(tls::read).transpose();
        let certificates = read(self.cert_file.as_deref())?;
        let key = read(self.key_file.as_deref())?;
        let identity = certificates.as_deref().zip(key.as_deref());
        let identity = identity.map(|(certificates, key)| Identity { certificates, key });
        Ok(Some(Tls::new(
            server_name,
            read(ca_file)?.as_deref(),
            identity,
        )?))
    }
}

/// Prints the answer, after a `.` line unless it is the first.
async fn send(
    client: &Client,
    payload: &FilePayload,
    is_first: bool,
) -> anyhow::Result<ResultCode> {
    let answer = client.post(&payload.text).await?;
    if !is_first {
        print(".")?;
    }
    for line in answer.lines() {
        print(printable(line))?;
    }
    final_result(&answer).with_context(|| {
        format!(
            "{} gave no response: if it acknowledged the command, ask with `status` later",
            client.endpoint
        )
    })
}
