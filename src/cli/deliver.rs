//! `eppgate deliver`: the mail front end as a mail server's pipe.

use std::io::{self, Read};
use std::process::ExitCode;

use anyhow::Context;
use clap::Args;
use eppgate_payload_spec::ResultCode;
use frontend::mail::Delivery;
use frontend::{embedded, mail};
use gateway::queue::Gateway;

use super::{Site, note, printable};

/// From sysexits.h: the mail server bounces the message.
const EX_DATAERR: u8 = 65;
/// The mail server bounces the message as "permission denied".
const EX_NOPERM: u8 = 77;
/// The mail server keeps the message and tries again, so all of the gateway's own faults get this
/// code.
pub const EX_TEMPFAIL: u8 = 75;

#[derive(Args)]
#[command(
    after_help = "Exits 0 once the commands are stored (`serve` runs them), \
                        65 or 77 to bounce the mail, or 75 to have it delivered again later."
)]
pub struct Deliver {
    /// The envelope sender; empty for a bounce
    #[arg(long, value_name = "ADDRESS")]
    sender: Option<String>,
}

impl Deliver {
    pub async fn run(self, site: &Site) -> anyhow::Result<ExitCode> {
        let (config, store) = site.open().await?;
        let registries = embedded::registries(&store, &config.registries, None)?;
        let gateway = Gateway::new(store, registries, config.limits);

        // One byte beyond the limit is enough to have the message refused as too large.
        let mut input = io::stdin().take(config.transport.mail_bytes as u64 + 1);
        let mut message = Vec::new();
        input
            .read_to_end(&mut message)
            .context("cannot read the mail")?;

        let sender = self.sender.as_deref();
        let (code, reason) = match mail::receive(&gateway, &config.transport, message, sender).await
        {
            Delivery::Accepted | Delivery::Dropped => return Ok(ExitCode::SUCCESS),
            Delivery::Refused(refusal) => (bounce_code(refusal.code), refusal.to_string()),
            Delivery::TryLater(reason) => (EX_TEMPFAIL, reason),
        };
        for line in reason.lines() {
            note(printable(line));
        }
        Ok(ExitCode::from(code))
    }
}

fn bounce_code(code: ResultCode) -> u8 {
    if code == ResultCode::AUTHENTICATION_ERROR {
        EX_NOPERM
    } else {
        EX_DATAERR
    }
}
