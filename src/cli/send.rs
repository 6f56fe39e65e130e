//! `eppgate send`.

use std::time::Duration;

use anyhow::{Context, bail, ensure};
use clap::Args;
use eppgate_payload_spec::ResultCode;

use super::client::{Client, Endpoint, final_result};
use super::payload_files::{self, Filed, PayloadFiles};
use super::{Site, note, print, printable};
use crate::config::Address;

#[derive(Args)]
pub struct Send {
    #[command(flatten)]
    files: PayloadFiles,
    /// The gateway, as http://HOST:PORT [default: the configured HTTP listener]
    #[arg(long)]
    url: Option<Endpoint>,
    /// Authenticate as this member, with the ATP in the environment variable EPPGATE_ATP
    #[arg(long, value_name = "ID")]
    member: Option<String>,
    /// How long to wait for each response
    #[arg(long, value_name = "SECONDS", default_value_t = 300)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    timeout: u32,
}

impl Send {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let client = self.client(site)?;
        // All are read first, so that a mistyped name does not leave half of them sent.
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
                note(format_args!("{}: {result} {}", payload.place, result.message()));
                failures += 1;
            }
        }
        ensure!(failures == 0, "commands that failed: {failures} of {}", payloads.len());
        Ok(())
    }

    fn client(&self, site: &Site) -> anyhow::Result<Client> {
        let endpoint = match (&self.url, site.config()?.listen.http) {
            (Some(endpoint), _) => endpoint.clone(),
            (None, Address::On(address)) => address.parse()?,
            (None, Address::Off) => bail!("the HTTP listener is off: name a gateway with --url"),
        };
        let basic = self.member.clone().map(|member| {
            let atp = std::env::var("EPPGATE_ATP").ok();
            atp.map(|atp| (member, atp)).context("--member needs the ATP in EPPGATE_ATP")
        });
        let patience = Duration::from_secs(self.timeout.into());
        Ok(Client { endpoint, basic: basic.transpose()?, patience })
    }
}

/// Prints the answer, after a `.` line unless it is the first.
async fn send(client: &Client, payload: &Filed, is_first: bool) -> anyhow::Result<ResultCode> {
    let answer = client.post(&payload.text).await?;
    if !is_first {
        print(".")?;
    }
    answer.lines().try_for_each(|line| print(printable(line)))?;
    final_result(&answer).with_context(|| {
        format!(
            "{} gave no response: if it acknowledged the command, ask with `status` later",
            client.endpoint
        )
    })
}
